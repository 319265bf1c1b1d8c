import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { JAVASCRIPT } from "../../../src/dialects/js/definition.js";
import { readJs } from "../../../src/dialects/js/read.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostAccepts, hostMatches, patternsOver } from "../../support/js-patterns.js";
import { matcherOf } from "../../support/js-reading.js";

const ATOMS =
  String.raw`a b K s é 😀 \ud83d \ude00 \n . \w \W \d \s \S [a-k] [^a] [^\W] [\s\S] [] [😀ſ] ^ $ \b \B`.split(" ");
const LETTERS = [..."abAkKs1 \n\u2028éÉſ\u212a😀", "\ud83d", "\ude00"];
const texts = fc.array(fc.string({ unit: fc.constantFrom(...LETTERS), maxLength: 4 }), {
  minLength: 12,
  maxLength: 12,
});

describe("against the host's RegExp", () => {
  test("random patterns under all flags", () => {
    const flags = fc
      .tuple(fc.subarray([..."dgimsy"]), fc.constantFrom("", "u", "v"))
      .map((parts) => parts.flat().join(""));
    const property = fc.property(patternsOver(ATOMS), flags, fc.boolean(), texts, (source, flags, whole, texts) => {
      fc.pre(hostAccepts(source, flags));
      const matches = matcherOf(source, flags, whole);
      // These atoms mean the same under u and v, and Node 20 has faults under v.
      const hostFlags = flags.replace("v", "u");
      for (const text of texts) expect(matches(text), text).toBe(hostMatches(source, hostFlags, text, whole));
    });
    fc.assert(property, fuzzSettings(1000));
  });

  test("a modifier around a whole pattern acts as the flag does", () => {
    const modifiers = fc.subarray([..."ims"], { minLength: 1 }).map((letters) => letters.join(""));
    const property = fc.property(
      patternsOver(ATOMS, 2),
      modifiers,
      fc.constantFrom("", "u"),
      texts,
      (source, letters, unicode, texts) => {
        const added = matcherOf(`(?${letters}:${source})`, unicode);
        const removed = matcherOf(`(?-${letters}:${source})`, letters + unicode);
        for (const text of texts) {
          expect(added(text), text).toBe(hostMatches(source, letters + unicode, text));
          expect(removed(text), text).toBe(hostMatches(source, unicode, text));
        }
      },
    );
    fc.assert(property, fuzzSettings(200));
  });

  test.each(
    String.raw`\c \cA \c1 [\c1] [\c_] [\c] \8 \1 \01 \377 \400 (a)\2 \k \p{L} \u{2} \x1 a{ a{,1} ] } [\w-a] [a-\d] [\b] (?=a)*a (?!a){2}. \-`.split(
      " ",
    ),
  )("Annex B: %s", (source) => {
    const matches = matcherOf(source, "", true);
    const texts = [..."\\c\x01\x11\x1f8\xffk]}-a1\b", "\\c", "\\c1", " 0", "a\x02", "p{L}", "uu", "x1", "a{", "a{,1}"];
    expect(texts.filter(matches)).toEqual(texts.filter((text) => hostMatches(source, "", text, true)));
    expect(texts.some(matches)).toBe(true);
  });
});

test.each([
  ["a(?i:b)c", "", ["aBc", "abc"], ["Abc", "abC"]],
  ["a(?-i:b(?i:c))", "i", ["AbC"], ["ABc"]],
  ["(?i:[a-c])[a-c]", "", ["Aa"], ["aA"]],
  ["(?s-i:a.).", "i", ["a\nx"], ["A\nx", "ax\n"]],
  ["a(?m:$)\\n(?m:^)b$", "", ["a\nb"], ["a\nb\n"]],
  ["(?i:\\w\\b)", "u", ["ſ", "\u212a"], ["é"]],
  ["(?<x>a)|(?<x>b)", "", ["a", "b"], [""]],
  ["..", "", ["😀"], ["a"]],
  [".", "u", ["😀", "\ud83d"], ["ab"]],
])("/%s/%s", (source, flags, inside, outside) => {
  expect([...inside, ...outside].filter(matcherOf(source, flags, true))).toEqual(inside);
});

test("a match with the u flag does not start inside a surrogate pair", () => {
  expect(matcherOf("\\B", "u")("a😀b")).toBe(false);
  expect(matcherOf("\\B", "")("a😀b")).toBe(true);
});

test("the expression records how the pattern is matched, and its text", () => {
  expect(readJs("a", "gy", false)).toMatchObject({
    codeUnits: true,
    anchoredStart: true,
    anchoredEnd: false,
    source: { dialect: "js", text: "a", flags: "gy" },
  });
  expect(readJs("a", "v", true)).toMatchObject({ codeUnits: false, anchoredStart: true, anchoredEnd: true });
});

test("any valid pattern has a tree, and none that readJs calls invalid", () => {
  expect(JAVASCRIPT.read("(.+)\\1", "").written.items.map(({ kind }) => kind)).toEqual(["capture", "backreference"]);
  expect(() => JAVASCRIPT.read("(", "")).toThrow(/never closed/);
  expect(() => JAVASCRIPT.read("[^a-z\\q{ab}]", "v")).toThrow(/cannot be negated/);
});
