import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, reglang, reglangJson } from "../../../support/command.js";

const BAD = "/a^/\n";
const lint = (files, ...args: string[]) => reglang(["lint", ...args], { files });
const findings = (files, ...args: string[]) => reglangJson(["lint", ...args], { files });
const filesOf = async (files, ...args: string[]) => (await findings(files, ...args)).map(({ file }) => file);

describe("findings", () => {
  test("each has its place, source line, reason, example and fix", async () => {
    expect(
      await lint({ "a.py": 'import re\nre.search(\n\t"\\x69n|"\n\t"int", t)\nre.compile(x)\n' }, "."),
    ).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `a.py:4:3: dead-alternative: The alternative int never takes part in a match: the match in "int" is "in".
  4 |  "int", t)
        ^^^
  Example: "int"
  Fix: in

1 pattern in 1 file: 1 finding.
Passed over: 1 pattern built at run time.
`,
    });
  });

  test.each([
    ["/a/", [], 0],
    ["/a|a/", [], 1],
    ["/a|a/", ["--skip", "dead-alternative"], 0],
    ["/a|a/", ["--rule", "never-matches,useless-assertion"], 0],
    ["/a|a/; RegExp('(')", [], 1],
    ["RegExp('(')", [], 2],
    ["/^( *)a\\n\\1 +b/", [], 3],
    ["const = = /a/", [], 3],
    ["/a/", ["--rule", "other"], 2],
    ["/a/", ["--pattern", "a"], 2],
    ["/a/", ["absent.js"], 2],
  ])("%j with %j exits with %d", async (code, args, status) => {
    expect((await lint({ "a.js": code }, "a.js", ...args)).status).toBe(status);
  });

  test("comments may stand before the flags of an anchored Python pattern", async () => {
    const code = 're.match("""# one\n(?i) a""", t, re.X); re.fullmatch("(?#two)(?x) a # three", t)';
    expect(await lint({ "a.py": code }, "a.py")).toMatchObject({ status: 0, stderr: "" });
  });

  test("an undecided pattern is told of and counted", async () => {
    const { screen } = await lint({ "a.js": "/^( *)a\\n\\1 +b/" }, ".");
    expect(screen).toMatch(/^warning: a.js:1:1: undecided: .*\n1 pattern in 1 file: no findings, 1 undecided.\n$/);
  });

  test("comments silence a line, the next line or the file", async () => {
    const files = {
      "a.js": "/a^/; // reglang-disable-line\n// eslint-disable-next-line reglang/never-matches -- why\n/a^/;\n/a^/;",
      "b.py": 'import re\n# reglang-disable-next-line never-matches\nre.compile(\n  "a^")',
      "c.yaml": "# reglang-disable never-matches, useless-assertion\n- regex: a^\n- regex: a|a",
      "d.js": "/a^/; /* reglang-disable-line dead-alternative */ // eslint-disable-line",
    };
    expect((await findings(files, ".")).map(({ file, line }) => `${file}:${line}`)).toEqual([
      "a.js:4",
      "c.yaml:3",
      "d.js:1",
    ]);
  });

  test("progress is shown on a terminal", async () => {
    expect((await reglang(["lint", "."], { files: { "a.js": "" }, isTTY: true })).stderr).toContain("file 1 of 1");
  });
});

