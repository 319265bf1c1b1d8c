import fc from "fast-check";
import { RRegex } from "rregex";
import { describe, expect, test } from "vitest";
import { findMatches } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { hostFind, js, placesIn, relationOf } from "../support/host-matches.js";
import { hostAccepts, patternsOver, textsOver } from "../support/js-patterns.js";

const rust = (source) => ({ dialect: "rust", source });
const spansOf = (matches) => matches.map(([whole]) => whole.join("-")).join(" ");

/** `expect` is too slow for an inner loop, so it only words the failure. */
function expectMatches(found, expected) {
  if (relationOf(found, expected) !== "same") expect(found).toEqual(expected);
}

describe("against the host's RegExp", () => {
  test.each([
    ["order, greed and groups in lookarounds", "a b a b [ab] . ^ $ \\b (a) (b|)", ["", "m"], [..."ab "]],
    ["astral text", "a . [^a] 😀 \\ud83d \\ude00 \\B (.)", ["", "u", "y", "uy"], ["a", "😀", "\ud83d", "\ude00"]],
    ["backreferences", "a b A ([ab]) (a|ab|) (a?) \\1 \\1 \\2 (?=(a*))\\1", ["", "i"], [..."abA"]],
  ])("%s", (_, atoms, flagChoices, letters) => {
    const text = fc.array(fc.constantFrom(...letters), { maxLength: 6 }).map((each) => each.join(""));
    const texts = fc.array(text, { minLength: 8, maxLength: 8 });
    const property = fc.property(
      patternsOver(atoms.split(" "), 2),
      fc.constantFrom(...flagChoices),
      texts,
      (source, flags, some) => {
        fc.pre(hostAccepts(source, flags));
        const pattern = js(source, flags);
        for (const each of some) {
          for (const index of placesIn(each, flags.includes("u")).slice(0, 2)) {
            for (const mode of ["first", "all", "sticky"])
              expectMatches(findMatches(pattern, each, { mode, index }), hostFind(pattern, each, mode, index));
          }
        }
      },
    );
    fc.assert(property, fuzzSettings(120));
  });
});

