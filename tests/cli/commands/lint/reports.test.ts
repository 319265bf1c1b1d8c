import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Files, folderWith, reglang, reglangJson } from "../../../support/command.js";

const lint = (files: Files, ...args: string[]) => reglang(["lint", ...args], { files });

describe("unsafe fixes", () => {
  const text = "/a|a/.test(t);\nconst b = /b|b/;\nexport { b };";

  test.each([
    [[], "/a/.test(t);\nconst b = /b|b/;\nexport { b };", /Unsafe: .*exported.*line 3.*--unsafe-fixes, 1 more/s],
    [["--unsafe-fixes"], "/a/.test(t);\nconst b = /b/;\nexport { b };", /no findings, 2 fixed/],
  ])("--fix with %j", async (args, after, said) => {
    const directory = folderWith({ "a.js": text });
    expect((await reglang(["lint", "--fix", ".", ...args], { directory })).stdout).toMatch(said);
    expect(readFileSync(join(directory, "a.js"), "utf8")).toBe(after);
  });

  test("JSON has the reason", async () => {
    const [left] = await reglangJson(["lint", "--fix", "."], { files: { "a.js": text } });
    expect(left).toMatchObject({ unsafe: expect.stringContaining("exported"), notApplied: left.unsafe });
  });

  test.each(["- regex: http|https", "- regex: a|a"])("a bare value, as in %j, has no safe fix", async (yaml) => {
    expect((await lint({ "a.yaml": yaml }, "--fix", ".")).stdout).toMatch(/Unsafe: the engine is assumed/);
  });

  test("it has once the user says how it is run", async () => {
    const { stdout } = await lint({ "a.yaml": "- regex: a|a|ab" }, "--diff", ".", "--dialect", "go", "--whole");
    expect(stdout).toContain("+- regex: a|ab\n");
  });
});

describe("--diff", () => {
  test.each([
    ["a.js", "\ufeff/a|a/.test(t);\r\nf();\r\n"],
    ['é "b.js', "f();\n\t/a|a/.test(t)"],
  ])("writes nothing, and git applies its patch to %j", async (name, text) => {
    const directory = folderWith({ [name]: text });
    const { status, stdout, stderr } = await reglang(["lint", "--diff", "."], { directory });
    expect([status, readFileSync(join(directory, name), "utf8")]).toEqual([1, text]);
    expect(stderr).toContain("1 finding, 1 fixable");
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: directory, input: stdout });
    expect(readFileSync(join(directory, name), "utf8")).toBe(text.replace("a|a", "a"));
  });

  test("shows a control character as an escape on a terminal", async () => {
    const files = { "a.js": "/a|a/.test(t); // \x1b[2J\n" };
    const { stdout } = await reglang(["lint", "--diff", "."], { files, isTTY: true, env: { NO_COLOR: "1" } });
    expect(stdout).toContain("+/a/.test(t); // \\u001b[2J");
  });
});

test.each([
  [["--unsafe-fixes", "."]],
  [["--diff", "--json", "."]],
  [["--diff", "--pattern", "a"]],
  [["--whole", "--mode", "all", "--pattern", "a"]],
])("%j is a mistake", async (args) => {
  expect((await lint({ "a.js": "" }, ...args)).status).toBe(2);
});

test("--whole anchors --pattern, and a bare one is doubted", async () => {
  expect((await lint({}, "--whole", "--pattern", "/in|int/")).status).toBe(0);
  const doubted = { status: 0, stderr: expect.stringMatching(/read as Rust.*exponential/) };
  expect(await lint({}, "--pattern", "^([a-f]+ ?)*;$")).toMatchObject(doubted);
  expect((await lint({}, "--pattern", "^([a-f]+ ?)*;$", "--dialect", "rust")).stderr).toBe("");
});

