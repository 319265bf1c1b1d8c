import { describe, expect, test } from "vitest";
import type { FoundPattern } from "../../src/files/found.js";
import { verbatim } from "../../src/files/text/quoting.js";
import { RULE_NAMES } from "../../src/lint/names.js";
import { usageOf } from "../../src/lint/uses.js";
import { Linter } from "../../src/service/linter.js";

const PLACE = { start: 0, end: 0 };

/** A pattern that is the whole text of its file. */
function patternOf(source: string, facts: Partial<FoundPattern> = {}): FoundPattern {
  const range = { start: 0, end: source.length };
  const parts = [{ ...range, value: source, quoting: verbatim(/\n/) }];
  return { dialect: "js", source, flags: "", uses: ["first"], parts, ...range, ...facts };
}

const lint = (source: string, facts?: Partial<FoundPattern>, rules = RULE_NAMES) =>
  new Linter({}).lint(source, [patternOf(source, facts)], { rules, fixes: true });
const rulesOf = (source: string, facts?: Partial<FoundPattern>) =>
  lint(source, facts).findings.map(({ finding }) => finding.rule);

test("the search for a fix is a step of its own, which a copy of the finding can start", () => {
  const source = "^(?:a+)+$";
  const [bare] = new Linter({}).lint(source, [patternOf(source)], { rules: RULE_NAMES }).findings;
  expect(bare.finding.fix).toBeUndefined();
  expect(new Linter({}).withFix(source, structuredClone(bare))).toEqual(lint(source).findings[0]);
  expect(lint(source).findings[0].edits).toHaveLength(1);
});

test("a rule that is off leaves nothing undecided", () => {
  expect(lint("^(\\w+) \\1(?:a|a)", {}, []).open).toEqual([]);
  expect(lint("a^|a^", {}, ["dead-alternative"])).toEqual({ findings: [], open: [], doubts: [] });
});

describe("a fix", () => {
  const unsafe = (source: string, facts?: Partial<FoundPattern>) => lint(source, facts).findings[0].unsafe;

  test("is safe only where every use and the engine are known", () => {
    expect(unsafe("a|ab")).toBeUndefined();
    expect(unsafe("a|ab", { escape: { ...PLACE, reason: "it is exported" } })).toContain("it is exported");
    expect(unsafe("a|ab", { whyAssumed: "nothing says" })).toContain("nothing says");
    expect(unsafe("a|ab", { mayBeAnchored: true })).toContain("whole text");
  });

  test.each([
    ["^😀|(?<!.)(?!.)(?!^)", "su", "surrogate pair"],
    ["^(?:[^a]b|[^a]b)+$", "v", "negated class"],
    ["[\\w--k]|a", "iv", "set operation"],
    ["(?i:x|[a-k]|x)", "", "the i flag"],
  ])("of /%s/%s is unsafe, since V8 departs from the standard", (source, flags, reason) => {
    expect(unsafe(source, { flags })).toContain(reason);
  });

  test.each([
    ["^😀|(?<!.)(?!.)(?!^)", "s"],
    ["[^a]|b", "u"],
    ["\\b(?:a|a)", "v"],
  ])("of /%s/%s is safe", (source, flags) => {
    expect(lint(source, { flags }).findings[0]).toMatchObject({ edits: [{}], unsafe: undefined });
  });

  test.each([
    ["python", "^\\s*.*$", "^\\s*+.*$", expect.stringContaining("Python 3.11")],
    ["python", "^(?>x)\\s*.*$", "^(?>x)\\s*+.*$", undefined],
    ["python", "^(?:a+)+$", "^(?:a+)$", undefined],
    ["java", "\\b(?:a|a)", "\\b(?:a)", expect.stringContaining("Java 19")],
    ["java", "(?U)\\b(?:a|a)", "(?U)\\b(?:a)", undefined],
  ] as const)("in %s of %s is safe only if older releases run %s alike", (dialect, source, fixed, unsafe) => {
    const runs = [{ ...PLACE, use: "first", reads: "groups" }] as const;
    expect(lint(source, { dialect, runs }).findings[0]).toMatchObject({ finding: { fix: { source: fixed } }, unsafe });
  });
});

