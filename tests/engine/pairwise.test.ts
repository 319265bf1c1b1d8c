import { describe, expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { Random } from "../../src/core/random.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { lower } from "../../src/engine/lower.js";
import { simplifyPairwise } from "../../src/engine/search/pairwise.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { fromJs } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { naiveAccepts } from "../support/naive-matcher.js";
import { allTexts, ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

it("keeps the language of a difference of wide intersections", () => {
  const { seed, numRuns } = fuzzSettings(600);
  const random = new Random(seed);
  const texts = allTexts(THEMES.letters.letters, 3);
  let simplified = 0;
  for (let run = 0; run < numRuns; run++) {
    const generator = new ExpressionGenerator(random);
    const pool = Array.from({ length: 6 }, () => ({ ...generator.pattern(2), anchoredEnd: false, codeUnits: false }));
    const some = () => ({
      kind: "intersection",
      items: Array.from({ length: 3 }, () => pool[random.below(pool.length)]),
    });
    const window = { kind: "repeat", body: { kind: "chars", set: THEMES.letters.sets[run % 8] }, min: 1, max: 3 };
    const extras = [window, { kind: "complement", body: generator.pattern(2) }].filter(() => random.below(2));
    const expression = { kind: "intersection", items: [some(), { kind: "complement", body: some() }, ...extras] };
    const store = new TermStore(new Budget());
    const term = lower(store, expression);
    const simpler = simplifyPairwise(store, term);
    if (simpler !== term) simplified++;
    const wrong = texts.filter((text) => accepts(store, simpler, text) !== naiveAccepts(expression, text));
    expect(wrong, showExpression(expression)).toEqual([]);
  }
  expect(simplified).toBeGreaterThan(numRuns / 6);
});

describe("thirty lookaheads, whose product has a billion states", () => {
  const rules = [..."abcdefghijklmnopqrstuvwxyz0123"].map((letter) => `(?=.*${letter})`);
  const limits = { maxStates: 100_000 };
  const allOf = (...lookaheads) => fromJs(`^${lookaheads.join("")}`, { flags: "su" });

  it.each([0, 15, 30])("are empty when two more, from place %i, contradict each other", (place) => {
    const clash = (other) => allOf(...rules.toSpliced(place, 0, "(?=.*##)", other));
    expect(clash("(?=#?(?:[^#]#?)*$)").isEmpty(limits)).toBe(true);
    expect(clash("(?=#{0,2}(?:[^#]#{0,2})*$)").isEmpty(limits)).toBe(false);
  });

  it("imply a thirty-first that follows from one of them", () => {
    const [stronger, weaker] = ["(?=.*#(?:##)*!)", "(?=.*#!)"].map((rule) => allOf(...rules, rule));
    expect(stronger.isSubsetOf(weaker, limits)).toBe(true);
    expect(weaker.isSubsetOf(allOf(...rules, "(?=.*##!)"), limits)).toBe(false);
  });
});