describe("walking", () => {
  const files = {
    ".git/info/exclude": "own.js",
    ".gitignore": "dist/\n*.gen.js\n",
    "dist/a.js": BAD,
    "node_modules/p/a.js": BAD,
    "package.json": '{ "keywords": ["a^"] }',
    "src/.gitignore": "!kept.gen.js",
    "src/a.gen.js": BAD,
    "src/a.js": BAD,
    "src/a.min.js": BAD,
    "src/kept.gen.js": BAD,
    "src/own.js": BAD,
    "src/packed.js": "var a=1,b=2;if(a)b=/a^/;".repeat(30),
  };

  test("leaves out what is ignored, installed or minified", async () => {
    expect(await filesOf(files, ".")).toEqual(["src/a.js", "src/kept.gen.js"]);
    expect(await filesOf(files, "src", "src/a.js", "--ignore", "kept.*")).toEqual(["src/a.js"]);
  });

  test("a nearer .gitignore takes a folder back, with all that is in it", async () => {
    const nested = { ".git/HEAD": "", ".gitignore": "lib/\n*.gen.js", "[a]/.gitignore": "!lib/" };
    const all = { ...nested, "lib/a.js": BAD, "[a]/lib/b/a.js": BAD, "[a]/lib/b/a.gen.js": BAD };
    for (const start of [".", "[a]/lib/b"]) expect(await filesOf(all, start)).toEqual(["[a]/lib/b/a.js"]);
  });

  test.each(["a.rb", "README.md", "a.astro"])("the lines of %s are not taken for patterns", async (name) => {
    const stderr = expect.stringContaining("not like a list of patterns");
    expect(await lint({ [name]: "a || b || c\n" }, name)).toMatchObject({ status: 2, stderr });
  });

  test("a literal in a line that does not parse is undecided", async () => {
    const code = "const f = (p) => => /a/.test(p);\ng = 'a, /b' + h! / 2; // (/c/)";
    expect(await lint({ "a.ts": code }, ".")).toMatchObject({
      status: 3,
      stdout: expect.stringContaining("1 undecided"),
    });
  });

  test("says so if there is nothing to lint, or a pattern was given as a path", async () => {
    expect((await lint({ "a.rb": "" }, ".")).stderr).toContain("no file to lint was found");
    expect((await lint({}, "/a^/")).stderr).toContain("give --pattern");
  });

  test("reads what is named all the same", async () => {
    const named = ["dist", "node_modules/p", "src/a.min.js", "package.json"];
    expect(await filesOf(files, ...named)).toEqual(["dist/a.js", "node_modules/p/a.js", "src/a.min.js"]);
  });

  test("what cannot be read gets one line, and the rest goes on", async () => {
    const folder = folderWith({
      "binary.ts": Buffer.from([0x47, 0, 0, 0xff, 0x10, 0x80]),
      "broken.js": "const = RegExp;\n",
      "broken.yaml": "a: [",
      "huge.json": " ".repeat(2_000_001),
      "huge.yaml": "- a\n".repeat(120_001),
      "latin.py": Buffer.from("# é\n", "latin1"),
      "z.js": BAD,
    });
    symlinkSync(".", join(folder, "loop"));
    symlinkSync("self.js", join(folder, "self.js"));
    const { status, stdout, stderr } = await reglang(["lint", folder]);
    const names = stderr
      .trimEnd()
      .split("\n")
      .map((line) => /^warning: .*?\/([\w.]+):/.exec(line)?.[1]);
    expect(names).toEqual([
      "binary.ts",
      "broken.js",
      "broken.yaml",
      "huge.json",
      "huge.yaml",
      "latin.py",
      "loop",
      "self.js",
    ]);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/z.js:1:2: never-matches.*7 paths that could not be read/s),
    ]);
  });

  test.skipIf(process.getuid?.() === 0)("so does a folder that may not be read", async () => {
    const folder = folderWith({ "locked/a.js": BAD });
    chmodSync(join(folder, "locked"), 0);
    const result = await reglang(["lint", folder]);
    chmodSync(join(folder, "locked"), 0o700);
    expect(result).toMatchObject({ status: 3, stderr: expect.stringMatching(/^warning: .*locked: .*permission.*\n$/) });
  });
});