describe("a pattern is judged as it is used", () => {
  const python = (...uses: FoundPattern["uses"]) => ({ dialect: "python", uses }) as const;

  test.each([
    ["^a", "start"],
    ["\\Aa", "start"],
    ["^a$", "whole"],
    ["(?m)^a|^b\\Z", "whole"],
  ] as const)("the anchors of %s only repeat the use %s", (source, use) => {
    expect(rulesOf(source, python(use))).toEqual([]);
  });

  test("an anchor that a search would not need either is a finding", () => {
    expect(rulesOf("^^a", python("start"))).toEqual(["useless-assertion", "useless-assertion"]);
    expect(rulesOf("\\ba", python("start"))).toEqual(["useless-assertion"]);
  });

  test.each(["js", "go", "rust", "python"] as const)("%s takes a whole text", (dialect) => {
    expect(rulesOf("a|ab", { dialect, uses: ["whole"] })).toEqual([]);
    expect(rulesOf("a|ab", { dialect, uses: ["start"] })).toEqual(["dead-alternative"]);
  });

  test("a run from a given place counts every place", () => {
    const run = { ...PLACE, use: "start", reads: "test" } as const;
    expect(rulesOf("(?<=a)b", usageOf([run], undefined, []))).toEqual(["never-matches"]);
    expect(rulesOf("(?<=a)b", usageOf([{ ...run, from: "given" }], undefined, []))).toEqual([]);
  });

  test("a piece has no finding that what follows it could undo, and says that it was judged alone", () => {
    const piece = (piece: "seen" | "possible") => ({ escape: { ...PLACE, reason: "", piece } });
    expect(rulesOf("in|int", piece("seen"))).toEqual([]);
    for (const [source, facts] of [
      ["a|a", piece("seen")],
      ["in|int", piece("possible")],
    ] as const)
      expect(lint(source, facts).findings[0].notes).toEqual([expect.stringContaining("judged alone")]);
  });
});

describe("an assumed engine", () => {
  const assumed = { dialect: "rust", whyAssumed: "nothing says" } as const;

  test("is doubted where another would find a fault", () => {
    const message = expect.stringMatching(/read as Rust.*JavaScript.*exponential/);
    expect(lint("^([a-f]+ ?)*;$", assumed).doubts).toMatchObject([{ cause: "engine", message }]);
    expect(lint("^([a-f]+ ?)*;$", { dialect: "rust" }).doubts).toEqual([]);
    expect(lint("^[a-f]+$", assumed).doubts).toEqual([]);
  });

  test("is doubted where a limit leaves another's verdict undecided", () => {
    const source = "^(?:[ab]*a[ab]{12})+$";
    const request = { rules: ["exponential-backtracking"] } as const;
    const { doubts, open } = new Linter({ maxStates: 200 }).lint(source, [patternOf(source, assumed)], request);
    expect([open, doubts]).toMatchObject([
      [],
      [{ cause: "undecided", message: expect.stringContaining("JavaScript") }],
    ]);
  });

  test("is named beside a finding that another would not have", () => {
    expect(lint("\\w|é", assumed).findings[0].notes).toEqual([expect.stringContaining("In JavaScript")]);
    expect(lint("a|a", assumed).findings[0].notes).toEqual([]);
  });
});

test("another dialect's syntax is told of", () => {
  expect(lint("[[:upper:]]").doubts).toMatchObject([{ cause: "syntax", message: expect.stringContaining("POSIX") }]);
});

describe("many findings of one pattern", () => {
  test("equal alternatives are one finding, with one fix", () => {
    const { findings } = lint(`x(?:${"(?:a|b)|c|".repeat(100)}d)`);
    expect(findings.map(({ finding }) => finding.spans.length)).toEqual([10, 10]);
    expect(findings[0].finding.message).toContain("in 99 places");
    expect(findings[0].finding.fix?.source).toBe(`x(?:(?:a|b)|${"c|".repeat(100)}d)`);
  });

  test("equal texts under other flags, or with groups, are judged one by one", () => {
    const { findings } = lint("a|a|(?i)b|a", { dialect: "rust" });
    expect(findings.map(({ finding }) => finding.fix?.source)).toEqual(["a|(?i)b|a"]);
    expect(rulesOf("(a)|(a)|(a)")).toHaveLength(2);
  });

  test("they are capped, and the last says so", () => {
    const { findings } = lint(`a|${Array.from({ length: 30 }, (_, at) => `a${at}`).join("|")}`);
    expect(findings).toHaveLength(20);
    expect(findings[19].finding.message).toContain("left out");
  });
});
