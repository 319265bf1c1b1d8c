import { expect, test } from "vitest";
import { Random } from "../../../src/core/random.js";
import { checkRules, compare, findOverlaps, fromJs, UnsupportedError } from "../../../src/index.js";
import { orRefusal } from "../../../src/pattern/meaning.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { textsOver } from "../../support/js-patterns.js";
import { wideEdit } from "../../support/wide-patterns.js";

const TEXTS = textsOver(["a", "b", " "], 5);
const NO_CLOCK = { timeoutMs: Infinity };

function edits(cases) {
  const { seed, numRuns } = fuzzSettings(cases);
  const random = new Random(seed);
  return Array.from({ length: numRuns }, (_, i) =>
    wideEdit(random, "js").map((source) => new RegExp(source, i % 5 ? "" : "i")),
  );
}

function expectTrue({ onlyLeft, onlyRight, both }, [left, right], texts) {
  for (const [witness, inLeft, inRight] of [
    [onlyLeft, true, false],
    [onlyRight, false, true],
    [both, true, true],
  ]) {
    const fits = (text) => left.test(text) === inLeft && right.test(text) === inRight;
    expect(
      witness === undefined ? !texts.some(fits) : fits(witness),
      `${left} ${right} on ${witness ?? texts.find(fits)}`,
    ).toBe(true);
  }
}

test("compare gives true witnesses and true proofs, and refuses few", () => {
  const pairs = edits(60);
  const decided = pairs.filter((pair) => {
    const result = orRefusal(() => compare(...pair, NO_CLOCK));
    if (!(result instanceof UnsupportedError)) expectTrue(result, pair, TEXTS);
    return !(result instanceof UnsupportedError);
  });
  expect(decided.length).toBeGreaterThan(pairs.length * 0.6);
});

test("compare refuses nothing under a length", () => {
  const texts = TEXTS.filter(({ length }) => length <= 3);
  for (const pair of edits(30)) {
    const short = pair.map((pattern) => fromJs(pattern).and(/^[abc ]{0,3}$/));
    expectTrue(compare(...short, NO_CLOCK), pair, texts);
  }
});

test.each([
  [/^(~+)a\1$/, /^~+a~+$/, "subset"],
  [/<<(\w+\b)[\s\S]*?^[ \t]*\1/m, /<<(\w+)[\s\S]*?^\s*\1/m, "subset"],
  [/^(\W).*\1/s, /^(\W)(?:(?!\1).)*\1/s, "equivalent"],
  [/^(\w+) \1$/, /^(\w+) (?!\1$)\w+$/, "refused"],
  [/^(.)\1$/, /^(.)\1$/u, "subset"],
])("%s against %s is %s", (left, right, relation) => {
  expect(orRefusal(() => compare(left, right, NO_CLOCK)).relation ?? "refused").toBe(relation);
});

test("samples and examples match, and a seed repeats them", () => {
  for (const [pattern] of edits(25)) {
    const samples = orRefusal(() => fromJs(pattern).sample(4, { seed: 1, ...NO_CLOCK }));
    if (!(samples instanceof UnsupportedError))
      expect(
        samples.filter((text) => !pattern.test(text)),
        String(pattern),
      ).toEqual([]);
  }
  const draw = () => fromJs(/^(\w{2,}) \1$/).sample(20, { seed: 1, minLength: 7, maxLength: 11, unique: true });
  expect(new Set(draw()).size).toBe(20);
  expect(draw()).toEqual(draw());
  expect(draw().filter((text) => !/^(\w{3,5}) \1$/.test(text))).toEqual([]);
  expect(fromJs(/^(?!.*(.)\1)[a-z]{8}$/).example()).toMatch(/^(?!.*(.)\1)[a-z]{8}$/);
});

test("unique samples are all that there are, if they are too few", () => {
  expect(
    fromJs(/^(.+)\1$/)
      .sample(9, { alphabet: "ab", maxLength: 4, unique: true })
      .sort(),
  ).toEqual(["aa", "aaaa", "abab", "baba", "bb", "bbbb"]);
  expect(fromJs(/^(a+)\1$/).sample(3, { minLength: 3, maxLength: 3 })).toEqual([]);
});

test("Boolean operations keep a wide language, and the others refuse it", () => {
  const doubled = fromJs(/^(a+)\1$/);
  expect(["aa", "aaa", "b"].map((text) => doubled.not().or(/b/).matches(text))).toEqual([false, true, true]);
  expect([...doubled.strings({ maxLength: 5 })]).toEqual(["aa", "aaaa"]);
  for (const ask of [() => doubled.count(), () => doubled.toRust(), () => doubled.concat(/a/), () => doubled.toDfa()]) {
    expect(ask).toThrow(expect.objectContaining({ kind: "BackreferenceTooWide" }));
  }
});

test("rules with backreferences are checked", () => {
  const rules = [/^(\w+) \1$/, /^(\d+) \1$/, /^a a$/, /^\w+ \w+$/];
  expect(checkRules(rules, NO_CLOCK).map(({ example, shadowedBy }) => example ?? shadowedBy)).toEqual([
    "a a",
    [0],
    [0],
    "a b",
  ]);
  expect(findOverlaps(rules.slice(1, 3))).toEqual([]);
});
