import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { Configuration } from "../../src/configuration/configuration.js";

const FULL = {
  $schema: "./node_modules/reglang/dist/schema.json",
  rules: { "polynomial-backtracking": "warning", "useless-assertion": "off" },
  undecided: "warning",
  ignore: ["vendor/**"],
  maxInputLength: 2000,
  lookbehind: false,
  wrappers: { a: "re.compile", b: "RegExp", c: "regexp.MustCompile", d: "regex::Regex::new" },
  overrides: [
    { files: ["rules/*.yaml"], dialect: "go", field: "match", whole: true, rules: { "never-matches": "off" } },
    { files: ["*.yaml"], maxInputLength: 5, wrappers: { a: "re.match" }, rules: { "useless-assertion": "error" } },
  ],
};

/** Each text has a ▸ where its fault is. */
const FAULTS = [
  ['{ ▸"rule": {} }', 'the nearest valid name is "rules"'],
  ['{ ▸"maxinputlenght": 1 }', '"maxInputLength"'],
  ['{ ▸"constructor": 1 }', "is not known"],
  ['{ "rules": { ▸"polynomial": "off" } }', '"polynomial-backtracking"'],
  ['{ "rules": { "never-matches": ▸"warn" } }', 'must be "off", "warning" or "error"'],
  ['{ "maxInputLength": ▸0 }', "a whole number from 1 up"],
  ['{ "ignore": ▸"vendor" }', "must be an array"],
  ['{ "ignore": [▸1] }', 'each item of "ignore" must be a string'],
  ['{ "lookbehind": ▸"no" }', "true or false"],
  ['{ "overrides": [▸{}] }', 'must have "files"'],
  ['{ "overrides": [{ "files": [], ▸"ignore": [] }] }', "is not known"],
  ["▸[]", "must be an object"],
];

describe("a fault has its place", () => {
  test.each([
    ...FAULTS,
    ["▸ // nothing", "empty"],
    ['{ "rules": {}, ▸"rules": {} }', "given twice"],
    ["{\n▸<<<<<<< HEAD\n}", "merge conflict"],
    ['{ "rules": {} ▸"ignore": [] }', "comma expected"],
    ['{ "overrides": [{ "files": [], "wrappers": { "f": ▸"re.compyle" } }] }', "not a function of an engine"],
  ])("%s", async (marked, reason) => {
    const fault = { offset: marked.indexOf("▸"), message: expect.stringContaining(reason) };
    await expect(Configuration.parse(marked.replace("▸", ""))).rejects.toMatchObject(fault);
  });
});

test("the shipped schema takes and refuses the same files", () => {
  const isValid = new Ajv().compile(JSON.parse(readFileSync("dist/schema.json", "utf8")));
  expect(isValid(FULL)).toBe(true);
  expect(FAULTS.filter(([marked]) => isValid(JSON.parse(marked.replace("▸", ""))))).toEqual([]);
});

test("a later override wins, and rules and wrappers merge by key", async () => {
  const configuration = await Configuration.parse(`// a comment\n${JSON.stringify(FULL).replace(/}$/, ",}")}`);
  expect(configuration.settingsFor("rules/a.yaml")).toMatchObject({
    levels: { "polynomial-backtracking": "warning", "never-matches": "off", "useless-assertion": "error" },
    undecided: "warning",
    lint: { maxInputLength: 5, lookbehind: false },
    find: { dialect: "go", field: "match", whole: true, wrappers: { a: "re.match", b: "RegExp" } },
  });
  const { rules, lint, find } = configuration.settingsFor("a.js");
  expect([rules.includes("useless-assertion"), lint.maxInputLength, find.dialect]).toEqual([false, 2000, undefined]);
});

test.each([
  [["vendor/"], "a/vendor/b.js", true],
  [["vendor/**"], "a/vendor/b.js", false],
  [["./src/*.js"], "src/b.js", true],
  [["*.{test,spec}.{js,ts}"], "a/b.spec.ts", true],
  [["*.{js,ts}", "!own.*"], "own.ts", false],
  [["/\\{a,b}.js"], "{a,b}.js", true],
  [["/a.js"], "../a.js", false],
])("%j takes in %s: %s", (ignore, path, isTaken) => {
  expect(new Configuration({ ignore }).ignores(path)).toBe(isTaken);
});
