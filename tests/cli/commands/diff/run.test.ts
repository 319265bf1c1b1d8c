import { execFileSync } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, reglang, reglangJson } from "../../../support/command.js";

const diff = (before: string, after: string, type = "js", ...args: string[]) =>
  reglang(["diff", `old.${type}`, `new.${type}`, ...args], {
    files: { [`old.${type}`]: before, [`new.${type}`]: after },
  });

test.each([
  ["/[0-9]/", "/\\d/", 0, "new.js:1: the same"],
  ["/^a$/", "/^ab?$/", 1, 'It now also accepts "ab".'],
  ["/^ab?$/", "/^a$/", 1, 'It no longer accepts "ab".'],
  ["/a+/", "/a+?/", 1, 'from "aa": it found "aa" at 0, and now finds "a" at 0.'],
  ["/(a)b/", "/a(b)/", 1, 'group 1 was "a" at 0, and is now "b" at 1.'],
  ["/(a)/", "/a/", 1, "and is now not there"],
  ["/^a+$/", "/^(?:a+)+$/", 1, "it took linear time, and now takes exponential time"],
  ["/^(?:a+)+$/", "/^a+$/", 0, "the same"],
  ["/a/", "/a/g", 1, "is now run for every match"],
  ["a = /a/; t.split(a)", "a = /a/g; t.split(a)", 1, "is now run for every match"],
  ["/^(a+)\\1$/", "/^(?:aa)+$/", 3, "1 undecided"],
  ["RegExp('a')", "RegExp('a(')", 2, "1 invalid"],
  ["RegExp('a(')", "RegExp('a')", 2, "the old pattern is invalid as JavaScript"],
  ["/(?<x>a)/", "/(?<y>a)/", 1, "The name y is new, for group 1."],
  ["/(?<x>a)(?<y>b)/", "/(?<y>a)(?<x>b)/", 1, "The name x was group 1, and is now group 2."],
  ["/(?<x>a)/", "/(a)/", 1, "The name x was group 1, and is gone."],
  ["/(a)/", "/(?<x>a)/", 0, "the same"],
  ["a = /a/", "const = = /b/", 3, "1 pattern in code that could not be parsed"],
  ["/a/", "/a/; /b/; RegExp(c)", 0, "1 pattern added.\nNot compared: 1 pattern built at run time."],
])("%s to %s", async (before, after, status, words) => {
  expect(await diff(before, after)).toMatchObject({ status, stdout: expect.stringContaining(words) });
});

test("a call's anchors count", async () => {
  const call = (name, pattern) => `re.${name}("${pattern}", t)`;
  expect((await diff(call("fullmatch", "a|ab"), call("fullmatch", "ab|a"), "py")).status).toBe(0);
  expect((await diff(call("match", "a"), call("fullmatch", "a"), "py")).stdout).toContain('no longer accepts "aa"');
});

test.each(["search", "match"])("to compile a pattern before its %s is no change", async (method) => {
  const { stdout } = await diff(`re.${method}("a", t)`, `A = re.compile("a")\nA.${method}(t)`, "py");
  expect(stdout).toBe("No pattern changed.\n");
});

test("a value that its program may match whole is told apart there", async () => {
  const stdout = expect.stringContaining('against a whole text, it no longer accepts "https".');
  expect(await diff("regex: http|https", "regex: http", "yaml")).toMatchObject({ status: 0, stdout });
});

test("of a long pattern, the stretch that changed is shown", async () => {
  const long = (middle) => `/${"a".repeat(100)}${middle}${"a".repeat(100)}/`;
  expect((await diff(long("b"), long("c"))).stdout).toMatch(/- …a+ba+…\n {2}\+ …a+ca+…\n/);
});

test("lists of any format are compared, and a copy has the format of the other file", async () => {
  const files = { "a.txt": "a\nb+\n", "b.txt": "new\na\nb*\n", "c.orig": "x: [a]", "c.yml": "x: [b]" };
  expect(await reglangJson(["diff", "a.txt", "b.txt"], { files })).toMatchObject([
    { file: "b.txt", line: 3, before: "b+", after: "b*", strings: { relation: "subset" }, matches: { text: "" } },
  ]);
  expect(await reglangJson(["diff", "c.orig", "c.yml"], { files })).toMatchObject([{ before: "a", after: "b" }]);
});

