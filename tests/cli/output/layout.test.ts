import { expect, test } from "vitest";
import { table } from "../../../src/cli/output/layout.js";
import { endsOf } from "../../../src/core/abbreviation.js";
import { nameCharacter } from "../../../src/core/character-names.js";

test("columns line up across wide characters, marks and colour", () => {
  const rows = [
    ["日本", "1"],
    ["e\u0301", "2"],
    ["\x1b[1mabc\x1b[22m", "3"],
    ["x", ""],
  ];
  expect(table(rows)).toEqual(["日本  1", "e\u0301     2", "\x1b[1mabc\x1b[22m   3", "x"]);
});

test("one long cell does not widen its column", () => {
  expect(
    table([
      ["a".repeat(100), "1"],
      ["b", "2"],
    ])[1],
  ).toBe("b  2");
});

test("the ends of a long text keep surrogate pairs whole", () => {
  expect(endsOf("😀".repeat(10), 6)).toEqual(["😀", "😀"]);
});

test.each([
  ["\u0660", "U+0660 Arabic digit"],
  ["\u0430", "U+0430 Cyrillic letter"],
  ["\u212a", "U+212A kelvin sign"],
  ["\ud800", "U+D800 lone surrogate"],
  ["😀", "U+1F600 emoji"],
])("%j is %s", (character, name) => {
  expect(nameCharacter(character)).toBe(name);
});
