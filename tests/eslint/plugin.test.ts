// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { Linter } from "eslint";
import { Linter as OldestLinter } from "eslint-oldest";
import { expect, test } from "vitest";
import plugin from "../../src/eslint/index.js";
import { reglangJson } from "../support/command.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { recommended } = plugin.configs;
const verify = (code: string, ...configs) => new Linter().verify(code, [recommended, ...configs]);
const fixed = (code: string) => new Linter().verifyAndFix(code, [recommended]).output;

test.each([
  ["never-matches", "/a^/", 2],
  ["dead-alternative", "/in|int/", 2],
  ["useless-assertion", "/a\\b-/", 2],
  ["exponential-backtracking", "/^(?:a+)+$/", 2],
  ["polynomial-backtracking", "/\\s+$/", 1],
])("%s is recommended, and has a page", (name, code, severity) => {
  expect(verify(code)).toMatchObject([{ ruleId: `reglang/${name}`, severity }]);
  expect(existsSync(`docs/rules/${name}.md`)).toBe(true);
});

test("finds what the command finds, in the same places", async () => {
  const code = [
    'new RegExp("\\\\d\\x41|\\\\dAB", "g");',
    "RegExp(String.raw`\\w|\n|\\d`);",
    "new RegExp(/a|ab/, `i`);",
    'RegExp(/a|/.source + `${"a"}b`);',
    'RegExp("a|a" + b); RegExp("a|a", flags); RegExp("(");',
    "const piece = /a|ab/; use(piece.source, /a|ab/.source);",
    "text.split(/^|b/); /^|b/.exec(text)[0];",
  ].join("\n");
  const byCommand = await reglangJson(["lint", "a.js"], { files: { "a.js": code } });
  const places = (findings) => findings.map(({ line, column }) => `${line}:${column}`);
  expect(places(verify(code))).toEqual(places(byCommand));
  expect(places(byCommand)).toEqual(["1:21", "3:2", "4:15", "5:26", "8:21", "8:23"]);
});

test.each([
  ["x.match(/in|int|i\\b-|if/g)", "x.match(/in|i-|if/g)"],
  ["/^^a/", "/^a/"],
  ["[/in|int/].map((a) => a.source)", "[/in|int/].map((a) => a.source)"],
  ["a = /\\s+$/g; a.lastIndex = 2", "a = /\\s+$/g; a.lastIndex = 2"],
  ["/(?=)/", "/(?:)/"],
  ["RegExp(\"\\u0061|\" +\n 'a\\\\d|b')", "RegExp(\"\\u0061|\" +\n 'b')"],
  ["RegExp(`a\r\n|a\r\nb`)", "RegExp(`a\r\n`)"],
  ['const A = "a|ab"; RegExp(A)', 'const A = "a|ab"; RegExp(A)'],
])("fixes %j", (code, expected) => expect(fixed(code)).toBe(expected));

test("a slow pattern is fixed for good", () => {
  expect(verify(fixed("/^(?:a|b|ab)*$/; /^(?:\\w+)+$/"))).toEqual([]);
});

test("a finding in a constant is shown at the call, and a RegExp of the file's own is left alone", () => {
  expect(verify('const A = "a|ab";\nRegExp(A)')).toMatchObject([{ line: 2, column: 8 }]);
  expect(verify('function RegExp() {}\nRegExp("a|ab")')).toEqual([]);
});

test("an undecided pattern is a warning, and the limit is counted in states", () => {
  const code = "/^(?=(?:a{7})+$)(?:a{11})+$/";
  const few = { settings: { reglang: { maxStates: 20 } } };
  expect(verify(code)).toEqual([]);
  expect(verify(code, few)).toMatchObject([{ severity: 1, message: expect.stringContaining("20 states") }]);
  expect(verify(code, few, { rules: { "reglang/polynomial-backtracking": [1, { reportUndecided: false }] } })).toEqual(
    [],
  );
});

test.each([
  ["the newest", Linter],
  ["the oldest", OldestLinter],
])("in %s ESLint, a safe fix is a fix and an unsafe one a suggestion", (_, Version) => {
  const code = "const a = `a`; export const r = RegExp(`${a}|b|bc`);\nexport const f = (s) => /in|int/.test(s);";
  const [unsafe, safe] = new Version().verify(code, [recommended]);
  expect([unsafe.fix, safe.suggestions]).toEqual([undefined, undefined]);
  expect(unsafe.suggestions).toMatchObject([{ desc: expect.stringContaining("it is exported") }]);
  expect(unsafe.suggestions[0].fix.text).toBe("`${a}|b`");
  expect(new Version().verifyAndFix(code, [recommended]).output).toBe(code.replace("in|int", "in"));
});

test("the oldest ESLint that is tested is the oldest that is promised", () => {
  expect([OldestLinter.version, manifest.peerDependencies.eslint]).toEqual(["9.0.0", ">=9"]);
});

test("`require` gives the plugin, with its version", () => {
  const program = `const plugin = require("reglang/eslint");
    console.log(plugin.meta.version, plugin.configs.recommended.plugins.reglang === plugin, plugin.default === plugin)`;
  const output = execFileSync(process.execPath, ["--input-type=commonjs", "--eval", program], { stdio: "pipe" });
  expect(String(output)).toBe(`${manifest.version} true true\n`);
});

test("a fix never makes a substitution, or writes a raw control character", () => {
  const template = "new RegExp(`\\\\$(?!a){x}`).test(x)";
  expect([verify(template).length, fixed(template)]).toEqual([1, template]);
  expect(fixed('RegExp("\\x1b+$").exec(x)[0]')).toBe('RegExp("(?<!\\x1b)\\x1b+$").exec(x)[0]');
});

test("a top-level name of a component escapes, and a wrapper can be named", () => {
  const inFile = (filename: string) =>
    new Linter().verify("const r = /a|ab/; r.test(x); export {};", [{ ...recommended, files: [filename] }], filename);
  expect([inFile("a.js")[0].fix, inFile("a.vue")[0].fix]).toEqual([expect.anything(), undefined]);
  expect(verify('lazy("a|ab")', { settings: { reglang: { wrappers: { lazy: "RegExp" } } } })).toHaveLength(1);
});

test("`all` has every rule, each with a page, and the rules for likely mistakes only warn", () => {
  const names = Object.keys(plugin.rules);
  expect(Object.keys(plugin.configs.all.rules ?? {})).toEqual(names.map((name) => `reglang/${name}`));
  expect(names.filter((name) => !existsSync(`docs/rules/${name}.md`))).toEqual([]);
  const code = "/^[A-z]$/.test(s);\ns.replace('<', '&lt;').replace('&', '&amp;');";
  expect(verify(code)).toEqual([]);
  expect(new Linter().verify(code, [plugin.configs.all])).toMatchObject([
    { ruleId: "reglang/suspicious-range", severity: 1, line: 1, column: 4, suggestions: [{ messageId: "nearFix" }] },
    { ruleId: "reglang/escape-order", severity: 1, line: 2, column: 32 },
  ]);
});