test("a Rust pattern finds what the crate does", () => {
  const texts = textsOver([..."abé"], 3);
  const sources = patternsOver(String.raw`a b a [ab] . ^ $ \b (a) (|b) (a*?)`.split(" "), 2).map((source) =>
    source.replace(/\(\?<?[=!]/g, "(?:"),
  );
  const property = fc.property(sources, (source) => {
    const [regex, pattern] = [new RRegex(source), rust(source)];
    for (const text of texts) {
      const offset = (at) => Buffer.from(text).subarray(0, at).toString().length;
      const expected = regex
        .capturesAll(text)
        .map(({ get }) => get.map(({ start, end }) => [offset(start), offset(end)]));
      expectMatches(
        findMatches(pattern, text, { mode: "all" }).map((match) => match.filter(Boolean)),
        expected,
      );
    }
    regex.free();
  });
  fc.assert(property, fuzzSettings(100));
});

test.each([
  ["js", "a*?|b", "0-0 1-1 2-2"],
  ["js", "a*", "0-1 1-1 2-2"],
  ["rust", "a*", "0-1 2-2"],
  ["python", "a*?", "0-0 0-1 1-1 2-2"],
  ["js", "(?:|a)*", "0-1 1-1 2-2"],
  ["rust", "(?:|a)*", "0-0 1-1 2-2"],
  ["js", ".*?b|.*?a", "0-2"],
  ["rust", ".*?b|.*?a", "0-1 1-2"],
])("%s has its own rules for %s on 'ab'", (dialect, source, spans) => {
  expect(spansOf(findMatches({ dialect, source }, "ab", { mode: "all" }))).toBe(spans);
});

test("the flags choose the mode, and a RegExp's lastIndex is neither read nor changed", () => {
  const global = Object.assign(/a/g, { lastIndex: 2 });
  expect([/a/, global, /a/y].map((regex) => spansOf(findMatches(regex, "baa")))).toEqual(["1-2", "1-2 2-3", ""]);
  expect(global.lastIndex).toBe(2);
});

test("a class tries its longest string first", () => {
  expect(spansOf(findMatches(js("[a\\q{|abc|ab}]", "gv"), "abcaba"))).toBe("0-3 3-5 5-6 6-6");
});

test("an index past the end finds nothing, and one inside a character stands for its start", () => {
  expect(findMatches(/(?:)/, "a", { index: 2 })).toEqual([]);
  expect(findMatches(/./uy, "😀", { index: 1 })).toEqual([[[0, 2]]]);
});

test("a source that is changed is read anew", () => {
  const pattern = js("a");
  expect(spansOf(findMatches(pattern, "ab"))).toBe("0-1");
  expect(spansOf(findMatches(Object.assign(pattern, { source: "b" }), "ab"))).toBe("1-2");
});

test("a wide backreference in an optional end is matched, as its language is read", () => {
  expect(findMatches(/^( *)#(?:\n\1-)*/, "  #\n  -\n -")).toEqual([
    [
      [0, 7],
      [0, 2],
    ],
  ]);
});

test("so is one that has an empty alternative", () => {
  expect(spansOf(findMatches(/(\w+)(?: \1|)/g, "ab ab cd"))).toBe("0-5 6-8");
});

test.each([String.raw`x(?=(a|ab))\1*`, String.raw`x(?=((a|ab|)))(?:(?<=|\1*))*`])(
  "%s reads the first match of its lookaround",
  (source) => {
    expect(findMatches(js(source), "ab")).toEqual([]);
    expect(findMatches(js(source), "xab")).toEqual(hostFind(js(source), "xab", "first"));
  },
);

test("a lookbehind reads a group that it has set further right", () => {
  const pattern = js(String.raw`()(?<=\2*(a?)+)`);
  for (const text of textsOver([..."ab"], 4))
    expectMatches(findMatches(pattern, text, { mode: "all" }), hostFind(pattern, text, "all"));
});

test.each([/(a+)+$/, /(?:a|a)*(?=b)/, /(?=.*b)a|(?<=b.*)a/, /(?=(a*))\1b/])("%s does not backtrack", (regex) => {
  expect(findMatches(regex, `${"a".repeat(30_000)}!`, { maxStates: 20_000 })).toEqual([]);
});

test("the groups of a lookaround in a loop are read in one pass", () => {
  const python = (source) => ({ dialect: "python", source });
  expect(findMatches(python("(?:(?=a*|(b))a)*"), "a".repeat(50_000))).toEqual([[[0, 50_000], undefined]]);
  const all = findMatches(python("(?:(?=(a)?[ab]*(c))[ab]){2}"), "abbabbc", { mode: "all" });
  expect(all.map((match) => match.join(" "))).toEqual(["0,2 0,1 6,7", "2,4 3,4 6,7", "4,6  6,7"]);
});

test.each([
  ["ArgumentError", () => findMatches("a", "a")],
  ["ArgumentError", () => findMatches(null, "a")],
  ["ArgumentError", () => findMatches(/a/, 1)],
  ["ArgumentError", () => findMatches(/a/, "a", { mode: "last" })],
  ["ArgumentError", () => findMatches(/a/, "a", { index: -1 })],
  ["ArgumentError", () => findMatches({ dialect: "perl", source: "a" }, "a")],
  ["PatternError", () => findMatches({ dialect: "rust", source: "a", flags: "q" }, "a")],
  ["ArgumentError", () => findMatches(rust("a"), "\ud800")],
  ["PatternError", () => findMatches(js("("), "a")],
  ["UnsupportedError", () => findMatches({ dialect: "python", source: "\\N{DASH}" }, "a")],
  ["LimitError", () => findMatches(/a{5000}/, "a".repeat(5000), { maxStates: 1000 })],
])("%s from %s", (name, call) => {
  expect(call).toThrow(expect.objectContaining({ name }));
});
