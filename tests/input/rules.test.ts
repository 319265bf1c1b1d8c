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

test.each([
  ["/a\n/shop/\n/b", 2, "the rule is read as JavaScript and the rest as Rust"],
  ["/a/\n/b/\nc\n/d/\ne", 3, "this rule and 1 more are read as Rust and the rest as JavaScript"],
])("%j gets one warning, at the first rule of the rarer dialect", (text, line, words) => {
  expect(readRules(text).warnings).toEqual([{ line, message: expect.stringContaining(words) }]);
  expect(readRules(text, { dialect: "rust" }).warnings).toEqual([]);
});
