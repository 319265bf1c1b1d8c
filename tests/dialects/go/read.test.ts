import { RE2JS } from "re2js";
import { describe, expect, it } from "vitest";
import { Random } from "../../../src/core/random.js";
import { REASONS } from "../../../src/dialects/go/errors.js";
import { readGoTree } from "../../../src/dialects/go/read.js";
import { findMatches, fromGo } from "../../../src/index.js";
import { nodesOf } from "../../../src/pattern/tree.js";
import { CATEGORY_17, SCRIPT_17 } from "../../../src/unicode/tables/properties-17.js";
import { checkAgreement, shareOf, thrownBy } from "../../support/dialect-agreement.js";
import { randomPattern, randomSyntax, randomTexts } from "../../support/dialect-patterns.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { marked, unmarked } from "../../support/js-reading.js";

const { raw } = String;

/** Only the first match, since re2js goes on from an empty one as Java does. */
function searchInRe2(source, texts) {
  if (thrownBy(() => RE2JS.compile(source))) return null;
  const regex = RE2JS.compile(source);
  return texts.map((text) => {
    const matcher = regex.matcher(text);
    const span = (_, group) => (matcher.start(group) < 0 ? null : [matcher.start(group), matcher.end(group)]);
    const all = matcher.find() ? [Array.from({ length: matcher.groupCount() + 1 }, span)] : [];
    return { all, whole: regex.matches(text) };
  });
}

const check = (source, texts) => checkAgreement({ dialect: "go", source, texts }, "first", searchInRe2(source, texts));

