import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startEditor } from "./editor.js";

const [ERROR, WARNING, INFORMATION, HINT] = [1, 2, 3, 4];
const DEAD = "dead-alternative";
const FAULTY = "/^(?:\\w|q)$/.test(s);\n";

it("marks the part at fault in each kind of file, with CRLF, astral characters and a byte-order mark", async () => {
  const pattern = "^😀(?:[a-z]|q)$";
  const script = `f("😀", /${pattern}/u.test(s));`;
  const texts = {
    "a.js": `${script}\n`,
    "a.ts": `let s: string;\n\n${script}\n`,
    "a.tsx": `<p />;\n${script}\n`,
    "a.vue": `<script>\n${script}\n</script>\n`,
    "a.svelte": `<script>\n${script}\n</script>\n`,
    "a.html": `<p>😀</p>\n<script>\n${script}\n</script>\n`,
    "a.py": `import re\n\nf("😀", re.search(r"${pattern}", s))\n`,
    "a.ipynb": JSON.stringify(
      { cells: [{ cell_type: "code", source: ["import re\n", `re.search('${pattern}', s)`] }] },
      null,
      1,
    ),
    "a.go": `package a\nimport "regexp"\nvar _, _ = "😀", regexp.MustCompile(\`${pattern}\`)\n`,
    "a.rs": `use regex::Regex;\nfn f() {\n  g("😀", Regex::new(r"${pattern}"));\n}\n`,
    "a.json": `[\n{ "name": "😀", "regex": "${pattern}" }\n]\n`,
    "a.yaml": `# 😀\n- regex: '${pattern}'\n`,
    "a.toml": `[[rules]]\nregex = '${pattern}'\n`,
  };
  const editor = await startEditor();
  for (const [name, text] of Object.entries(texts)) {
    await editor.type(name, `\ufeff${text.replaceAll("\n", "\r\n")}`);
    expect(await editor.shows(name, DEAD), name).toMatchObject([{ marked: "q", severity: ERROR, source: "reglang" }]);
  }
});

it("follows typing, knows a buffer by its language, and clears one that is closed", async () => {
  const editor = await startEditor();
  await editor.type("untitled:1", FAULTY, "typescript");
  await editor.shows("untitled:1", DEAD);
  await editor.type("untitled:1", "/^\\w$/.test(s);", "typescript");
  await editor.shows("untitled:1");
  await editor.type("untitled:1", `\r\r${FAULTY}`, "typescript");
  expect(await editor.shows("untitled:1", DEAD)).toMatchObject([{ range: { start: { line: 2, character: 8 } } }]);
  await editor.close("untitled:1");
  await editor.shows("untitled:1");
});

it("says what is invalid, undecided or not read", async () => {
  const editor = await startEditor({ "reglang.json": '{ "undecided": "warning" }' }, { args: ["--max-states", "1"] });
  await editor.type("a.js", 'new RegExp("(");\n/(?:a|ab)*c+d/.test(s);\nnew RegExp(given);\n');
  expect(await editor.shows("a.js", "invalid", "undecided", "not-read")).toMatchObject([
    { severity: ERROR, marked: '"("' },
    { severity: WARNING, message: expect.stringContaining("--max-states") },
    { severity: HINT, marked: "given", message: expect.stringContaining("built at run time") },
  ]);
  const unread = {
    "a.json": ['[\n{ "regex": ]', "not valid JSON"],
    "a.erl": ["-module(a).\n", "only files of"],
    "a.min.js": [FAULTY, "minified"],
    "long.js": [" ".repeat(2_000_001), "more than 2000000 characters"],
  };
  for (const [name, [text, reason]] of Object.entries(unread)) {
    await editor.type(name, text);
    const message = expect.stringContaining(reason);
    expect(await editor.shows(name, "not-read")).toMatchObject([{ severity: INFORMATION, message }]);
  }
});

it("lints what it can of a broken file", async () => {
  const editor = await startEditor();
  await editor.type("a.py", 'import re\nre.search("^(?:[a-z]|q)$", s)\ndef broken(:\n');
  expect(await editor.shows("a.py", DEAD, "not-read")).toMatchObject([{}, { range: { start: { line: 2 } } }]);
});

