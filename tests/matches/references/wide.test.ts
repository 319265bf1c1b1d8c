import { describe, expect, test } from "vitest";
import { Random } from "../../../src/core/random.js";
import {
  checkRules,
  compareMatches,
  findMatches,
  findOverlaps,
  fromPython,
  UnsupportedError,
} from "../../../src/index.js";
import { orRefusal } from "../../../src/pattern/meaning.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostFind, js, relationOf } from "../../support/host-matches.js";
import { textsOver } from "../../support/js-patterns.js";
import { hasPython, searchInPython } from "../../support/python-re.js";
import { wideEdit } from "../../support/wide-patterns.js";

const TEXTS = textsOver(["a", "b", " "], 4);
const RELATIONS = ["same", "groupsDiffer", "spansDiffer"];
const NO_CLOCK = { timeoutMs: Infinity };

function edits(dialect, cases) {
  const { seed, numRuns } = fuzzSettings(cases);
  const random = new Random(seed);
  return Array.from({ length: numRuns }, () => wideEdit(random, dialect));
}

describe("matching", () => {
  test("agrees with RegExp", () => {
    const texts = [...TEXTS, "aA bB Ab aB", "ab ab abab", "😀😀 😀", "\ud83d😀"];
    for (const [i, [source]] of edits("js", 120).entries()) {
      const pattern = js(source, ["", "i", "u", "iu"][i % 4]);
      for (const text of texts)
        expect(findMatches(pattern, text, { mode: "all" }), `${source} on ${text}`).toEqual(
          hostFind(pattern, text, "all"),
        );
    }
  });

  test.skipIf(!hasPython)("agrees with Python", () => {
    const jobs = edits("python", 120).map(([source], i) => ({
      source,
      flags: i % 3 ? "" : "i",
      texts: [...TEXTS, "aA bB", "ſs ſS"],
    }));
    for (const [i, results] of searchInPython(jobs).entries()) {
      const { source, flags, texts } = jobs[i];
      const [pattern, whole] = [{ dialect: "python", source, flags }, fromPython(source, { flags, whole: true })];
      for (const [at, text] of texts.entries()) {
        const found = { all: findMatches(pattern, text, { mode: "all" }), whole: whole.matches(text) };
        if (results[at]) expect(JSON.parse(JSON.stringify(found)), `${source} on ${text}`).toEqual(results[at]);
      }
    }
  });

  test("takes polynomial work where an engine takes exponential", () => {
    expect(findMatches(/^(a+)+\1b/, "a".repeat(80), { maxStates: 5000 })).toEqual([]);
    expect(findMatches(/^(?:(?=(\w*))(?:a|a))+\1b/, "a".repeat(80), { maxStates: 5000 })).toEqual([]);
  });

  test("keeps no captures for a failure that reads none", () => {
    expect(findMatches(/(\w+)\s\1/, `${"a".repeat(20_000)}! `, { maxStates: 20_000 })).toEqual([]);
  });
});

describe("comparing matches", () => {
  test("gives true witnesses and true proofs, and refuses few", () => {
    const pairs = edits("js", 100);
    const results = pairs.map((sources, i) => {
      const [patterns, mode] = [sources.map((source) => js(source)), ["first", "all", "sticky"][i % 3]];
      const result = orRefusal(() => compareMatches(...patterns, { ...NO_CLOCK, mode }));
      if (result instanceof UnsupportedError) return result;
      const relationOn = (text, index) =>
        relationOf(...patterns.map((pattern) => hostFind(pattern, text, mode, index)));
      if (result.relation !== "same")
        expect(relationOn(result.text, result.index), String(sources)).toBe(result.relation);
      const worse = TEXTS.find((text) => RELATIONS.indexOf(relationOn(text, 0)) > RELATIONS.indexOf(result.relation));
      expect(worse, String(sources)).toBeUndefined();
      return result;
    });
    expect(results.filter((result) => result instanceof UnsupportedError).length).toBeLessThan(pairs.length / 4);
  });

  test.each([
    [/<(\w+)>.*<\/\1>/, /<(\w+)>.*?<\/\1>/, "spansDiffer"],
    [/^( *)a(?:\n\1 +.+)*/, /^( *)a(?:\n\1 .+)*/, "same"],
    [/(a|b)(\w+)-\2/, /[ab](\w+)-\1/, "groupsDiffer"],
    [/(\W)(?:[^\\]|\\.)*?\1/s, /([^\w])(?:\\.|[^\\])*?\1/s, "same"],
    [/(\W).*?\1/s, /(\W)(?:(?!\1).)*\1/s, "same"],
    [/( *):(?!\n\1 +)/, /( *):(?!\n\1 )/, "same"],
  ])("%s against %s is %s", (left, right, relation) => {
    expect(compareMatches(left, right, NO_CLOCK).relation).toBe(relation);
  });

  test("refuses what has neither, and points at the backreference", () => {
    const ask = () => compareMatches(/^(a+)\1\1$/, /^(a+)\1{2}(?<=\1)$/, NO_CLOCK);
    expect(ask).toThrow(
      expect.objectContaining({ kind: "BackreferenceTooWide", reason: expect.stringContaining("neither a proof") }),
    );
  });
});

describe.each(["first", "longest"])("a lexer in which the %s match wins", (lexer) => {
  const rules = [/r(#*)".*?"\1/, /r#"a"#/, /<<(\w+)\n\1/, /<</, /r(#*)".*?"\1/];

  test("has its dead rules found", () => {
    const reports = checkRules(rules, { lexer, ...NO_CLOCK });
    expect(reports.map(({ example, shadowedBy }) => example ?? shadowedBy)).toEqual(['r""', [0], "<<a\na", "<<", [0]]);
  });

  test.each([
    [
      [/(.?)\1$/, /(.*)\1$/],
      ["aa", "aaaa"],
    ],
    [
      [/^([^ ])\1/, /^(.)\1/],
      ["aa", "  "],
    ],
  ])("has a token found for each of %s, though no bound leads to it", (list, examples) => {
    expect(checkRules(list, { lexer, ...NO_CLOCK }).map(({ example }) => example)).toEqual(examples);
  });

  test("has its overlaps found", () => {
    expect(findOverlaps(rules.slice(0, 2), { lexer, ...NO_CLOCK })).toEqual([{ left: 0, right: 1, example: 'r#"a"#' }]);
  });
});
