import { LimitError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { Unspecified } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { Assignment } from "../assignment.js";
import { Decider, type Decision } from "../decide.js";
import { Model } from "../model.js";
import { Statistics } from "../statistics.js";
import { withDomains } from "./domains.js";
import { QuantifierElimination, type Remainder } from "./quantifiers.js";

const FIRST_WIDTH = 8n;
const UNBOUNDED =
  "a quantifier is supported only over an enumeration or a bounded range of integers, unless it asks for one example";

/** Decides assertions that the search takes as they are. */
export type Decide = (assertions: readonly ScriptTerm[]) => Decision;

/** A decision. A `sat` also has the assertions that the search was given, in which no quantifier is left to evaluate. */
export type ReducedDecision =
  | Exclude<Decision, { answer: "sat" }>
  | { readonly answer: "sat"; readonly solution: Assignment; readonly reduced: readonly ScriptTerm[] };

/** Whether some assertions are found to be contradictory, in a check of their own. Reaching a limit finds nothing. */
export function isRefuted(assertions: readonly ScriptTerm[], budget: Budget): boolean {
  const decide: Decide = (reduced) => new Decider(new Statistics(), budget).decide(reduced);
  try {
    return decideReduced(assertions, decide, budget).answer === "unsat";
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** Whether an assertion must go through `decideReduced`. */
export function needsReduction(assertion: ScriptTerm): boolean {
  return assertion.hasBound || assertion.hasEnumeration;
}

/**
 * Decides assertions that may have quantifiers and enumerations. A `sat` comes only from assertions that imply these, and
 * an `unsat` only from ones that these imply. The two meet as each `forall` is expanded further.
 */
export function decideReduced(assertions: readonly ScriptTerm[], decide: Decide, budget: Budget): ReducedDecision {
  const attempt = (width: bigint, assumesRest: boolean): [ReducedDecision, readonly Remainder[]] => {
    const elimination = new QuantifierElimination(width, assumesRest, budget);
    budget.tick(assertions.length);
    const reduced = assertions.map((assertion) => withDomains(elimination.eliminate(assertion), budget));
    const decision = decide(reduced);
    if (decision.answer === "sat") return [{ ...decision, reduced }, elimination.remainders];
    if (decision.answer === "unknown") return [decision, elimination.remainders];
    const used = new Set(decision.premises);
    return [{ answer: "unsat", premises: assertions.filter((_, i) => used.has(reduced[i])) }, elimination.remainders];
  };
  let uncovered: Remainder | undefined;
  const states = budget.states;
  try {
    for (let width = FIRST_WIDTH; ; width *= 2n) {
      budget.states = states;
      const [strong, left] = attempt(width, false);
      if (strong.answer === "sat" || left.length === 0) return strong;
      const [weak, remainders] = attempt(width, true);
      if (weak.answer !== "sat") return weak;
      const model = new Model(weak.solution, budget);
      uncovered = remainders.find(({ isCovered }) => isCovered !== undefined && model.evaluate(isCovered) === false);
      if (uncovered !== undefined) continue;
      const unbounded = remainders.find(({ isCovered }) => isCovered === undefined);
      if (unbounded === undefined && strong.answer === "unknown") return strong;
      return { answer: "unknown", obstacle: new Unspecified((unbounded ?? remainders[0]).quantifier, UNBOUNDED) };
    }
  } catch (error) {
    if (!(error instanceof LimitError) || uncovered === undefined) throw error;
    const reason = `the range of a quantifier was not covered when ${error.message}`;
    return { answer: "unknown", obstacle: new Unspecified(uncovered.quantifier, reason) };
  }
}
