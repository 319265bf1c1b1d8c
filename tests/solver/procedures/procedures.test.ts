import { describe, expect, it } from "vitest";
import { DECOMPOSITION } from "../../../src/solver/procedures/decomposition/decomposition.js";
import { NIELSEN } from "../../../src/solver/procedures/nielsen/nielsen.js";
import { SYNCHRONIZATION } from "../../../src/solver/procedures/synchronization.js";
import { findSolution } from "../../support/brute-force.mjs";
import { fuzzSettings } from "../../support/fuzz.js";
import { decideWith } from "./decide.js";
import { randomProcedureScript } from "./random-scripts.mjs";

const { seed, numRuns } = fuzzSettings(30);

/** A procedure, a kind of script, and whether it is to decide every script of that kind. */
const TRIALS = [
  [DECOMPOSITION, "concatenations", true],
  [DECOMPOSITION, "replacements", true],
  [DECOMPOSITION, "replaced lengths", false],
  [DECOMPOSITION, "substrings", false],
  [DECOMPOSITION, "images", false],
  [DECOMPOSITION, "equations", false],
  [DECOMPOSITION, "differences", false],
  [DECOMPOSITION, "numerals", false],
  [DECOMPOSITION, "correspondences", false],
  [NIELSEN, "quadratic", true],
  [NIELSEN, "quadratic with languages", false],
  [NIELSEN, "equations", false],
  [SYNCHRONIZATION, "one source", false],
  [SYNCHRONIZATION, "correspondences", false],
] as const;

describe("each procedure alone, against brute force", () => {
  for (const [procedure, kind, isComplete] of TRIALS) {
    it(`${procedure.name} on ${kind}`, () => {
      const answers = new Set();
      for (let run = 0; run < numRuns; run++) {
        const script = randomProcedureScript(seed * 1_000_003 + run, kind);
        const { answer, values, hasCases, premisesHold } = decideWith(
          procedure,
          script.assertions,
          isComplete ? undefined : 60_000,
        );
        answers.add(answer);
        if (premisesHold) expect(findSolution({ ...script, holds: premisesHold }), script.text).toBeUndefined();
        // The rewriter may leave no equation, and then Nielsen's transformation has nothing to do.
        if (answer === "passed" && procedure === NIELSEN && findSolution(script)) continue;
        if (answer === "unsat") expect(findSolution(script), script.text).toBeUndefined();
        else if (answer === "sat") expect(script.holds(values), script.text).toBe(true);
        else if (isComplete && !hasCases) expect(answer, script.text).toBe("sat");
      }
      expect([...answers]).toEqual(expect.arrayContaining(["sat", "unsat"]));
    });
  }
});