test("in Markdown, a pattern stays inside its code span", async () => {
  const { stdout } = await diff("RegExp('`')", "RegExp('``\\n# <b>@all')", "js", "--format", "markdown");
  expect(stdout).toContain("- After: ```/``\\n# <b>@all/```\n");
  expect(stdout.replace(/(`+).*?(?<!`)\1(?!`)/g, "")).not.toMatch(/[`<@]/);
});

test("with --git, it compares the working tree or a range", async () => {
  const name = "a $(b) é.js";
  const padding = "// a line that stays\n".repeat(20);
  const directory = folderWith({ [name]: `${padding}a = /a/`, "gone.js": "/x/", "bad.json": "[]" });
  const env = { PATH: process.env.PATH };
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args], {
      cwd: directory,
      env,
      stdio: "pipe",
    });
  const run = (...args) => reglang(["diff", "--json", "--git", ...args], { directory, env });
  const edits = async (...args) =>
    JSON.parse((await run(...args)).stdout).map(({ file, before, after }) => `${file} ${before} ${after}`);

  expect(await run()).toMatchObject({ status: 2, stderr: expect.stringContaining("git: not a git repository") });
  git("init");
  git("add", ".");
  git("commit", "-m", "one");
  writeFileSync(join(directory, name), `${padding}a = /b/`);
  expect(await edits()).toEqual([`${name} /a/ /b/`]);

  renameSync(join(directory, name), join(directory, "moved.js"));
  writeFileSync(join(directory, "new.ts"), "const y = /y/;");
  writeFileSync(join(directory, "new.json"), "{");
  git("add", ".");
  git("rm", "gone.js");
  git("commit", "-m", "two");
  writeFileSync(join(directory, "moved.js"), `${padding}a = /c/`);
  expect(await edits("HEAD~...HEAD")).toEqual(["moved.js /a/ /b/"]);
  writeFileSync(join(directory, "bad.json"), "[");
  expect(await edits("HEAD~")).toEqual(["moved.js /a/ /c/"]);
  expect((await run()).stderr).toMatch(/^warning: bad.json:1: not valid JSON.*\nwarning: Not compared: 1 path.*\n$/);
  const { stdout } = await reglang(["diff", "--git", "HEAD~...HEAD"], { directory, env });
  expect(stdout).toContain("1 pattern added, 1 pattern removed.");
  expect((await run("moved.js")).stderr).toContain("is a path, not a revision");
  expect((await run("absent")).status).toBe(2);
  expect((await run("--", "--output=x")).stderr).toContain("is not a revision");
});

test.each([
  ["/^(a+)+$/.test(x)", "/^(a+)$/.test(x)", 'it took exponential time on "a" × n + "b", and now takes linear time.'],
  ["/a+b/.test(x)", "/a+c/.test(x)", "It still takes quadratic time"],
  ["/a/.test(x)", "/a/.test(x);\n/^(a+)+$/.test(x)", "new.js:2: added\n  + /^(a+)+$/\n  exponential-backtracking: "],
  ["/a/.test(x);\n/b/.test(x)", "/a/.test(x)", "old.js:2: removed\n  - /b/\n"],
  ["/[0-9]/.test(x)", "/\\d/.test(x)", "1 the same."],
  ["export const a = /b+|(?=c)b/", "export const a = /b+/", "1 the same on its own."],
  ["/(a|b)c/.test(x)", "/[ab]c/.test(x)", "1 the same but for groups that nothing reads."],
  ["/(a)(b)/.exec(x)[1]", "/(a)b/.exec(x)[1]", "1 the same but for groups that nothing reads."],
  ["/(a)(?<n>b)/.exec(x).groups.n", "/a(?<n>b)/.exec(x).groups.n", "1 the same but for groups that nothing reads."],
  ["/(a)(b)/.exec(x)[2]", "/a(b)/.exec(x)[2]", "what was group 2 is now group 1.\n\n1 pattern changed: 1 different."],
  ["/(a)(b)/.exec(x)[1]", "/a(b)/.exec(x)[1]", "1 different."],
  ["export const a = /(a)b/", "export const a = /ab/", "1 different."],
  ["const p = 'a'; RegExp(p + 'c').test(x)", "const p = 'b'; RegExp(p + 'c').test(x)", "- /ac/\n  + /bc/"],
  ["RegExp(a + 'x')", "RegExp(a + 'y')", "not compared\n  + a + 'y'\n  It is built at run time."],
])("a reviewer is told of %s to %s", async (before, after, words) => {
  expect((await diff(before, after)).stdout).toContain(words);
});

test("each of two distant edits of a long pattern is shown, without what lies between", async () => {
  const long = (first, second) => `/${first}${"abcdefghij".repeat(30)}${second}/`;
  expect((await diff(long(1, 2), long(3, 4))).stdout).toMatch(/- \/1\w{24}…\w{24}2\/\n {2}\+ \/3\w{24}…\w{24}4\/\n/);
});

test("an edit for an engine that is lacking does not pass", async () => {
  const grammar = (match) => JSON.stringify({ scopeName: "a", patterns: [{ match }] });
  const stdout = expect.stringContaining("It is for Oniguruma");
  expect(await diff(grammar("a"), grammar("b"), "json")).toMatchObject({ status: 3, stdout });
  expect((await diff(grammar("a"), grammar("a"), "json")).status).toBe(0);
});

test("two files without patterns get a warning", async () => {
  expect((await diff("match: a", "match: b", "yaml")).stderr).toContain("no pattern was found in either file");
});
