import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzSettings } from "../support/fuzz.js";
import { hostMatches, patternsOver, textsOver } from "../support/js-patterns.js";
import { errorOf, marked, matcherOf, unmarked } from "../support/js-reading.js";

function expectSameAsHost(source, flags, whole, texts) {
  const matches = matcherOf(source, flags, whole);
  expect(texts.filter((text) => matches(text) !== hostMatches(source, flags, text, whole))).toEqual([]);
}

describe("against the host's RegExp", () => {
  test("random patterns are exact or refused", () => {
    const atoms = String.raw`a b A [ab] [aA] ([ab]) (a|b|) (a|ab) (a?) ([ab]{1,2}) \1 \1 \1 \2 \2 \3 ^ $ \b`.split(" ");
    const part = patternsOver(atoms, 2);
    const patterns = fc
      .tuple(part, part, fc.constantFrom("", "\\1", "\\2", "\\1\\2"))
      .map(([a, b, end]) => `(?:${a})(?:${b})${end}`);
    const texts = [...textsOver([..."ab"], 4), ...textsOver([..."aAb "], 2), "aAa", "aAaA", "ababa", "aabaab"];
    let answered = 0;
    const property = fc.property(patterns, fc.constantFrom("", "i"), fc.boolean(), (source, flags, whole) => {
      if (errorOf(source, flags, whole)?.name === "UnsupportedError") return;
      answered++;
      expectSameAsHost(source, flags, whole, texts);
    });
    const settings = fuzzSettings(400);
    fc.assert(property, settings);
    expect(answered).toBeGreaterThan(settings.numRuns * 0.7);
  });

  test.each([
    ["a quoted string", "([ab])(?:(?!\\1).)*\\1"],
    ["an unset group", "(?:(a)|b)\\1b"],
    ["a forward reference", "\\1(a+)"],
    ["a reference inside its group", "(a+\\1)b"],
    ["a reference in another alternative", "(?:(a+)|b\\1)+"],
    ["captures reset at each turn", "(?:(a)|b)*\\1"],
    ["an empty last turn is rejected", "(a|b|)*b\\1"],
    ["an empty last turn is allowed up to the least count", "(a|b|){2,3}b\\1"],
    ["a turn that is empty only at first", "(?:(a)|(?:^|b){2,3})*\\1"],
    ["an optional lookahead is never taken", "(?=(a))?\\1b"],
    ["assertions inside the group", "(\\ba|b(?=a)|$)a?\\1"],
    ["nested groups", "((a|b)\\2?)\\1\\2"],
    ["a capture in a lookahead", "(?=.(a|ba))..\\1"],
    ["a capture in a lookahead, after a reference that is always empty", "(?=\\1([ab]))a?\\1"],
    ["a capture in a lookbehind, after a reference that is always empty", "..(?<=(a|ab)\\1)\\1"],
    ["a capture in a lookbehind", "..(?<=(a|ab))\\1"],
    ["a lookbehind reads its right side first", "...(?<=\\1([ab]).)"],
    ["a lookbehind leaves the capture of its leftmost turn", "...(?<=^\\1([ab]){1,2})a*"],
    ["a negative lookaround discards its captures", "(?!(b+)a)\\1.+"],
    ["a reference inside a negative lookaround", "(?!([ab])\\1).+"],
    ["the idiom for an atomic group", "(?=(a|ab|b+))\\1b?a"],
    ["the idiom, with a lazy loop whose rounds can be empty", "(?=((?:a*|b)*?ab?))\\1b"],
    ["the idiom in a loop", "(?:(?=(a{1,2}|b))\\1a?){2}"],
    ["the idiom around a group whose choice is read inside it", "(?=((a|ab)\\2))\\1"],
    ["a group that the pattern confines", "^(?!.*(.)\\1)[ab]{2,4}$"],
    ["a group that a lookahead confines", "^(?=[ab]+$)(.).*\\1"],
  ])("%s: /%s/", (_, source) => {
    for (const whole of [true, false]) expectSameAsHost(source, "", whole, textsOver([..."ab"], 5));
  });

  test("case is compared as the mode has it", () => {
    const texts = textsOver([..."kK\u212aß\u1e9e"], 2);
    for (const flags of ["", "i", "u", "iu"]) expectSameAsHost("([k\u212aß])\\1", flags, true, texts);
  });

  test("a lone surrogate does not match half of a pair", () => {
    const texts = ["\ud83d\ud83d", "\ud83d😀", "😀😀"];
    for (const flags of ["", "u"]) expectSameAsHost("(\\ud83d|😀)\\1", flags, false, texts);
  });

  test("a wide reference in an optional tail does not matter unless the match must end somewhere", () => {
    const source = "^(a*)b(?:\\1b)*";
    expectSameAsHost(source, "", false, textsOver([..."ab"], 5));
    expect(errorOf(source, "", true).kind).toBe("BackreferenceTooWide");
  });
});

