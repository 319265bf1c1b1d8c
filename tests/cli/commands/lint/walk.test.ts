import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { walk } from "../../../../src/cli/commands/lint/walk.js";
import { folderWith } from "../../../support/command.js";
import { repositoryWith, workIn } from "../../../support/repository.js";

const listed = ({ directory, home }, path = ".") =>
  walk([path], [], { directory, env: { PATH: process.env.PATH, HOME: home } }).flatMap((entry) =>
    entry.isSkipped ? [] : entry.path,
  );

test("a tracked file counts though it is ignored, unless it is gone, and a named folder though it is ignored", () => {
  const repository = repositoryWith({ "dist/a.js": "", "gone.js": "" }, { ".gitignore": "dist/" });
  repository.write({ "dist/b.js": "", "new.js": "" });
  rmSync(join(repository.directory, "gone.js"));
  expect(listed(repository)).toEqual(["dist/a.js", "new.js"]);
  expect(listed(repository, "dist")).toEqual(["dist/a.js", "dist/b.js"]);
});

test("the global ignore file and a linked worktree's excludes hold", () => {
  const repository = repositoryWith({ "a.js": "" });
  workIn(repository.home).write({ ".config/git/ignore": "global.js" });
  repository.write({ ".git/info/exclude": "local.js" });
  const linked = workIn(folderWith({}), repository.home);
  repository.git("worktree", "add", "--detach", linked.directory);
  linked.write({ "global.js": "", "local.js": "" });
  expect(listed(linked)).toEqual(["a.js"]);
});

test("a repository inside has its own rules", () => {
  const repository = repositoryWith({ ".gitignore": "outer.js" });
  repository.write({ "in/.gitignore": "inner.js", "in/outer.js": "", "in/inner.js": "" });
  repository.at("in").git("init");
  expect(listed(repository)).toEqual(["in/outer.js"]);
});

test("a file of another kind is given as skipped", () => {
  expect(walk(["."], [], { directory: folderWith({ "a.rb": "" }), env: {} })).toMatchObject([
    { path: "a.rb", isSkipped: true },
  ]);
});