describe("against re2js", () => {
  it("has the same strings, matches and groups for random patterns", () => {
    const { seed, numRuns } = fuzzSettings(80);
    const random = new Random(seed);
    for (let run = 0; run < numRuns; run++) {
      expect(check(randomPattern(random, "go"), randomTexts(random, "aaabbbA\n", 10))).toBe("agreed");
    }
  });

  it("parses random syntax alike", () => {
    const { seed, numRuns } = fuzzSettings(600);
    const random = new Random(seed);
    const outcomes = Array.from({ length: numRuns }, () => randomSyntax(random))
      .filter((source) => !/(<.>).*\1|\[.*\[:\]/s.test(source))
      .map((source) => check(source, randomTexts(random, `${source}aAKS\n\u212aİ٣`, 5)));
    expect(outcomes).not.toContain("refused");
    expect(shareOf(outcomes, "agreed")).toBeGreaterThan(0.2);
  });

  it.each([
    [raw`^\Qa.\E+\Q)`, "a..)", "a.a.)"],
    [raw`^a(?i)*b\Q\E+$`, "aaBb", "Ab"],
    ["^a*(?s)+$", "aa", "b"],
    ["(?:(?i)a|b)c", "Bc", "BC"],
    [raw`^\0\08\1234$`, "\0\u00008S4", "\0"],
    ["^a{02}b{,1}$", "a{02}b{,1}", "aab"],
    [raw`^[]-a\d-z][^]][--/]$`, "-a.", "ba."],
    [raw`(?i)^\W[^k][[:^lower:]]$`, "---", "ſ--", "-\u212a-", "--A"],
    [raw`(?i)\bſ`, "aſ", " ſ"],
    [raw`^\s[[:space:]]$`, " \v", "\v "],
    [raw`^[\x{d7ff}-\x{e000}]|\x{d800}`, "\ue000", "\ufffd"],
    ["^(?:(?:a{1000}){0}){1000}(?:(?:b{10}){1,10}){10,}", "b".repeat(100), "b".repeat(99)],
  ])("reads %s", (source, member, ...others) => {
    expect(check(source, [member, ...others])).toBe("agreed");
    expect([member, ...others].filter((text) => fromGo(source).matches(text))).toEqual([member]);
  });

  it("has the same properties, on both sides of their bounds", () => {
    const scripts = SCRIPT_17.entries().map(([name]) => name);
    const categories =
      "C Cc Cf Cn Co Cs L LC Lc Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs";
    const others = "Any Ascii Assigned Emoji Math Lowercase Alphabetic White_Space Grek Cased IsL";
    expect(categories.split(" ")).toHaveLength(CATEGORY_17.entries().length + 1);
    for (const name of [...scripts, ...`${categories} ${others}`.split(" ")]) {
      for (const source of [raw`\p{${name}}`, raw`(?i)\p{${name}}`]) {
        const isInvalid = Boolean(thrownBy(() => RE2JS.compile(source)));
        expect(Boolean(thrownBy(() => readGoTree(source))), source).toBe(isInvalid);
        if (isInvalid) continue;
        const { set } = nodesOf(readGoTree(source).written).at(-1);
        const probes = set.bounds.flatMap((bound) => [bound - 1, bound]);
        const regex = RE2JS.compile(source);
        const isScalar = (code) => code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
        const wrong = probes.filter(
          (code) => isScalar(code) && regex.test(String.fromCodePoint(code)) !== set.has(code),
        );
        expect(wrong, source).toEqual([]);
      }
    }
  });
});

describe("where Go and re2js differ", () => {
  it("lets groups share a name, and reads [[:] as two characters", () => {
    expect(findMatches({ dialect: "go", source: "(?P<n>a)|(?P<n>b)" }, "b")).toEqual([[[0, 1], undefined, [0, 1]]]);
    expect([...fromGo("[[:]", { whole: true }).strings()].sort()).toEqual([":", "["]);
  });

  it("skips an empty match that touches the one before it", () => {
    const matches = findMatches({ dialect: "go", source: "a*" }, "baa😀", { mode: "all" });
    expect(JSON.stringify(matches)).toBe("[[[0,0]],[[1,3]],[[5,5]]]");
  });
});

describe("errors", () => {
  const FAULTS = [
    ["ClassAsciiInvalid", "[a«[:alfa:]»]"],
    ["ClassRangeInvalid", raw`[a«\x7a-b»]`],
    ["ClassUnclosed", "a«[»]-"],
    ["EscapeHexInvalid", raw`«\x{110000}»a`],
    ["EscapeHexInvalid", raw`«\x4»g`],
    ["EscapeUnexpectedEof", "a«\\»"],
    ["EscapeUnrecognized", raw`[«\b»]`],
    ["EscapeUnrecognized", "«\\😀»"],
    ["GroupInvalid", "a«(?<=»b)"],
    ["GroupInvalid", "«(?i-)»"],
    ["GroupNameInvalid", "«(?P<é>»a)"],
    ["GroupUnclosed", "«(»a(b)"],
    ["GroupUnopened", "(a)«)»"],
    ["LoneSurrogate", "😀«\ud83d»"],
    ["RepetitionCountInvalid", "a«{2,1}»"],
    ["RepetitionCountTooLarge", "a«{1,1001}»"],
    ["RepetitionCountTooLarge", "(a{2,}|b)«{501}»"],
    ["RepetitionMissing", "a|(?i)«*?»"],
    ["RepetitionNested", "a{2}«{3}»"],
    ["UnicodePropertyNotFound", raw`«\p{Grek}»`],
  ];

  it.each(FAULTS)("%s in %s", (kind, text) => {
    const error = thrownBy(() => fromGo(unmarked(text)));
    expect([error.name, error.kind, marked(error)]).toEqual(["PatternError", kind, text]);
  });

  it("has a case of every kind", () => {
    const notInGo = ["ClassRangeLiteral", "CommentUnclosed", "ConditionalBranches", "GroupNameDuplicate"];
    expect([...new Set(FAULTS.map(([kind]) => kind)), ...notInGo].sort()).toEqual(Object.keys(REASONS).sort());
  });

  it("names a wrong argument", () => {
    expect(() => fromGo(/a/)).toThrow(/pattern/);
    expect(() => fromGo("a", { whole: "yes" })).toThrow(/whole/);
  });
});

it("gives each node its text", () => {
  const source = raw`(?i)(?P<n>a|[b]+?)\Q.*\E{2}$`;
  const { written, groupCount } = readGoTree(source);
  expect(groupCount).toBe(1);
  expect(
    nodesOf(written)
      .slice(1)
      .map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`),
  ).toEqual([
    "flags (?i)",
    "capture (?P<n>a|[b]+?)",
    "choice a|[b]+?",
    "chars a",
    "repeat [b]+?",
    "chars [b]",
    "chars .",
    raw`repeat *\E{2}`,
    "chars *",
    "anchor $",
  ]);
});

it.each([
  ["Uppercase_Letter", "Lu"],
  ["uppercase letter", "Lu"],
  ["Letter", "L"],
  ["lu", "Lu"],
  ["punct", "P"],
  ["greek", "Greek"],
  ["G-R_E EK", "Greek"],
  ["ASCII", "Ascii"],
  ["any", "Any"],
])("reads the property %s as %s, as Go 1.25 does", (name, short) => {
  expect(fromGo(raw`\p{${name}}`).equals(fromGo(raw`\p{${short}}`))).toBe(true);
});
