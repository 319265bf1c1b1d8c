import { beforeAll, describe, expect, it } from "vitest";
import { Random } from "../../../src/core/random.js";
import { REASONS } from "../../../src/dialects/python/errors.js";
import { readPythonTree } from "../../../src/dialects/python/read.js";
import { findMatches, fromPython } from "../../../src/index.js";
import { nodesOf } from "../../../src/pattern/tree.js";
import { checkAgreement, shareOf, thrownBy } from "../../support/dialect-agreement.js";
import { randomPattern, randomReferences, randomSyntax, randomTexts } from "../../support/dialect-patterns.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { marked, unmarked } from "../../support/js-reading.js";
import { hasPython, runPython, searchInPython } from "../../support/python-re.js";

const { raw } = String;
const searchAsNewest = (jobs) => searchInPython(jobs.map((job) => ({ ...job, newest: true })));

/** A pattern, a text in which it finds a match, and others in which it finds none. */
const CASES = [
  ["a$", "a\n", "a\n\n"],
  [raw`^\B\z`, "", " "],
  [raw`^(?!\B)`, "a", "", " "],
  ["^(?:a|ab){2}+", "aab", "aba"],
  [raw`^(?:(a)|b)+\1$`, "aba", "ab", "b"],
  [raw`^(?:(?(1)b|a)(c))+$`, "acbc", "acac"],
  [raw`^(ab)(?<=\1)(?<!(?(1)bb|cc))`, "ab", "a"],
  [raw`(?<=(a{0})*(?:b+){0}c(?=d+))d`, "cd", "bd"],
  ["(?x) (?i) a\\ b # c \\\n d \n [ #] {1, 2} e (?#\\)) +$", "A b#{1,2}ee", "a bd e"],
  ["^a(?x: b )c (?-x: )$", "abc  ", "a b c  "],
  ["^a{,}b{}c{,2}d{01}$", "ab{}ccd", "abccd"],
  [raw`^\0\08\1234[\1\b]$`, "\0\u00008S4\b", "\0"],
  [raw`^[]-a\d-][^]]$`, "-a", "ba"],
  [raw`^(?a:\w(?u:\w)\b)`, "aéa", "éaa", "aé"],
  [raw`(?i)^(s)\1[^i]`, "sSa", "sſa", "ssİ"],
  [raw`(?ai)^(k)\1`, "kK", "k\u212a"],
  ["(?i)[\u02bc-\u{10000}]", "ŉ", "ň"],
  [raw`^(?P<é>a)(?P=é)(?(é)\ud83d|b)`, "aa\ud83d", "aa😀"],
  [raw`(?a:\W+)|x`, "é", "e"],
];

it.each(CASES)("reads %j", (source, member, ...others) => {
  expect([member, ...others].filter((text) => fromPython(source).matches(text))).toEqual([member]);
});

describe.runIf(hasPython)("against python3", () => {
  function outcomesOf(jobs) {
    const found = searchAsNewest(jobs);
    return jobs.map((job, i) => checkAgreement({ dialect: "python", ...job }, "all", found[i]));
  }

  /** The faults of older releases that the manual describes. Such a release is no oracle for patterns that show them. */
  let faults: { keepsGroups: boolean; keepsText: boolean };
  beforeAll(() => {
    faults = runPython(`result = {
      "keepsGroups": re.match("(?:(a)|b)*+", "ab")[1] != "a", "keepsText": re.match("(?:ab?c)*+", "aca")[0] != "ac"}`);
  });

  function showsFault(source) {
    if (thrownBy(() => readPythonTree(source, ""))) return false;
    const repeats = nodesOf(readPythonTree(source, "").written).filter(({ greed }) => greed === "possessive");
    const kinds = repeats.flatMap(({ body }) => nodesOf(body)).map(({ kind }) => kind);
    return (
      (faults.keepsGroups && kinds.includes("capture")) || (faults.keepsText && kinds.some((kind) => kind !== "chars"))
    );
  }

  function randomJobs(cases, draw, letters) {
    const { seed, numRuns } = fuzzSettings(cases);
    const random = new Random(seed);
    return Array.from({ length: numRuns }, () => ({
      source: draw(random),
      texts: randomTexts(random, letters, 10),
    })).filter(({ source }) => source.length <= 60 && !showsFault(source));
  }

  it("has the same strings, matches and groups for random patterns", () => {
    const outcomes = outcomesOf(randomJobs(100, (random) => randomPattern(random, "python"), "aaabbbA\n"));
    expect(shareOf(outcomes, "agreed")).toBeGreaterThan(0.7);
  });

  it("has the same for backreferences and conditions in loops and atomic groups", () => {
    expect(shareOf(outcomesOf(randomJobs(100, randomReferences, "ab")), "agreed")).toBeGreaterThan(0.7);
  });

  it("parses random syntax alike", () => {
    const { seed, numRuns } = fuzzSettings(600);
    const random = new Random(seed);
    const jobs = Array.from({ length: numRuns }, () => {
      const source = randomSyntax(random);
      return {
        source,
        flags: ["", "", "i", "x", "a", "ms"][random.below(6)],
        texts: randomTexts(random, `${source}aAKS\n\u212aİ٣`, 5),
      };
    });
    const outcomes = outcomesOf(jobs);
    expect(shareOf(outcomes, "agreed")).toBeGreaterThan(0.2);
    expect(shareOf(outcomes, "refused")).toBeLessThan(0.01);
  });

  it("agrees on the cases above", () => {
    expect(outcomesOf(CASES.map(([source, ...texts]) => ({ source, texts })))).toEqual(CASES.map(() => "agreed"));
  });

  it("has the reasons for which patterns are refused", () => {
    const script = raw`result = [bool(find(r"(?a:\W)", "é")) for find in (re.search, re.match)]`;
    expect(runPython(script)).toEqual([false, true]);
    // The group is open and has no earlier round, so it should count as unset. But a path that failed has closed it.
    expect(runPython(`result = bool(re.match("((a)b??(?(1)x))c", "abc"))`)).toBe(false);
  });
});

