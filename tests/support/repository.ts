import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Files, folderWith, reglang } from "./command.js";

const SETTINGS = ["user.name=t", "user.email=t@example.com", "protocol.file.allow=always"].flatMap((each) => [
  "-c",
  each,
]);

/** A folder in which git and the command can be run, with a home of its own. */
export function workIn(directory: string, home = folderWith({})) {
  const env = { PATH: process.env.PATH, HOME: home };
  const git = (...args: string[]) =>
    String(execFileSync("git", [...SETTINGS, ...args], { cwd: directory, env, stdio: "pipe" }));
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), content);
    }
  };
  const commit = (files: Files = {}) => {
    write(files);
    git("add", "--all");
    git("commit", "-m", "edit");
  };
  const run = (...args: string[]) => reglang(args, { directory, env });
  return { directory, home, git, write, commit, run, at: (path: string) => workIn(join(directory, path), home) };
}

/** A repository with one commit for each set of files, until the test ends. */
export function repositoryWith(...commits: readonly Files[]) {
  const repository = workIn(folderWith({}));
  repository.git("init");
  for (const files of commits) repository.commit(files);
  return repository;
}
