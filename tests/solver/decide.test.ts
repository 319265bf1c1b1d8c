import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../src/solver/index.js";
import { findFault, findSolution } from "../support/brute-force.mjs";
import { fuzzSettings } from "../support/fuzz.js";
import { randomScript } from "../support/random-scripts.mjs";
import { randomTheoryScript } from "../support/random-theory-scripts.mjs";

const seeds = fc.noBias(fc.noShrink(fc.nat()));

test("the regular fragment: every script is decided, as the naive semantics has it", () => {
  const seen = new Set<string>();
  const property = fc.property(seeds, (seed) => {
    const script = randomScript(seed);
    const { answers, output } = solve(`${script.text}(get-model)`, { checkModels: true });
    seen.add(answers[0]);
    expect(findFault(script, output), script.text).toBeUndefined();
  });
  fc.assert(property, fuzzSettings(400));
  expect([...seen].sort()).toEqual(["sat", "unsat"]);
});

test("the whole theory: no answer is wrong, nearly all scripts are decided, and so is each with a small solution", () => {
  const counts = { sat: 0, unsat: 0, unknown: 0 };
  const property = fc.property(seeds, (seed) => {
    const script = randomTheoryScript(seed);
    const { answers, output } = solve(`${script.text}(get-model)`, { maxStates: 20_000 });
    counts[answers[0]]++;
    expect(findFault(script, output), script.text).toBeUndefined();
    if (answers[0] === "unknown") expect(findSolution(script), script.text).toBeUndefined();
  });
  fc.assert(property, fuzzSettings(400));
  const total = counts.sat + counts.unsat + counts.unknown;
  expect(Math.min(counts.sat, counts.unsat) / total).toBeGreaterThan(0.3);
  expect(counts.unknown / total).toBeLessThan(0.03);
});
