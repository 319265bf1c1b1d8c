import { describe, expect, it } from "vitest";
import { Random } from "../../src/core/random.js";
import { compare, fromJs, fromRust } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { textsOver } from "../support/js-patterns.js";

const whole = (source, flags = "") => fromJs(source, { flags, whole: true });

describe("combinators", () => {
  const SOURCES = [
    /a/,
    /^a*$/,
    /^.$/,
    /^.$/u,
    /^..$/,
    /^.+$/u,
    /\ba$/,
    /^(?!a)/,
    /^\ud83d$/,
    /\ude00/u,
    /^[^a]?$/,
    /(?<!a)$/,
    /^$/,
  ];
  const TEXTS = textsOver(["a", "-", "\ud83d", "\ude00"], 4);
  const cuts = (text) => Array.from({ length: text.length + 1 }, (_, at) => [text.slice(0, at), text.slice(at)]);

  /** A language, and what it means for a JavaScript string, where `+` joins code units. */
  function draw(random, depth) {
    if (depth === 0) {
      const source = SOURCES[random.below(SOURCES.length)];
      return [fromJs(source), (text) => source.test(text)];
    }
    const [[a, inA], [b, inB]] = [draw(random, depth - 1), draw(random, random.below(depth))];
    const inRounds = (text, rounds) =>
      rounds === 0 ? text === "" : cuts(text).some(([x, y]) => inA(x) && inRounds(y, rounds - 1));
    const choices = [
      () => [a.and(b), (text) => inA(text) && inB(text)],
      () => [a.or(b), (text) => inA(text) || inB(text)],
      () => [a.minus(b), (text) => inA(text) && !inB(text)],
      () => [a.not(), (text) => !inA(text)],
      () => [a.concat(b), (text) => cuts(text).some(([x, y]) => inA(x) && inB(y))],
      () => [a.concat(b), (text) => cuts(text).some(([x, y]) => inA(x) && inB(y))],
      () => [a.repeat(2, 3), (text) => inRounds(text, 2) || inRounds(text, 3)],
      () => [a.withLength(1, 2), (text) => inA(text) && [1, 2].includes([...text].length)],
    ];
    return choices[random.below(choices.length)]();
  }

  it("agree with their meaning on strings, surrogates at the seams included", () => {
    const { seed, numRuns } = fuzzSettings(200);
    const random = new Random(seed);
    for (let run = 0; run < numRuns; run++) {
      const [language, holds] = draw(random, 2);
      expect(
        TEXTS.filter((text) => language.matches(text) !== holds(text)),
        `run ${run}`,
      ).toEqual([]);
      const example = language.example();
      const shortest = Math.min(...TEXTS.filter(holds).map((text) => [...text].length));
      expect(example === undefined ? Infinity : [...example].length).toBeLessThanOrEqual(shortest);
      if (example !== undefined) expect(holds(example)).toBe(true);
    }
  });

  it("keep each part's anchors and lookarounds to that part", () => {
    expect(whole("a(?!b)").concat(/^b$/).matches("ab")).toBe(true);
    expect(
      whole("a")
        .concat(/^(?<=a)b$/)
        .isEmpty(),
    ).toBe(true);
    expect(
      fromJs(/^\ba\b$/)
        .repeat(2)
        .equals(/^aa+$/),
    ).toBe(true);
  });

  it("reverse by code points", () => {
    expect(fromJs(/abc/).reverse().equals(/cba/)).toBe(true);
    expect(
      fromJs(/(?<!a)b(?=cd)/)
        .reverse()
        .equals(/(?<=dc)b(?!a)/),
    ).toBe(true);
    expect(whole("a😀").reverse().example()).toBe("😀a");
  });

  it("reverse only strings whose reverse is a string of the same characters", () => {
    expect([...fromJs(/^😀$/).reverse().strings()]).toEqual(["😀"]);
    expect(fromJs(/😀/).reverse().equals(/😀/)).toBe(true);
    expect(whole("[\\ud83d][\\ude00]", "u").reverse().isEmpty()).toBe(true);
    const anything = fromJs("").reverse();
    expect(["a\ud83d", "\ude00😀", "\ude00\ud83d"].map((text) => anything.matches(text))).toEqual([true, true, false]);
  });

  it("join no halves of characters that an operand cannot be given", () => {
    const withLineFeed = fromRust("^[^\\n]*$").not();
    expect([withLineFeed.concat(withLineFeed).example(), withLineFeed.repeat(2).matches("😀")]).toEqual([
      "\n\n",
      false,
    ]);
  });

  it("can be chained 100,000 times", () => {
    const letter = whole("a");
    const chain = (extend) => Array.from({ length: 100_000 }).reduce(extend, letter);
    expect(chain((language) => language.concat(letter)).example()).toHaveLength(100_001);
    expect(chain((language) => language.or(letter)).equals(letter)).toBe(true);
  });
});

