import { spawnSync } from "node:child_process";
import { escapeInvisible } from "../../core/display.js";
import { FileError } from "../failure.js";
import type { Host } from "../host.js";

/** Where git is run. */
export type GitPlace = Pick<Host, "directory" | "env">;

/** The most that git may print at once. */
const MAX_OUTPUT_BYTES = 2 ** 28;

/** A folder that may lie in another repository. Inside a hook, git's variables would still point at the hook's own. */
export function placeAt(directory: string, env: Host["env"]): GitPlace {
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_COMMON_DIR, ...others } = env;
  return { directory, env: others };
}

/** Runs git, whatever comes of it. Its messages are in English, and it starts no monitor that the repository names. */
export function tryGit(args: readonly string[], { directory, env }: GitPlace, input = "") {
  const settings = { cwd: directory, env: { ...env, LC_ALL: "C" }, input, maxBuffer: MAX_OUTPUT_BYTES };
  return spawnSync("git", ["-c", "core.fsmonitor=false", ...args], settings);
}

/** What git prints. Throws a `FileError` if it fails. */
export function git(args: readonly string[], place: GitPlace, input?: string): Buffer {
  const { status, stdout, stderr, error } = tryGit(args, place, input);
  if (status === 0) return stdout;
  const reason = error ? `it could not be run (${error.message})` : String(stderr).split("\n")[0];
  throw new FileError(`git: ${escapeInvisible(reason.replace(/^fatal: /, ""))}`);
}

/** The items of output in which a NUL ends each. */
export function splitNul(output: Buffer): string[] {
  return String(output).split("\0").slice(0, -1);
}
