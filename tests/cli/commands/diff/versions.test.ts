import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../support/command.js";
import { repositoryWith, workIn } from "../../../support/repository.js";

const edits = async (repository, ...args: string[]) =>
  JSON.parse((await repository.run("diff", "--json", "--git", ...args)).stdout).map(
    ({ file, before, after }) => `${file} ${before} ${after}`,
  );

function cloneOf({ directory }, ...options: string[]) {
  const clone = workIn(folderWith({}));
  clone.git("clone", ...options, `file://${directory}`, ".");
  return clone;
}

test("a commit whose parent a shallow clone lacks is an error, and a first commit adds all that it has", async () => {
  const repository = repositoryWith({ "a.js": "a = /a/" }, { "a.js": "a = /b/" });
  expect(await edits(repository, "HEAD^!")).toEqual(["a.js /a/ /b/"]);
  expect((await repository.run("diff", "--git", "HEAD~^!")).stdout).toContain("1 pattern added");
  expect(await edits(cloneOf(repository, "--bare"), "HEAD^!")).toEqual(["a.js /a/ /b/"]);
  const shallow = cloneOf(repository, "--depth=1");
  for (const revision of ["HEAD^!", "HEAD~..HEAD"])
    expect(await shallow.run("diff", "--git", revision)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("shallow"),
    });
});

test("a merge is compared with its first parent", async () => {
  const repository = repositoryWith({ "a.js": "a = /a/" });
  repository.git("checkout", "-b", "side");
  repository.commit({ "a.js": "a = /b/" });
  repository.git("checkout", "-");
  repository.git("merge", "--no-ff", "-m", "merge", "side");
  expect(await edits(repository, "HEAD^!")).toEqual(["a.js /a/ /b/"]);
});

test("an edit in a submodule is compared, or else said to be unread", async () => {
  const repository = repositoryWith();
  repository.git("submodule", "add", repositoryWith({ "a.js": "a = /a/" }).directory, "sub");
  repository.commit();
  repository.write({ "sub/a.js": "a = /b/" });
  expect(await edits(repository)).toEqual(["sub/a.js /a/ /b/"]);
  repository.at("sub").commit();
  repository.commit();
  expect(await edits(repository, "HEAD^!")).toEqual(["sub/a.js /a/ /b/"]);
  const stderr = expect.stringContaining("sub: the submodule changed");
  expect(await cloneOf(repository).run("diff", "--git", "HEAD^!")).toMatchObject({ status: 3, stderr });
});

test("a pattern is followed into a file that git does not see as renamed", async () => {
  const repository = repositoryWith({ "a.js": "const id = /a/", "b.js": "f(/^[a-z]+@b$/); g(/stays/)" });
  renameSync(join(repository.directory, "a.js"), join(repository.directory, "c.js"));
  repository.git("rm", "b.js");
  repository.write({ "c.js": "const id = /c/", "d.js": "h(/stays/);\nk(/^[a-z]+@d$/)" });
  const expected = ["c.js /a/ /c/", "d.js /^[a-z]+@b$/ /^[a-z]+@d$/"];
  expect(await edits(repository)).toEqual(expected);
  repository.commit();
  expect(await edits(repository, "HEAD^!")).toEqual(expected);
});

test("a sparse checkout has its other files read from git", async () => {
  const repository = repositoryWith({ "in/a.js": "", "out/a.js": "a = /a/" }, { "out/a.js": "a = /b/" });
  repository.git("sparse-checkout", "set", "in");
  expect(await edits(repository, "HEAD~")).toEqual(["out/a.js /a/ /b/"]);
});

test("an edit to a constant shows in each pattern that imports it, in the working tree and in a range", async () => {
  const repository = repositoryWith({
    "lib/id-chars.js": "export const ID = '[a-z]';",
    "lib/index.js": "export { ID } from './id-chars.js';",
    "app/use.js": "import { ID } from '../lib';\nnew RegExp(ID + '!').test(x);",
  });
  repository.write({ "lib/id-chars.js": "export const ID = '[a-f]';" });
  expect(await edits(repository)).toEqual(["app/use.js /[a-z]!/ /[a-f]!/"]);
  expect(await edits(repository.at("app"))).toEqual(["use.js /[a-z]!/ /[a-f]!/"]);
  expect((await repository.run("diff", "--git")).stdout).toContain("imports from lib/id-chars.js, which changed.");
  repository.commit();
  repository.commit({ "lib/id-chars.js": "export const ID = 'later';", "app/use.js": "" });
  expect(await edits(repository, "HEAD~^!")).toEqual(["app/use.js /[a-z]!/ /[a-f]!/"]);
});

test("changed files of other kinds are counted", async () => {
  const repository = repositoryWith({ "a.rb": "/a/" }, { "a.rb": "/b/" });
  expect((await repository.run("diff", "--git", "HEAD~")).stdout).toContain("Not compared: 1 other file (.rb).");
});

test("a constant is followed through a module whose own edit no importer can see", async () => {
  const repository = repositoryWith({
    "chars.js": "export const ID = '[a-z]';",
    "between.js": "export { ID } from './chars.js';\nexport function f() { g(1); }",
    "use.js": "import { ID } from './between.js';\nnew RegExp(ID + '!').test(x);",
  });
  repository.write({
    "chars.js": "export const ID = '[a-f]';",
    "between.js": "export { ID } from './chars.js';\nexport function f() { g(2); }",
  });
  expect(await edits(repository)).toEqual(["use.js /[a-z]!/ /[a-f]!/"]);
});

test("an edit in a function shows in an importer, where the function is a wrapper that the user has named", async () => {
  const lib = (flags: string) => `export function make(text) { log(); return compile(text, '${flags}'); }`;
  const repository = repositoryWith({
    "reglang.json": JSON.stringify({ wrappers: { compile: "RegExp" } }),
    "lib.js": lib(""),
    "use.js": "import { make } from './lib.js';\nmake('a+').test(x);",
  });
  repository.write({ "lib.js": lib("i") });
  expect(await edits(repository)).toEqual(["use.js /a+/ /a+/i"]);
});
