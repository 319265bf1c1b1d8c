import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { treeOf } from "../../src/dialects/registry.js";
import { compareMatches, findMatches } from "../../src/index.js";
import { findDifference } from "../../src/matches/comparison/comparer.js";
import { fuzzSettings } from "../support/fuzz.js";
import { hostFind, js, placesIn, relationOf } from "../support/host-matches.js";
import { hostAccepts, patternsOver, textsOver } from "../support/js-patterns.js";

const RELATIONS = ["same", "groupsDiffer", "spansDiffer"];
const MODES = fc.constantFrom("first", "all", "sticky");

const python = (source) => ({ dialect: "python", source, flags: "" });
const find = (pattern, text, mode, index) => findMatches(pattern, text, { mode, index });

/** Small edits, many of which keep the strings that match. */
const EDITS = [
  [/(?<=[^(?][*+}])(?!\?)/g, "?"],
  [/(?<=[*+}])\?/g, ""],
  [/(?<=^|\(|\?:|\?<?[=!])([^()|?][^()|]*)\|([^()|]*)(?=\)|$)/g, "$2|$1"],
  [/([ab])\+(?!\?)/g, "$1$1*"],
  [/\(([ab])/g, "$1("],
  [/\((?!\?)([^()]*)\)/g, "($1|$1)"],
  [/\[ab\]/g, "(?:b|a)"],
  [/$/g, "(?:a|)"],
];

function edit(source, number) {
  const edits = EDITS.flatMap(([place, replacement]) =>
    Array.from(source.matchAll(place), ({ index }) =>
      source.replace(Object.assign(new RegExp(place.source, "y"), { lastIndex: index }), replacement),
    ),
  );
  return edits[number % edits.length];
}

/** The witness shows what is claimed, and no text shows more. The limit is on states, which no busy machine changes. */
function expectExact(left, right, mode, texts, oracle) {
  const result = compareMatches(left, right, { mode, timeoutMs: Infinity });
  if (result.relation !== "same") {
    const found = [left, right].map((pattern) => oracle(pattern, result.text, mode, result.index));
    expect([result.left, result.right, result.relation]).toEqual([...found, relationOf(...found)]);
  }
  if (result.relation === "spansDiffer") return;
  const codePoints = [left, right].some(({ dialect, flags }) => dialect !== "js" || flags.includes("u"));
  for (const text of texts) {
    for (const index of mode === "sticky" ? placesIn(text, codePoints) : [0]) {
      const relation = relationOf(oracle(left, text, mode, index), oracle(right, text, mode, index));
      if (RELATIONS.indexOf(relation) > RELATIONS.indexOf(result.relation))
        expect.fail(`${relation} on ${JSON.stringify(text)} at ${index}`);
    }
  }
}

function isRefused(...patterns) {
  try {
    compareMatches(...patterns);
    return false;
  } catch (error) {
    if (error.name === "UnsupportedError") return true;
    throw error;
  }
}

