import fc from "fast-check";
import { expect, test } from "vitest";
import { IntervalSet } from "../../../src/core/interval-set.js";
import { Alphabet, SPACES } from "../../../src/dialects/js/alphabet.js";
import { jsProperty, LEGACY_CASES, UNICODE_CASES } from "../../../src/unicode/js-unicode.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostMatches } from "../../support/js-patterns.js";
import { matcherOf } from "../../support/js-reading.js";

test.each([
  // Without u or v, case goes by upper case, and never from outside into ASCII.
  ["k", "i", ["K"], ["\u212a"]],
  ["ſ", "i", ["ſ"], ["s", "S"]],
  ["µ", "i", ["μ", "Μ"], ["m"]],
  ["ß", "i", ["ß"], ["ẞ", "SS"]],
  ["ᾀ", "i", ["ᾀ"], ["ᾈ"]],
  ["ω", "i", ["Ω"], ["\u2126"]],
  ["𐐀", "i", ["𐐀"], ["𐐨"]],
  ["\\W", "i", ["ſ"], ["s"]],
  // With them, it goes by simple case folding.
  ["k", "iu", ["K", "\u212a"], []],
  ["ß", "iu", ["ẞ"], ["ss"]],
  ["i", "iu", ["I"], ["İ", "ı"]],
  ["𐐀", "iv", ["𐐨"], []],
  ["\u{16ea0}", "iu", ["\u{16ebb}"], []],
  ["\\W", "iu", ["é"], ["ſ", "s", "k"]],
  ["[^\\x00-\\x7f]", "iu", ["é"], ["ſ", "k"]],
  ["[\\x80-\\u{10ffff}]", "iu", ["S", "k"], ["a"]],
  // u negates a property before it folds case, and v after.
  ["\\P{Lu}", "iu", ["a", "A", "1"], []],
  ["\\P{Lu}", "iv", ["1"], ["a", "A"]],
  ["[^\\P{Lu}]", "iu", [], ["a", "A", "1"]],
  ["[^\\P{Lu}]", "iv", ["a", "A"], ["1"]],
  ["[^\\p{Lu}]", "iu", ["1"], ["a", "A"]],
  // Set operations.
  ["[\\p{L}--[a-z]--Q]", "v", ["A", "é"], ["a", "Q"]],
  ["[\\p{L}--[a-z]]", "iv", ["é"], ["a", "A", "ſ"]],
  ["[a&&A]", "iv", ["a", "A"], []],
  ["[\\w&&[^\\d]&&\\p{AHex}]", "v", ["a"], ["1", "g"]],
  ["[^[^a]b]", "v", ["a"], ["b", "c"]],
  // Strings.
  ["[\\q{ab|c|}d]", "v", ["ab", "c", "", "d"], ["a"]],
  ["[\\q{ab|cd}--\\q{AB}]", "v", ["ab", "cd"], ["AB"]],
  ["[\\q{ab|cd}--\\q{AB}]", "iv", ["Cd"], ["ab", "AB"]],
  ["[\\q{ab|c}&&[\\q{AB}C]]", "iv", ["aB", "c"], []],
  ["[^\\q{ab|c}&&c]", "v", ["a"], ["c", "ab"]],
  ["[\\q{ab|a}]b", "v", ["ab", "abb"], []],
  ["\\p{RGI_Emoji}", "v", ["😀", "🇧🇪", "👍🏽", "1️⃣", "👨‍👩‍👧"], ["1", "🇧", "😀😀"]],
  ["[\\p{RGI_Emoji}--\\p{RGI_Emoji_Flag_Sequence}--😀]", "v", ["👍🏽"], ["🇧🇪", "😀"]],
  ["\\p{Basic_Emoji}", "iv", ["Ⓜ\ufe0f", "ⓜ\ufe0f"], ["Ⓜ"]],
  // Properties.
  ["\\p{sc=Sidetic}\\p{Script=Berf}", "u", ["\u{10940}\u{16ea0}"], []],
  ["\\p{scx=Latn}", "u", ["a", "\u0363"], ["1"]],
  ["\\p{Cs}\\p{Any}", "u", ["\udc00\ud800"], ["aa"]],
  ["\\p{sc=Unknown}", "u", ["\u0378"], ["a"]],
])("/%s/%s", (source, flags, inside, outside) => {
  expect([...inside, ...outside].filter(matcherOf(source, flags, true))).toEqual(inside);
});

test("random set operations hold what their operands' members say", () => {
  const texts = [..."aAbkK\u212a1éÉ ", "", "ab", "AB", "ka"];
  // Each operand comes with a pattern of the same meaning that the host reads without the v flag.
  const leaves = [
    ...String.raw`a K é [a-k] [A-Z] \w \W \d \p{Lu} \p{ASCII}`.split(" ").map((source) => [source, source]),
    ...["ab|k", "AB|", "Ka|ab|É"].map((strings) => [`\\q{${strings}}`, strings]),
  ].map(([source, plain]) => ({
    source,
    hasStrings: source !== plain,
    has: (text, flags) => hostMatches(plain, `${flags}u`, text, true),
  }));
  const operators = { "": (a, b) => a || b, "&&": (a, b) => a && b, "--": (a, b) => a && !b };
  const { operation } = fc.letrec((tie) => ({
    operand: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), tie("operation")),
    operation: fc
      .tuple(tie("operand"), fc.constantFrom(...Object.keys(operators)), tie("operand"), fc.boolean())
      .map(([left, operator, right, negate]) => {
        const negated = negate && !left.hasStrings && !right.hasStrings;
        const has = (text, flags) => operators[operator](left.has(text, flags), right.has(text, flags));
        return {
          source: `[${negated ? "^" : ""}${left.source}${operator}${right.source}]`,
          hasStrings: left.hasStrings || right.hasStrings,
          has: negated ? (text, flags) => text.length === 1 && !has(text, flags) : has,
        };
      }),
  }));
  const property = fc.property(operation, fc.constantFrom("", "i"), ({ source, has }, flags) => {
    expect(texts.filter(matcherOf(source, `${flags}v`, true))).toEqual(texts.filter((text) => has(text, flags)));
  });
  fc.assert(property, fuzzSettings(200));
});

test("the spaces are the standard's WhiteSpace and LineTerminator", () => {
  expect(SPACES).toEqual(jsProperty("Zs").union(IntervalSet.of(9, 10, 11, 12, 13, 0x2028, 0x2029, 0xfeff)));
});

test.each([
  [false, LEGACY_CASES],
  [true, UNICODE_CASES],
])("closing a set without a table agrees with the table (code points: %s)", (codePoints, table) => {
  const alphabet = Alphabet.of(codePoints, true);
  const bound = fc.oneof(fc.integer({ min: 0x40, max: 0x7c }), fc.integer({ min: 0xb4, max: 0xb7 }));
  const property = fc.property(fc.uniqueArray(bound), (bounds) => {
    bounds.sort((a, b) => a - b);
    const set = new IntervalSet(bounds.length % 2 ? [...bounds, alphabet.all.max + 1] : bounds);
    expect(alphabet.close(set).bounds).toEqual(table.close(set).bounds);
  });
  fc.assert(property, fuzzSettings(300));
  for (const letter of "dDsSwW") {
    const set = alphabet.escape({ raw: `\\${letter}` });
    expect(table.close(set).bounds).toEqual(set.bounds);
  }
});
