import { describe, expect, test } from "vitest";
import { Budget } from "../../../src/core/limits.js";
import { Model } from "../../../src/solver/model.js";
import { STRATEGY } from "../../../src/solver/strategy/strategy.js";
import { findSolution } from "../../support/brute-force.mjs";
import { fuzzSettings } from "../../support/fuzz.js";
import { seededDraw } from "../../support/random-scripts.mjs";
import { randomTheoryScript } from "../../support/random-theory-scripts.mjs";
import { PLANTED_DECLARATIONS, plantedFormulas } from "./planted-scripts.mjs";
import { assertionsOf, decideBy } from "./run.js";

const { seed, numRuns } = fuzzSettings(40);
const seeds = Array.from({ length: numRuns }, (_, run) => Math.abs(seed % 1_000_003) * 1009 + run);
const STEPS = 150_000;

describe("a script with a planted solution is never refuted, and each model holds", () => {
  const scripts = seeds.map((each) =>
    plantedFormulas(each)
      .map((formula) => `(assert ${formula})`)
      .join("\n"),
  );
  const strategies = [
    ...STRATEGY.map((step) => [`by ${step.name} alone`, [step]]),
    ["by all steps together", STRATEGY],
  ];
  test.each(strategies)("%s", (_, strategy) => {
    let models = 0;
    for (const script of scripts) {
      const assertions = assertionsOf(`${PLANTED_DECLARATIONS} ${script}`);
      const { answer, solution } = decideBy(strategy, assertions, strategy === STRATEGY ? 4 * STEPS : STEPS);
      expect(answer, script).not.toBe("unsat");
      if (answer !== "sat") continue;
      const model = new Model(solution, new Budget({ timeoutMs: Infinity }));
      expect(
        assertions.map((each) => model.evaluate(each)),
        script,
      ).toEqual(assertions.map(() => true));
      models++;
    }
    if (strategy === STRATEGY) expect(models).toBeGreaterThan(scripts.length / 2);
  });
});

test.each(STRATEGY.map((step) => [step.name, step]))("with %s switched off, no refutation is wrong", (_, step) => {
  const strategy = STRATEGY.filter((other) => other !== step);
  const scripts = seeds.map(randomTheoryScript);
  const refuted = scripts.filter(({ text }) => decideBy(strategy, assertionsOf(text), STEPS).answer === "unsat");
  for (const script of refuted) expect(findSolution(script), script.text).toBeUndefined();
  expect(refuted.length).toBeGreaterThan(0);
});

test("a table is refuted by its rows exactly if none meets the claim", () => {
  const strategy = STRATEGY.filter(({ name }) => name === "regular" || name === "tables");
  const answers = seeds.map((each) => {
    const draw = seededDraw(each);
    const word = (length: number): string => Array.from({ length }, () => "abc"[draw(3)]).join("");
    const [rows, ending, length] = [Array.from({ length: 40 }, () => word(1 + draw(4))), word(2), 2 + draw(3)];
    const table = rows.reduceRight((rest, row, i) => `(ite (= key ${i}) "${row}" ${rest})`, '""');
    const script = `(declare-const key Int) (declare-const s String) (declare-const value String)
      (assert (= value ${table})) (assert (= value (str.++ s "${ending}"))) (assert (= (str.len value) ${length}))`;
    const { answer } = decideBy(strategy, assertionsOf(script), STEPS);
    const hasRow = rows.some((row) => row.endsWith(ending) && row.length === length);
    expect(answer === "unsat", script).toBe(!hasRow);
    return hasRow;
  });
  expect(new Set(answers).size).toBe(2);
});

test("the premises of a refutation are among the assertions, and are contradictory by themselves", () => {
  const assertions = assertionsOf(`(declare-const x String) (declare-const y String) (declare-const z String)
    (assert (str.contains z "a")) (assert (and (str.prefixof x y) (str.prefixof y x))) (assert (distinct x y))`);
  const { premises } = decideBy(STRATEGY, assertions, STEPS);
  expect(premises).toEqual(assertions.slice(1));
  expect(decideBy(STRATEGY, premises, STEPS).answer).toBe("unsat");
});

test("a strategy with no step for a script names an assertion", () => {
  const assertions = assertionsOf("(declare-const x String) (declare-const y String) (assert (distinct x y))");
  expect(decideBy(STRATEGY.slice(0, 1), assertions, STEPS).obstacle.term).toBe(assertions[0]);
});
