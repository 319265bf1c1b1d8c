import fc from "fast-check";
import { expect, test } from "vitest";
import { treeOf } from "../../src/dialects/registry.js";
import { explain } from "../../src/explain/explain.js";
import { requiredLiteralsOf } from "../../src/explain/literals.js";
import { matchLengthOf } from "../../src/explain/match-length.js";
import { ArgumentError, fromJs, PatternError } from "../../src/index.js";
import { matchedTextOf } from "../../src/pattern/meaning.js";
import { fuzzSettings } from "../support/fuzz.js";

test("the result is plain JSON, with null for no bound", () => {
  expect(explain({ dialect: "rust", source: "ab+" }, { whole: true })).toMatchObject({
    dialect: "rust",
    tree: [
      { depth: 0, label: "sequence", start: 0, end: 3 },
      { depth: 1, label: 'literal "a"', start: 0, end: 1 },
      { depth: 1, label: "1 or more times", start: 1, end: 3 },
      { depth: 2, label: 'literal "b"', start: 1, end: 2 },
    ],
    matchLength: { min: 2, max: null, unit: "character" },
    literals: { startsWith: ["ab"], endsWith: ["b"] },
    stringLength: { min: 2, max: null },
  });
});

test.each([
  [/\w/iu, "an ASCII word character, U+017F or U+212A"],
  [/\W/i, "any but an ASCII word character"],
  [/[\q{ab}c]/v, "one of the class"],
  [/\p{RGI_Emoji_Flag_Sequence}/v, "a string with the property"],
  [/\k<x>(?<x>a)/, "the text of group x"],
  [/a{2}?/, "exactly 2 times"],
])("%s has a row %j", (pattern, label) => {
  expect(explain(pattern).tree).toContainEqual(expect.objectContaining({ label }));
});

test("the facts on matches are those of a search, whatever the rest of the text holds", () => {
  expect(explain(/(?=(bc))(?<=\1)b/)).toMatchObject({ matchLength: { min: 1, max: 1 }, literals: { is: ["b"] } });
  expect(explain(/(a|b)\1?/).matchLength).toMatchObject({ min: 1, max: 2 });
});

test("what is undecided is left out, and only a bad pattern or argument throws", () => {
  const limited = explain(/^(?=(?:a{37})+$)(?:a{41})+$/, { maxStates: 500 });
  expect(limited).toMatchObject({ rejects: "", error: { name: "LimitError", limit: "maxStates" } });
  expect(limited).not.toHaveProperty("accepts");
  expect(explain(/(.*)\1x/).error).toMatchObject({ name: "UnsupportedError", span: { start: { offset: 4 } } });
  expect(() => explain({ dialect: "rust", source: "(" })).toThrow(PatternError);
  expect(() => explain("a")).toThrow(ArgumentError);
});

test("every match has the literals and a length within the bounds", () => {
  const { pattern } = fc.letrec<{ pattern: string }>((self) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "bc", "😀", "[ab]", "[a-e]", "[a-d][a-c]x", "", "\\b", "(?=a)", "[]"),
      fc.array(self("pattern"), { minLength: 2, maxLength: 4 }).map((parts) => parts.join("")),
      fc.array(self("pattern"), { minLength: 2, maxLength: 3 }).map((parts) => `(?:${parts.join("|")})`),
      fc
        .tuple(self("pattern"), fc.constantFrom("?", "*", "+", "{2}", "{2,3}", "{0}"))
        .map(([body, count]) => `(?:${body})${count}`),
    ),
  }));
  fc.assert(
    fc.property(pattern, (source) => {
      const language = fromJs(source, { flags: "u", whole: true });
      const matched = matchedTextOf(treeOf({ dialect: "js", source, flags: "u" }));
      const [matchLength, literals] = [matchLengthOf(matched, false), requiredLiteralsOf(matched)];
      for (const text of language.sample(15, { seed: 1 })) {
        expect([...text].length).toBeGreaterThanOrEqual(matchLength?.min ?? Infinity);
        expect([...text].length).toBeLessThanOrEqual(matchLength ? (matchLength.max ?? Infinity) : -1);
        expect(literals.is?.includes(text)).not.toBe(false);
        expect(literals.startsWith?.some((start) => text.startsWith(start))).not.toBe(false);
        expect(literals.endsWith?.some((end) => text.endsWith(end))).not.toBe(false);
        for (const choices of literals.contains ?? []) expect(choices.some((part) => text.includes(part))).toBe(true);
      }
    }),
    fuzzSettings(200),
  );
});

test("a shared end keeps the order of lone surrogates", () => {
  const source = [..."abcdefghi"].map((letter) => String.raw`${letter}\u{de00}\u{d83d}`).join("|");
  expect(explain(new RegExp(source, "u")).literals).toEqual({ endsWith: ["\ude00\ud83d"] });
});