describe("where releases differ", () => {
  it("follows 3.13", () => {
    expect(findMatches({ dialect: "python", source: "(?:(a)|b)*+" }, "ab")[0][1]).toEqual([0, 1]);
    expect(findMatches({ dialect: "python", source: "(?:ab?c)*+" }, "aca")).toEqual([[[0, 2]]]);
    expect(fromPython("(?i)[𐐀x]").matches("𐐀")).toBe(true);
    expect(fromPython("(?ai)[Ā-𐀀]").matches("ÿ")).toBe(false);
    for (const source of ["(?t)a", "(a)(?(+1)b)"]) expect(thrownBy(() => fromPython(source)).name).toBe("PatternError");
  });
});

describe("the compiled tree", () => {
  const choicesIn = (source) =>
    nodesOf(readPythonTree(source, "").compiled).filter(({ kind }) => kind === "choice").length;

  it.each([
    [raw`\w|\d|[a-c]|(?:_|-)`, 0],
    [raw`^ab|^\x61[bc]`, 0],
    ["a|a", 1],
    ["a|.", 1],
    ["a|[^b]", 1],
    ["a|(b)", 1],
    ["a|(?i:b)", 1],
    ["a*b|a*c", 1],
  ])("has as many choices as Python's for %s", (source, count) => {
    expect(choicesIn(source)).toBe(count);
  });
});

describe("errors", () => {
  const FAULTS = [
    ["BackreferenceInLookbehind", raw`(?<=(a)«\1»)`],
    ["BackreferenceInvalid", raw`«\1»(a)`],
    ["BackreferenceInvalid", "(a)«(?P=n)»"],
    ["BackreferenceToOpenGroup", raw`(a«\1»)`],
    ["ClassRangeInvalid", "[a«z-b»]"],
    ["ClassRangeLiteral", raw`[«\w-.»]`],
    ["ClassUnclosed", "a«[»^]"],
    ["CommentUnclosed", raw`«(?#»a\)`],
    ["ConditionalBranches", "(a)(?(1)b|c«|»d)"],
    ["ConditionalGroupInvalid", "(a)«(?(2)»b)"],
    ["ConditionalGroupInvalid", "«(?(n)»b)(?P<n>a)"],
    ["EscapeHexInvalid", raw`«\u004»g`],
    ["EscapeOctalInvalid", raw`«\400»`],
    ["EscapeUnexpectedEof", "(?x)a # «\\»"],
    ["EscapeUnrecognized", raw`[«\A»]`],
    ["FlagConflict", "(?a)«(?u)»"],
    ["FlagDuplicate", "«(?i-i:»a)"],
    ["FlagUnrecognized", "«(?L)»"],
    ["FlagsNotAtStart", "^«(?i)»a"],
    ["FlagsNotAtStart", "|«(?i)»a"],
    ["FlagsNotRemovable", "«(?-i)»a"],
    ["GroupInvalid", "«(?<»n>a)"],
    ["GroupNameDuplicate", "(?P<n>a)|«(?P<n>»b)"],
    ["GroupNameInvalid", "«(?P<1>»a)"],
    ["GroupUnclosed", "«(»a(b)"],
    ["GroupUnopened", "(a)«)»"],
    ["LookbehindTooWide", "«(?<=(?:a{65536}){65536})»"],
    ["LookbehindWidthVaries", "«(?<=^|,)»a"],
    ["RepetitionCountInvalid", "a«{2,1}»"],
    ["RepetitionCountTooLarge", "a«{4294967295}»"],
    ["RepetitionMissing", raw`\b«*»`],
    ["RepetitionNested", "(?x)a* «?»"],
  ];

  it.each(FAULTS)("%s in %s", (kind, text) => {
    const error = thrownBy(() => fromPython(unmarked(text)));
    expect([error.name, error.kind, marked(error)]).toEqual(["PatternError", kind, text]);
  });

  it("has a case of every kind", () => {
    // Only a bytes pattern has the other kind.
    expect([...new Set(FAULTS.map(([kind]) => kind)), "ByteInvalid"].sort()).toEqual(Object.keys(REASONS).sort());
  });

  it.runIf(hasPython)("are errors in Python", () => {
    const found = searchAsNewest(FAULTS.map(([, text]) => ({ source: unmarked(text), texts: [] })));
    expect(FAULTS.filter((_, i) => found[i] !== null)).toEqual([]);
  });

  it("point into flags that are invalid", () => {
    expect(marked(thrownBy(() => fromPython("a", { flags: "igm" })))).toBe("i«g»m");
    expect(() => fromPython("a", { flags: 2 })).toThrow(/flags/);
  });

  it.each([
    ["CharacterName", raw`[«\N{DASH}»]`],
    ["ConditionalInsideGroup", "(a«(?(1)b)»)+"],
    ["ScopedAsciiAtStart", raw`(?:)(?a:«\D»)`],
    ["ScopedAsciiAtStart", raw`((?a:«\W»))b`],
    ["ScopedAsciiAtStart", raw`(?a)(?u:_|«[\d-]»)`],
    ["BackreferenceInAtomicGroup", raw`«(?:(a|)\1*)++»b`],
    ["AtomicGroupTooLarge", "«(?>(?:a|ab){0,100000})»c"],
  ])("refuses with %s in %s", (kind, text) => {
    const error = thrownBy(() => fromPython(unmarked(text)).toDfa());
    expect([error.name, error.kind, marked(error)]).toEqual(["UnsupportedError", kind, text]);
  });
});