describe("--fix", () => {
  async function fixed(name: string, content, ...args: string[]) {
    const folder = folderWith({ [name]: content });
    const { status } = await reglang(["lint", "--fix", join(folder, name), ...args]);
    expect(readdirSync(folder)).toEqual([name]);
    return { status, bytes: readFileSync(join(folder, name)) };
  }

  test.each([
    ["a.js", "/^^in|^int/; RegExp('\\u0061\\\\b-|a-b')", "/^in/; RegExp('\\u0061-')"],
    ["a.py", "import re\nre.fullmatch(r'^a|ab' '|a', t)", "import re\nre.fullmatch(r'^a|ab' '', t)"],
    ["a.go", "package a\nvar r = regexp.MustCompile(`a|ab`)", "package a\nvar r = regexp.MustCompile(`a`)"],
    ["a.rs", 'fn f() { Regex::new(r#"a|a""#); }', 'fn f() { Regex::new(r#"a"#); }'],
    ["a.yaml", "- regex: 'a''|a''' # c\n  flags: i\n", "- regex: 'a''' # c\n  flags: i\n"],
    ["a.py", "import re\nA = re.compile(r'\\s+$')", "import re\nA = re.compile(r'(?<!\\s)\\s+$')"],
    ["a.js", "a = /\\s+$/g; a.lastIndex = 0;", "a = /(?<!\\s)\\s+$/g; a.lastIndex = 0;"],
    ["a.js", "t.match(/a|ab/); use(b.source)", "t.match(/a/); use(b.source)"],
    ["a.json", '[{"regex": "/\\\\d|\\\\d+/g"}]', '[{"regex": "/\\\\d/g"}]'],
  ])("rewrites %s until it is clean", async (name, before, after) => {
    expect(await fixed(name, before, "--unsafe-fixes")).toEqual({ status: 0, bytes: Buffer.from(after) });
  });

  test.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}😀`), []],
    ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}😀`, "utf16le"), []],
    ["UTF-16BE without a mark", (text) => Buffer.from(text, "utf16le").swap16(), []],
    ["Latin-1", (text) => Buffer.from(text, "latin1"), ["--encoding", "latin1"]],
  ])("changes no other byte of %s with mixed line ends", async (_, save, args) => {
    const text = (pattern) => `// é\r\n\r/é${pattern}/;\n/é${pattern}/;\r\n// `;
    expect((await fixed("a.js", save(text("|éa")), ...args)).bytes).toEqual(save(text("")));
  });

  test("a file is read and written in the encoding that it declares", async () => {
    const save = (pattern) =>
      Buffer.from(`#!/bin/python\n# -*- coding: latin-1 -*-\nre.search("${pattern}", "é")`, "latin1");
    expect(await fixed("a.py", save("é|éa"))).toEqual({ status: 0, bytes: save("é") });
  });

  test.each([
    ["a.js", 'const A = "a|ab"; RegExp(A); show(A)'],
    ["a.yaml", "- regex: &a a|a"],
  ])("leaves %s alone where the fix cannot be written", async (name, text) => {
    expect(await fixed(name, text)).toEqual({ status: 1, bytes: Buffer.from(text) });
  });

  test.each([
    ["a.js", "const a = /\\s+$/g; a.lastIndex = 2; a.exec(t)"],
    ["a.js", "from(/\\s+$/g); function from(a) { a.lastIndex += 2; }"],
    ["a.js", 'const a = /a$\\n^b|c/; new RegExp(a, "m")'],
    ["a.js", "const a = /in|int/; wrap(String(a))"],
    ["a.js", "[/in|int/].map((a) => a.source)"],
    ["a.py", "import re\nA = re.compile(r'\\s+$')\nA.search(t, 2)"],
    ["a.py", "import re\nA = re.compile('^ab')\nA.fullmatch(t, pos=1)"],
    ["a.py", "import re\nA = re.compile('in|int')\ncheck(A)"],
    ["a.py", "import re\nfor a in [re.compile(r'\\s+$')]: a.match(t, 2)"],
    ["a.go", 'package a\nvar a = regexp.MustCompile(`in|int`)\nvar b = regexp.MustCompile("^(?:" + a.String() + ")$")'],
    ["a.rs", 'fn f() { let a = Regex::new("in|int"); Regex::new(&format!("{}$", a.as_str())); }'],
    ["a.yaml", "- regex: http|https"],
    ["a.yaml", "- regex: '\\w|é'"],
  ])("leaves %s alone where the fix would change what %j does", async (name, text) => {
    expect((await fixed(name, text)).bytes.toString()).toBe(text);
  });

  test.each([
    ["a.js", 'const A = "a|ab"; RegExp(A)', "the text comes from a constant"],
    ["a.py", 're_path(r"^(?:ab|ab)/$", view)', "Django's reverse()"],
    ["a.yaml", "- regex: &a a|a", "the text has an anchor"],
  ])("says why it leaves %s with %j", async (name, text, reason) => {
    const { stdout } = await lint({ [name]: text }, "--fix", "--unsafe-fixes", name);
    expect(stdout).toContain(`\n  Not applied: ${reason}`);
    expect(stdout).not.toContain("fixed");
  });

  test("keeps a file's mode, and a link to it", async () => {
    const folder = folderWith({ "a.js": "/a|a/" });
    chmodSync(join(folder, "a.js"), 0o751);
    symlinkSync("a.js", join(folder, "link.js"));
    await reglang(["lint", "--fix", join(folder, "link.js")]);
    expect([readFileSync(join(folder, "a.js"), "utf8"), statSync(join(folder, "a.js")).mode & 0o777]).toEqual([
      "/a/",
      0o751,
    ]);
  });
});

describe("a name and a pattern stay text", () => {
  const files = { "a,b: %\n::error::\x1b[31m.js": 'RegExp("x|x{2}%\\n::x::\\x1b[a](b)")' };

  test("on a terminal", async () => {
    const { stdout } = await lint(files, ".");
    expect(stdout).toContain("a,b: %\\n::error::\\u001b[31m.js:1:11:");
    expect(stdout).not.toContain("\x1b");
  });

  test("in an annotation", async () => {
    const [line, summary] = (await lint(files, ".", "--format", "github")).stdout.split("\n");
    expect(line).toMatch(
      /^::error file=a%2Cb%3A %25\\n%3A%3Aerror%3A%3A\\u001b\[31m.js,line=1,.*title=dead-alternative::/,
    );
    expect([line, summary]).toEqual([expect.stringContaining("x{2}%25\\n"), "1 pattern in 1 file: 1 finding."]);
  });

  test("in SARIF, where a backslash could undo an escape", async () => {
    const { stdout } = await lint({ "a.js": "/x|x\\[a\\](?:b)/" }, ".", "--format", "sarif");
    expect(JSON.parse(stdout).runs[0].results[0].message.text).toContain(String.raw`x\[a\\\](?:b)`);
  });

  test("in SARIF", async () => {
    const { version, runs } = JSON.parse((await lint(files, ".", "--format", "sarif")).stdout);
    const [{ ruleId, ruleIndex, message, locations }] = runs[0].results;
    const { artifactLocation, region } = locations[0].physicalLocation;
    expect([version, runs[0].tool.driver.rules[ruleIndex].id]).toEqual(["2.1.0", ruleId]);
    expect([artifactLocation.uri, region.startColumn]).toEqual([encodeURIComponent(Object.keys(files)[0]), 11]);
    expect(message.text).toContain("x{{2}}%\\n::x::\\u001b[a\\](b)");
  });
});