describe("predicates", () => {
  it("answer exactly", () => {
    expect([/a^/, /a/].map((pattern) => fromJs(pattern).isEmpty())).toEqual([true, false]);
    expect([/a?/, /^.*$/, /^.*$/s].map((pattern) => fromJs(pattern).isUniversal())).toEqual([true, false, true]);
    expect([/^a+$/, /a/].map((pattern) => whole("a{2}").isSubsetOf(pattern))).toEqual([true, true]);
    expect([/b/, /a/].map((pattern) => whole("a+").overlaps(pattern))).toEqual([false, true]);
    expect(fromRust("(?s)^.*$").isUniversal()).toBe(true);
  });

  it.each([
    [whole("a{4294967295}"), true],
    [whole("a{1000000}b*"), false],
    [fromJs(/^(?=.{1,100000000}$)\w+$/), true],
    [whole("(?=.{0,3}$)a*"), true],
    [whole("a*").minus(/aaa/), true],
    [whole("b|a*(?=c)"), true],
    [whole("b|(?:aa)*").minus(/^(?:aa)*$/), true],
    [whole("\\ud800*", "u").and(fromRust("")), true],
    [fromJs(/^a$/).not(), false],
  ])("know whether language %# is finite", (language, expected) => {
    expect(language.isFinite()).toBe(expected);
  });
});

describe("bad arguments", () => {
  it.each([
    [() => compare("a", /a/), /not "a"; read it with fromJs/],
    [() => fromJs("a", "i"), /options must be an object, not "i"/],
    [() => fromJs("a", { whole: 1 }), /whole must be true or false, not 1/],
    [() => fromJs("a").sample(1, null), /options must be an object, not null/],
    [() => fromJs(5), /pattern must be a string, not 5/],
    [() => fromJs(/a/).matches(undefined), /text must be a string, not undefined/],
    [() => fromJs(/a/).repeat(-1), /min must be a whole number from 0 up, not -1/],
    [() => fromJs(/a/).withLength(0, 1.5), /max must be a whole number from 0 up, not 1.5/],
    [() => fromJs(/a/).sample(1, { seed: 0.5 }), /seed must be a whole number, not 0.5/],
    [() => fromJs(/a/).strings({ maxStates: 0 }), /maxStates must be a number above 0/],
  ])("are named: case %#", (call, message) => {
    expect(call).toThrow(expect.objectContaining({ name: "ArgumentError", message: expect.stringMatching(message) }));
  });
});

it("gives right answers after a LimitError", () => {
  const language = whole("(?:a|b)*a(?:a|b){8}").minus(/aa/);
  const text = "bababababab";
  for (let maxStates = 1; maxStates < 200; maxStates += 7) {
    for (const ask of [
      (limits) => language.count({ ...limits, maxLength: 12 }),
      (limits) => language.matches(text, limits),
      (limits) => language.sample(3, limits),
    ]) {
      try {
        ask({ maxStates });
      } catch (error) {
        expect(error.name).toBe("LimitError");
      }
    }
  }
  expect(() => language.count({ maxStates: 5 })).toThrow(/limit of 5 states/);
  expect([language.matches(text), language.matches(`${text}b`), language.matches(text.slice(0, -1))]).toEqual([
    false,
    true,
    true,
  ]);
  expect(language.count({ maxLength: 9 })).toBe(34n);
});
