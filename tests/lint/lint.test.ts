import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ArgumentError, LimitError, lint, PatternError, UnsupportedError } from "../../src/index.js";
import { Inspection } from "../../src/lint/inspection.js";
import { RULE_NAMES } from "../../src/lint/names.js";
import { fuzzSettings } from "../support/fuzz.js";
import { hostAccepts, patternsOver, textsOver } from "../support/js-patterns.js";

const rust = (source) => ({ dialect: "rust", source });
const python = (source, flags = "") => ({ dialect: "python", source, flags });

/** For each finding of a rule, the text at fault and the fixed source. */
function found(rule, pattern, options?) {
  const at = ({ spans: [{ start, end }] }) => pattern.source.slice(start.offset, end.offset);
  return lint(pattern, options).flatMap((finding) =>
    finding.rule === rule ? [[at(finding), finding.fix?.source]] : [],
  );
}

describe("never-matches", () => {
  test.each([/^(?=.*\d)[a-z]+$/, /(?:a|a)+\b\w^/, rust("a^b"), { dialect: "go", source: "a$b" }, python("(?>a*)a")])(
    "is the only finding of %o",
    (pattern) => expect(lint(pattern).map(({ rule }) => rule)).toEqual(["never-matches"]),
  );

  test("a sticky pattern may match at any index", () => {
    expect(lint(/(?<=a)b/y)).toEqual([]);
    expect(lint(/(?<=a)b/y, { mode: "first" })).toMatchObject([{ rule: "never-matches" }]);
  });
});

