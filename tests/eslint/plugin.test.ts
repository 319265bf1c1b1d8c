// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { existsSync } from "node:fs";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import plugin from "../../src/eslint/index.js";
import { reglangJson } from "../support/command.js";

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
    "text.split(/^|b/); /^|b/.exec(text);",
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