it("takes an imported constant from its buffer while that is open, and else from the disk", async () => {
  const editor = await startEditor({ "b.py": 'WORD = "[0-9]"\n' });
  await editor.type("a.py", 'import re\nfrom b import WORD\nre.search("^(?:" + WORD + "|q)$", s)\n');
  await editor.shows("a.py");
  await editor.type("b.py", '\ufeffWORD = (\r\n"[a-z]")\r\n');
  await editor.shows("a.py", DEAD);
  await editor.close("b.py");
  await editor.shows("a.py");
  writeFileSync(join(editor.folder, "b.py"), 'WORD = "[p-r]"\n');
  await editor.shows("a.py", DEAD);
});

it("follows a configuration and a baseline as they appear, change and go", async () => {
  const editor = await startEditor({ "src/a.js": FAULTY });
  const configure = (data: object) => {
    writeFileSync(join(editor.folder, "new"), JSON.stringify(data));
    renameSync(join(editor.folder, "new"), join(editor.folder, "reglang.json"));
  };
  await editor.type("src/a.js", FAULTY);
  await editor.shows("src/a.js", DEAD);
  configure({ ignore: ["src/**"] });
  await editor.shows("src/a.js");
  configure({ overrides: [{ files: ["src/*.js"], rules: { [DEAD]: "warning" } }] });
  expect(await editor.shows("src/a.js", DEAD)).toMatchObject([{ severity: WARNING }]);

  const entries = [{ file: "src/a.js", kind: DEAD, source: "^(?:\\w|q)$", flags: "", count: 1 }];
  writeFileSync(join(editor.folder, "reglang-baseline.json"), JSON.stringify({ version: 1, entries }));
  await editor.shows("src/a.js");
  await editor.type("src/a.js", `/^(?:\\d|7)$/.test(s);\n${FAULTY}`);
  expect(await editor.shows("src/a.js", DEAD)).toMatchObject([{ marked: "7" }]);
  const [{ result }] = await editor.actions("src/a.js", "7", ["source.fixAll"]);
  expect(result).toContain(FAULTY);
  rmSync(join(editor.folder, "reglang-baseline.json"));
  await editor.shows("src/a.js", DEAD, DEAD);
});

it("reads a list that the configuration named by --config declares", async () => {
  const files = { "other.json": '{ "overrides": [{ "files": ["*.txt"], "dialect": "python" }] }', "reglang.json": "{" };
  const editor = await startEditor(files, { args: ["--config", "other.json"] });
  await editor.type("rules.txt", "abc\n^(?:[a-z]|q)$\n");
  expect(await editor.shows("rules.txt", DEAD)).toMatchObject([{ marked: "q" }]);
});

it("tells of a damaged configuration once, with its place, and goes on when it is corrected", async () => {
  const editor = await startEditor({ "reglang.json": '{\n/* 😀 */ "rule": {} }' });
  for (const name of ["a.js", "deep/b.js", "a.js"]) {
    await editor.type(name, FAULTY);
    await editor.shows(name, "not-read");
  }
  expect(editor.messages).toEqual([expect.stringMatching(/\/reglang\.json:2:9: "rule" is not known.*"rules"/)]);
  const range = { start: { line: 1, character: 9 } };
  expect(await editor.shows("reglang.json", "configuration")).toMatchObject([{ range, severity: ERROR }]);
  writeFileSync(join(editor.folder, "reglang.json"), "{}");
  await editor.shows("deep/b.js", DEAD);
  await editor.shows("reglang.json");
});

it("makes no link of the text in a damaged baseline", async () => {
  const editor = await startEditor({ "reglang-baseline.json": '{ "[a](b)": 1 }' });
  await editor.type("a.js", FAULTY);
  await editor.shows("a.js", "not-read");
  expect(editor.messages).toEqual([expect.stringContaining('reglang-baseline.json:1:3: "[a] (b)"')]);
});
