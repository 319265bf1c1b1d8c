import { expect, test } from "vitest";
import { readRules } from "../../src/input/rules.js";

test("each rule has its line, whatever ends the lines", () => {
  expect(readRules("a\r\n\rb\n(").rules).toMatchObject([
    { line: 1, text: "a" },
    { line: 3, text: "b" },
    { line: 4, outcome: { kind: "GroupUnclosed" } },
  ]);
});

test("warnings come in the order of the lines", () => {
  expect(readRules("a++\nb ").warnings).toEqual([
    { line: 1, message: expect.stringMatching(/^the rule has a\+\+/) },
    { line: 2, message: 'the trailing white space " " is part of the rule' },
  ]);
});

const sourcesOf = (text, options?) =>
  readRules(text, options).rules.map(({ dialect, source }) => `${dialect} ${source}`);

test.each([
  ["/a\n/shop/\n/users/id", ["rust /a", "rust /shop/", "rust /users/id"], 2, "looks like a JavaScript literal"],
  ["[a-z]+\n/\\*.*?\\*/", ["rust [a-z]+", "rust /\\*.*?\\*/"], 2, "looks like a JavaScript literal"],
  ["/(?P<a>b)/", ["rust /(?P<a>b)/"], 1, "looks like a JavaScript literal"],
  ["/a/i\nb\nc", ["js a", "js b", "js c"], 2, "is no literal"],
  ["/about/\n/shop/", ["js about", "js shop"], 1, "the slashes may be meant as text"],
])("%j is read in one way, with one warning", (text, sources, line, words) => {
  expect(sourcesOf(text)).toEqual(sources);
  expect(readRules(text).warnings).toEqual([{ line, message: expect.stringContaining(words) }]);
  for (const options of [{ dialect: "rust" }, { literals: false }, { literals: true }])
    expect(readRules(text, options).warnings).toEqual([]);
});

test("literals may be indented and end in commas, as in an array", () => {
  expect(sourcesOf("  /</,\n  /<=/i,\n  /a/")).toEqual(["js <", "js <=", "js a"]);
  expect(readRules("  /</,\n  /<=/i,\n  /a/").warnings).toEqual([]);
});

test("the caller may say whether the rules are literals", () => {
  expect(sourcesOf("/a/i", { literals: false, dialect: "js" })).toEqual(["js /a/i"]);
  expect(sourcesOf("/a/\nb\nc", { literals: true })).toEqual(["js a", "js b", "js c"]);
});