test("an atomic group has the strings of its first match", () => {
  const part = patternsOver(String.raw`a b a b [ab] $ \b`.split(" "), 2).map((source) =>
    source.replace(/\((?!\?)/g, "(?:"),
  );
  const property = fc.property(part, fc.constantFrom("", "a", "b", "a?b"), (body, after) =>
    expectSameAsHost(`(?=(${body}))\\1${after}`, "", true, textsOver([..."ab"], 4)),
  );
  fc.assert(property, fuzzSettings(150));
});

test.each([
  ["(?:(?<x>a)|(?<x>b))\\k<x>", "", ["aa", "bb"], ["ab", "a"]],
  ["(?:(?<x>a)|(?<x>b))+\\k<x>", "", ["abb", "baa"], ["aba", "abab"]],
  ["(a|b)(?i:\\1)", "", ["aA", "bb"], ["Aa", "aB"]],
  ["(a)(?-i:\\1)\\1", "i", ["AAa", "aaA"], ["Aaa", "aAa"]],
  ["([\\q{ab|c}])\\1", "v", ["abab", "cc"], ["abc"]],
  ["(?<__proto__>[ -~])(?<constructor>\\d)\\k<__proto__>\\k<constructor>", "", ["~1~1"], ["~1~2"]],
])("/%s/%s", (source, flags, inside, outside) => {
  expect([...inside, ...outside].filter(matcherOf(source, flags, true))).toEqual(inside);
});

test("an atomic group whose paths nest too deeply is refused", () => {
  const source = `(?=((?:(?:a|b)?${"\\b".repeat(8000)})*c))\\1`;
  expect(errorOf(source).kind).toBe("AtomicGroupTooLarge");
});

test.each([
  ["BackreferenceTooWide", "(\\w+) «\\1»"],
  ["BackreferenceTooWide", "(a)\\1(?<any>.)«\\k<any>»"],
  ["BackreferenceTooWide", "(\\w)(\\w)\\1«\\2»"],
  ["BackreferenceTooLarge", "(a{4294967295})«\\1»"],
  ["BackreferenceIntoLookaround", "(?=(a|ab)c?)«\\1»c"],
  ["BackreferenceIntoLookaround", "(?=.*([ab])\\1)«\\1»"],
  ["BackreferenceIntoLookaround", "(?=([ab]){1,2})«\\1»"],
  ["BackreferenceIntoLookaround", "(?<=(a|ba))«\\1»"],
  ["BackreferenceInAtomicGroup", "«(?=((a|ab)\\2c*))\\1»"],
  ["AtomicGroupTooLarge", "«(?=((?:(?=((?:a?){6000}))\\2)*c))\\1»"],
  ["AtomicGroupTooLarge", "«(?=((?:ab){1,100000}a))\\1»"],
])("%s: %s", (kind, pattern) => {
  const error = errorOf(unmarked(pattern));
  expect([error.name, error.kind, marked(error)]).toEqual(["UnsupportedError", kind, pattern]);
  expect(error.message).toContain(error.advice);
});