describe("dead-alternative", () => {
  test.each([
    [/in|int/, [["int", "in"]]],
    [/(?:in|int)\b/, []],
    [/a|[ab]/, []],
    [/a|a|b/, [["a", "a|b"]]],
    [/^(?:a|b)*b$/, []],
    [/x^|y/, [["x^", "y"]]],
    [/a|a(?:b|c)/, [["a(?:b|c)", "a"]]],
    [/a|(ab)/, [["(ab)", undefined]]],
    [/(?:a?|)b/, [["", "(?:a?)b"]]],
    [/(?!a|ab)./, [["ab", "(?!a)."]]],
    [/(?=a|[ab])./, []],
    [/(['"])(?:\1|")\1/, []],
    [rust("a|a(?i)b|c"), [["a(?i)b", undefined]]],
    [python("(?<=a|a)b"), [["a", "(?<=a)b"]]],
  ])("in %o", (pattern, expected) => expect(found("dead-alternative", pattern)).toEqual(expected));

  test("is not said of one in a lookaround that keeps the pattern fast, or fixes would undo each other", () => {
    expect(lint(/<(?<!<(?:\\.|[^\n<>\\])+?)(?:\\.|[^\n<>\\])*>/)).toEqual([]);
  });

  test("depends on the mode", () => {
    expect(found("dead-alternative", /^|b/)).toEqual([["b", "^"]]);
    expect(found("dead-alternative", /^|b/g)).toEqual([]);
    expect(found("dead-alternative", python("|b"), { mode: "all" })).toEqual([]);
  });

  test("shows what is matched instead", () => {
    expect(lint(/in|int/)).toMatchObject([{ example: "int", message: expect.stringContaining('in "int" is "in"') }]);
  });

  test("is found among more alternatives than are marked at once, with few states", () => {
    const words = Array.from({ length: 600 }, (_, n) => `w${n};`);
    expect(found("dead-alternative", new RegExp([...words, "w7;x"].join("|")), { maxStates: 50_000 })).toHaveLength(1);
  });
});

describe("useless-assertion", () => {
  test.each([
    [/^(?=.*\d)\d{4}$/, [["(?=.*\\d)", "^\\d{4}$"]]],
    [/a\b-/, [["\\b", "a-"]]],
    [/a(?:\b)?/, [["\\b", "a(?:)?"]]],
    [/(?=a)?b/, [["(?=a)", "b"]]],
    [/(?=)/, [["(?=)", "(?:)"]]],
    [/(a)\1(?!x)0/, [["(?!x)", "(a)\\1(?:)0"]]],
    [/(?=(a))a/, []],
    [
      /^^a/,
      [
        ["^", "^a"],
        ["^", "^a"],
      ],
    ],
    [/\ba\b/, []],
  ])("in %o", (pattern, expected) => expect(found("useless-assertion", pattern)).toEqual(expected));

  test("is not said of one that keeps the pattern fast", () => {
    expect(lint(/\b\w+\(/)).toEqual([]);
    expect(found("useless-assertion", rust("\\b\\w+\\("))).toEqual([["\\b", "\\w+\\("]]);
  });
});

describe("backtracking", () => {
  test("has an input, and a fix that lints clean", () => {
    const finding = lint(/^(?:a+)+$/).find(({ rule }) => rule === "exponential-backtracking");
    expect(finding.example).toMatch(/^a{8}/);
    expect(lint(new RegExp(finding.fix.source, finding.fix.flags))).toEqual([]);
  });

  test("counts the scan, unless the pattern is tried at one place", () => {
    expect(lint(/\s+$/)).toMatchObject([
      { rule: "polynomial-backtracking", message: expect.stringContaining("quadratic") },
    ]);
    expect(lint(/\s+$/, { mode: "sticky" })).toEqual([]);
    expect(lint(rust("\\s+$"))).toEqual([]);
  });
});

describe("uses", () => {
  const verdict = (pattern, ...uses) => {
    const inspection = new Inspection({ ...pattern, uses }, undefined);
    const { findings, error } = inspection.verdict(RULE_NAMES);
    return { findings: findings.map((finding) => inspection.withRemedy(finding)), error };
  };
  const rules = (pattern, ...uses) => verdict(pattern, ...uses).findings.map(({ rule }) => rule);

  test("a finding holds in all of them, and slowness in any", () => {
    expect(rules(python("a|ab"), "start")).toEqual(["dead-alternative"]);
    expect(rules(python("a|ab"), "all", "whole")).toEqual([]);
    expect(rules(python("(?<=a)b"), "start")).toEqual(["never-matches"]);
    expect(rules(python("\\s+x"), "start")).toEqual([]);
    expect(rules(python("\\s+x"), "start", "all")).toEqual(["polynomial-backtracking"]);
  });

  test("the anchors of a call stay out of spans and fixes", () => {
    const source = "(?x) (?:a+)+ b # comment";
    const [{ spans, fix }] = verdict(python(source), "whole").findings;
    expect(source.slice(spans[0].start.offset, spans[0].end.offset)).toContain("a+");
    expect(verdict(python(fix.source, fix.flags), "whole")).toEqual({ findings: [] });
    expect(fix.source).not.toContain("\\A");
  });
});

test("what cannot be decided is an error, and never an empty result", () => {
  expect(() => lint(/^(?:(?:aa)+|(a+)\1)$/)).toThrow(UnsupportedError);
  expect(() => lint(/^(?=(?:a{7})+$)(?:a{11})+$/, { maxStates: 50 })).toThrow(LimitError);
  expect(() => lint(rust("("))).toThrow(PatternError);
  expect(() => lint("a")).toThrow(ArgumentError);
  expect(() => lint(/a/, { mode: "some" })).toThrow(ArgumentError);
});

test("RegExp confirms every finding and fix on random patterns", () => {
  const texts = textsOver(["a", "b", " "], 4);
  const matchesOf = (source, flags) => {
    const regex = new RegExp(source, `${flags}d`);
    const inText = (text) => (flags === "g" ? [...text.matchAll(regex)] : [regex.exec(text) ?? {}]);
    return JSON.stringify(texts.map((text) => inText(text).map((match) => match.indices)));
  };
  const seen = new Set();
  const patterns = patternsOver(["a", "b", "[ab]", " ", "^", "$", "\\b"], 1).filter((each) => hostAccepts(each, ""));
  const property = fc.property(patterns, fc.constantFrom("", "g"), (source, flags) => {
    const expected = matchesOf(source, flags);
    for (const { rule, spans, fix } of lint({ dialect: "js", source, flags })) {
      const [before, after] = [source.slice(0, spans[0].start.offset), source.slice(spans[0].start.offset)];
      seen.add(rule);
      if (fix) expect(matchesOf(fix.source, fix.flags)).toBe(expected);
      if (rule === "never-matches") expect(expected).not.toMatch(/\d/);
      if (rule === "dead-alternative") expect(matchesOf(`${before}(?!)${after}`, flags)).toBe(expected);
    }
  });
  fc.assert(property, fuzzSettings(100));
  expect([...seen]).toEqual(expect.arrayContaining(["never-matches", "dead-alternative", "useless-assertion"]));
});