test("a fix is shown as it will be written", async () => {
  const { stdout } = await lint({ "a.py": 'import re\nre.search("\\\\d|1", t, re.I | re.A)' }, ".");
  expect(stdout).toContain('Fix: "\\\\d"\n');
});

test.each(["latin-1", "iso-8859-1", "iso_8859_9", "Latin_1"])(
  "under coding: %s, the byte 0x85 is no ellipsis",
  async (name) => {
    const save = (coding: string) =>
      Buffer.from(`# coding: ${coding}\nimport re\nre.search("\\u2026|\x85", t)`, "latin1");
    const sources = async (coding: string) =>
      (await reglangJson(["lint", "."], { files: { "a.py": save(coding) } })).map(({ source }) => source);
    expect(await sources(name)).toEqual([]);
    expect(await sources("cp1252")).toEqual(["…|…"]);
  },
);

describe("nothing passes in silence", () => {
  const files = {
    "a.js": "RegExp(text);\n",
    "b.rb": "",
    "c.rb": "",
    Makefile: "",
    "d.tmLanguage.json": '{ "scopeName": "source.d", "patterns": [{ "match": "a" }] }',
    "e.py": "def f(:\n",
  };

  test("the summary counts it", async () => {
    const { stdout } = await lint(files, ".");
    expect(stdout).toMatch(/1 pattern built at run time, 1 \w+ for an engine that reglang lacks \(1 Oniguruma/);
    expect(stdout).toContain("parts of 1 file that could not be parsed");
    expect(stdout).toContain("Not read: 3 other files (2 .rb, 1 without an extension).");
  });

  test("--verbose lists it", async () => {
    const { stderr } = await lint(files, ".", "--verbose");
    expect(stderr).toMatch(/b\.rb: .*a\.js:1:8: the pattern is built at run time.*d\.tmLanguage.*Oniguruma/s);
  });

  test.each(["a.json", "a.yaml", "a.js"])("%s that is too deep is undecided, and not invalid", async (name) => {
    const result = await lint({ [name]: "[".repeat(20_000) + "]".repeat(20_000) }, name);
    expect(result).toMatchObject({ status: 3, stderr: expect.stringContaining("nests too deeply") });
    expect(result.stdout).toContain("1 undecided");
  });
});

describe("for a code host", () => {
  const inFolder = (text: string) => join(folderWith({ ".git/HEAD": "", "web/src/a.js": text }), "web");
  const sarif = async (text: string, ...args: string[]) =>
    JSON.parse((await reglang(["lint", "src", "--format", "sarif", ...args], { directory: inFolder(text) })).stdout)
      .runs[0];

  test("paths start at the repository's root", async () => {
    const { stdout } = await reglang(["lint", "./src", "--format", "github"], { directory: inFolder("/a^/") });
    expect(stdout).toContain("file=web/src/a.js,");
    const { artifactLocation } = (await sarif("/a^/")).results[0].locations[0].physicalLocation;
    expect(artifactLocation).toEqual({ uri: "web/src/a.js", uriBaseId: "%SRCROOT%" });
  });

  test("a fingerprint survives moved lines, and tells copies apart", async () => {
    const prints = async (text: string) =>
      (await sarif(text)).results.map((each) => JSON.stringify(each.partialFingerprints));
    expect(await prints("\n\n/a^/; /a^/")).toEqual(await prints("/a^/;\n/a^/"));
    expect(new Set(await prints("/a^/; /a^/; /b^/")).size).toBe(3);
  });

  test("rules have their help, and bad input is no success", async () => {
    const { tool, invocations } = await sarif("/a^/");
    const text = { text: expect.any(String) };
    for (const rule of tool.driver.rules) expect(rule).toMatchObject({ fullDescription: text, help: text });
    expect(invocations).toMatchObject([{ executionSuccessful: true, exitCode: 1 }]);
    expect((await sarif("", "absent.js")).invocations).toMatchObject([{ executionSuccessful: false, exitCode: 2 }]);
  });
});