describe("against the host's RegExp", () => {
  test.each([
    ["order and greed", "a b a b [ab] . ^ $ \\b", 2, ["", "m", "y"], textsOver([..."ab\n"], 3)],
    [
      "groups in lookarounds",
      "a b [ab] (a*) (?=(a*)b?) (?<=(a|ba)) (?<=([ab]+)(a*)) (?=(?<=(.))a|(b))",
      1,
      [""],
      textsOver([..."ab"], 4),
    ],
    ["backreferences", "a b ([ab]) (a|ab|) (a?) (?=([ab])) \\1 \\1 \\2", 1, ["", "i"], textsOver([..."abA"], 3)],
    [
      "astral text",
      "a . [^a] 😀 \\ud83d \\ude00 \\B (.)",
      1,
      ["", "u", "uy"],
      textsOver(["a", "😀", "\ud83d", "\ude00"], 3),
    ],
  ])("%s", (_, atoms, depth, flagChoices, texts) => {
    const flags = fc.constantFrom(...flagChoices);
    const property = fc.property(
      patternsOver(atoms.split(" "), depth),
      fc.nat(),
      flags,
      flags,
      MODES,
      (source, number, ours, other, mode) => {
        const [left, right] = [
          js(source, ours),
          number % 4 === 0 ? js(source, other) : js(edit(source, number >> 2), ours),
        ];
        fc.pre([left, right].every((each) => hostAccepts(each.source, each.flags) && !isRefused(each, each)));
        const readsInLookaround = [left, right].some((each) => /\(\?<?=.*\\\d/.test(each.source));
        fc.pre(!readsInLookaround || !isRefused(left, right, { mode }));
        expectExact(left, right, mode, texts, hostFind);
      },
    );
    fc.assert(property, fuzzSettings(100));
  });
});

test("across dialects, a comparison agrees with the matcher", () => {
  const sources = patternsOver(String.raw`a b [ab] [^a] ^ \B (a) (|b) (a*?)`.split(" "), 1).map((source) =>
    source.replace(/\(\?<?[=!]/g, "(?:"),
  );
  const dialects = fc.constantFrom(["js", ""], ["js", "u"], ["rust", ""], ["go", ""], ["python", ""]);
  const texts = textsOver(["a", "b", "😀"], 3);
  const property = fc.property(sources, dialects, dialects, MODES, (source, ours, other, mode) => {
    const [left, right] = [ours, other].map(([dialect, flags]) => ({ dialect, source, flags }));
    fc.pre(!isRefused(left, left) && !isRefused(right, right));
    expectExact(left, right, mode, texts, find);
  });
  fc.assert(property, fuzzSettings(100));
});

test("JavaScript against Python, a comparison agrees with the matcher on groups in lookarounds", () => {
  const sources = patternsOver("a b (a) (?<=(a){2}) (?<=(.)(a|b)) (?=(a)|b) (?=(a*)+)".split(" "), 1).map((source) =>
    source.replace(/\(\?<[=!](?!\(a\)\{2\}\)|\(\.\))/g, "(?="),
  );
  const property = fc.property(sources, MODES, (source, mode) => {
    fc.pre(!isRefused(python(source), python(source)));
    expectExact(js(source, "u"), python(source), mode, textsOver([..."ab"], 4), find);
  });
  fc.assert(property, fuzzSettings(40));
});

test("in Python, a comparison of all matches covers those that come after an empty one", () => {
  const sources = patternsOver("a b [ab] (a)".split(" "), 1).map((source) => source.replace(/\(\?<[=!]/g, "(?:"));
  const texts = textsOver([..."ab"], 3);
  const property = fc.property(
    sources,
    fc.nat(),
    fc.constantFrom("|%", "(?:%)??", "a??(?:%)?"),
    (source, number, form) => {
      const [left, right] = [source, edit(source, number)].map((each) => python(form.replace("%", each)));
      fc.pre(hostAccepts(right.source, ""));
      expectExact(left, right, "all", texts, find);
    },
  );
  fc.assert(property, fuzzSettings(40));
});

test("a witness is short and readable", () => {
  expect(compareMatches(/<.+>/, /<.+?>/)).toEqual({
    relation: "spansDiffer",
    text: "<a>>",
    index: 0,
    left: [[[0, 4]]],
    right: [[[0, 3]]],
  });
});

test.each([
  [/"(.*?)"/s, /"([^"]*)"/, "first", "same"],
  [/(a|ab)(c|bcd)?/, /(ab|a)(c|bcd)?/, "first", "spansDiffer"],
  [/(a*)(a*)/, /(a*?)(a*)/, "all", "groupsDiffer"],
  [/(a)/, /a/, "first", "groupsDiffer"],
  [/(a)^/, /b^/, "first", "same"],
  [/(?:(a)|b)+/, { dialect: "rust", source: "(?:(a)|b)+" }, "first", "groupsDiffer"],
  [/a*/u, { dialect: "rust", source: "a*" }, "first", "same"],
  [/a*/u, { dialect: "rust", source: "a*" }, "all", "spansDiffer"],
  [/(?<=(a){2})b/u, { dialect: "python", source: "(?<=(a){2})b" }, "first", "groupsDiffer"],
  [/\s+$/, /(?<!\s)\s+$/, "first", "same"],
  [/\s+$/, /(?<!\s)\s+$/, "all", "same"],
  [/\s+$/, /(?<!\s)\s+$/, "sticky", "spansDiffer"],
  [/a/, /(?<!a)a/, "first", "same"],
  [/a/, /(?<!a)a/, "all", "spansDiffer"],
  [/(?=(a+))a+/, /(a+)/, "all", "same"],
  [/(?<=(a))b/, /(?<=(?=(a)).)b/, "all", "same"],
  [/(?<=(a+)(a*))b/, /(?<=(a)(a*))b/, "all", "same"],
  [/(?<=(a*)(a+))b/, /(?<=(a*)(a))b/, "first", "groupsDiffer"],
  [/(?=(\d+))\1px/, /(\d+)px/, "all", "same"],
  [/(?=(a|ab))\1c/, /(a|ab)c/, "first", "spansDiffer"],
  [/(["']).*?\1/, /(["'])(?:(?!\1).)*\1/, "all", "same"],
  [/^(?!.*(.)\1)[ab]{2}$/, /^(?!(a^))(?:ab|ba)$/, "first", "same"],
  [/(?=((a|b)\2))\1c+/, /((a|b)\2)cc*/, "all", "same"],
  [/^x??(?=(a))a/, /^x??(?:^xa|(?=(a)b?)a)/, "first", "groupsDiffer"],
  [python("|a"), python(""), "first", "same"],
  [python("|a"), python(""), "all", "spansDiffer"],
  [python("|(a)|(b)"), python("|(b)|(a)"), "all", "groupsDiffer"],
  [/^(?:b(?:aa|a|aaa)){1,32}(?<!baa)/, /^(?:b(?:aa|aaa|a)){1,32}(?<!baa)/, "first", "spansDiffer"],
  [/(?:ab?){1,32}(?!$)/, /(?:a(?:b|(?!b$))){1,32}(?!$)/, "first", "spansDiffer"],
  [/(?:ab?){1,32}/, /(?:a(?:b(?!$))?){1,32}/, "first", "spansDiffer"],
  [/(?:(a+)a*){1,32}/, /(?:(a+?)a*){1,32}/, "first", "groupsDiffer"],
  [/[^a]+/, /[^a]+/u, "all", "same"],
  [{ dialect: "rust", source: "(a*)+" }, /(?=(a*))a*/u, "sticky", "same"],
  [{ dialect: "rust", source: "(a*)+" }, /a*(?=())/u, "sticky", "groupsDiffer"],
  [/[^a]/, /[^a]/u, "first", "spansDiffer"],
])("%s against %o, %s: %s", (left, right, mode, relation) => {
  expect(compareMatches(left, right, { mode }).relation).toBe(relation);
});

test.each([
  [/a{1000000}b+/, /a{1000000}bb*/],
  [/(a+)b{1000000}/, /(a+?)b{1000000}/],
  [/(?:a|b){1,1000000}(c)/, /[ab]{1,1000000}(c|c)/],
  [/x(?:(ab){1000000}|c+d)*y/, /x(?:(ab){1000000}|c+?d)*y/],
  [/a+bx{1000000}c+d/, /aa*bx{1000000}cc*d/],
  [/(?:\d+,){1,1000000}/, /(?:\d+?,){1,1000000}/],
  [/(?:(a+)x{0,1000000}){1000000}/, /(?:(aa*)x{0,1000000}){1000000}/],
  [/aa*bx{1000000}c+d/, /a+bx{1000000}cc*d/],
  [/(["'])x{1000000}\1b+c/, /(["'])x{1000000}\1b+?c/],
  [python("x{0,1000000}(?:a+b)?"), python("x{0,1000000}(?:a+?b)?")],
  [/^[a-z]{1,1000000}$/u, { dialect: "rust", source: "^[a-z]{1,1000000}$" }],
])("a shared count costs nothing: %s", (left, right) => {
  expect(compareMatches(left, right, { mode: "all", maxStates: 2000 })).toEqual({ relation: "same" });
});

test.each([
  [/a+b{1000000}|c+/, /a+b{1000000}|c+?/, "cc"],
  [/x{0,1000000}(a+)/, /x{0,1000000}(a+?)/, "aa"],
  [/a+x{0,1000000}b+c/, /a+?x{0,1000000}b*c/, "ac"],
  [/a+bx{0,1000000}c+/, /aa*bx{0,1000000}cc*?/, "abcc"],
  [/(a)x{0,1000000}b\1/, /(a)x{0,1000000}b/, "ab"],
])("a shared count does not hide a difference beside it: %s", (left, right, text) => {
  expect(compareMatches(left, right, { maxStates: 2000 })).toMatchObject({ relation: "spansDiffer", text });
});

test.each(["(a*(?=(a*)+))+?|", "(?:a(?=(a+)+))+"])("a loop over a lookaround with a group is cheap: %s", (source) => {
  expect(compareMatches(js(source, "u"), python(source), { maxStates: 200_000 })).toEqual({ relation: "same" });
});

test("a backreference that leaves the question open is refused, with its place in its own pattern", () => {
  expect(() => compareMatches(/^(?:aa)+$/, /^(a+)\1$/)).toThrow(
    expect.objectContaining({
      name: "UnsupportedError",
      source: "^(a+)\\1$",
      span: expect.objectContaining({ start: { offset: 5, line: 1, column: 6 } }),
    }),
  );
});

test.each([
  ["AtomicGroupTooLarge", python("(?>(?:ab){1,100000}a)x+"), python("ax+?")],
  ["BackreferenceAcrossUnits", js("(𐐀)(\\1)(?i:\\2)", "u"), /(𐐀)(𐐀)𐐀/],
])("%s blames the pattern that has it, though a witness settles the question", (kind, left, right) => {
  const exact = () =>
    findDifference(
      [left, right].map((each) => treeOf(each)),
      "first",
      new Budget(),
    );
  expect(exact).toThrow(expect.objectContaining({ kind, source: left.source }));
  expect(compareMatches(left, right, { timeoutMs: Infinity }).relation).toBe("spansDiffer");
});

test("a limit is an error, and never a guess", () => {
  expect(() => compareMatches(/a{5000}/, /a{4999}a/, { maxStates: 1000 })).toThrow(
    expect.objectContaining({ name: "LimitError" }),
  );
});

test("a comparison of groups that a lookaround reads again blames that lookaround", () => {
  const span = { start: expect.objectContaining({ offset: 1 }), end: expect.objectContaining({ offset: 17 }) };
  expect(() => compareMatches(/x(?=(["']?).*?\1)y?/, /x(?=(["']?).*\1)y?/)).toThrow(
    expect.objectContaining({ kind: "BackreferenceInAtomicGroup", span }),
  );
});
