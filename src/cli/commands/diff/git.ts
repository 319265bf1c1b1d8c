import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { escapeInvisible, quote } from "../../../core/display.js";
import { FileError, UsageError } from "../../failure.js";
import { MAX_FILE_BYTES, readBytes, tooLong } from "../../files/read.js";
import type { Host } from "../../host.js";

/** One version of a file. Nothing is read until it is asked for. */
export interface FileVersion {
  readonly path: string;
  /** The file was added later, or has been deleted. */
  readonly isAbsent?: boolean;
  read(): Uint8Array;
}

/** The most that git may say of which files changed. */
const MAX_LISTING_BYTES = 2 ** 28;
/** A file's two modes, its two blobs, what became of it, and its one or two paths. */
const CHANGE = /:(\d+ \d+) (\w+) (\w+) (?:[A-QS-Z]\0([^\0]+)|R\d+\0([^\0]+)\0([^\0]+))\0/gy;
/** The modes of a file that in each version is regular or absent, and is not a link or a submodule. */
const REGULAR = /^(?:100|000)\d+ (?:100|000)/;

/** The files under the current folder that changed since a revision, or within a range. An absent version is empty. */
export function changedFiles(revision: string, host: Host): [before: FileVersion, after: FileVersion][] {
  if (revision.startsWith("-")) throw new UsageError(`${quote(revision)} is not a revision`);
  // This also fails outside a repository, where `git diff` would take the revision for a file.
  const commits = git(["rev-parse", "--revs-only", revision], host).toString();
  if (commits === "" && existsSync(resolve(host.directory, revision)))
    throw new UsageError(`${quote(revision)} is a path, not a revision; to compare one folder, run the command in it`);
  const isRange = /^\^/m.test(commits);
  const options = ["--raw", "-z", "--no-abbrev", "--relative", "--find-renames", "--diff-filter=ADMR", "--no-ext-diff"];
  const listing = git(["diff", ...options, revision, "--"], host).toString();
  const inGit = (path: string, blob: string): FileVersion => ({ path, read: () => readBlob(path, blob, host) });
  const onDisk = (path: string): FileVersion => ({ path, read: () => readBytes(path, host.directory) });
  const absent = (path: string): FileVersion => ({ path, isAbsent: true, read: () => new Uint8Array() });
  return [...listing.matchAll(CHANGE)]
    .filter(([, modes, oldBlob, newBlob]) => REGULAR.test(modes) && (oldBlob !== newBlob || modes.startsWith("000")))
    .map(([, modes, oldBlob, newBlob, path, from = path, to = path]) => [
      modes.startsWith("000") ? absent(from) : inGit(from, oldBlob),
      modes.endsWith(" 000000") ? absent(to) : isRange ? inGit(to, newBlob) : onDisk(to),
    ]);
}

function readBlob(path: string, blob: string, host: Host): Buffer {
  if (Number(git(["cat-file", "-s", blob], host)) > MAX_FILE_BYTES) throw tooLong(escapeInvisible(path));
  return git(["cat-file", "blob", blob], host);
}

function git(args: readonly string[], { directory, env }: Host): Buffer {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: directory,
    env,
    maxBuffer: MAX_LISTING_BYTES,
  });
  if (status === 0) return stdout;
  const reason = error
    ? `it could not be run (${error.message})`
    : stderr
        .toString()
        .split("\n")[0]
        .replace(/^fatal: /, "");
  throw new FileError(`git: ${escapeInvisible(reason)}`);
}
