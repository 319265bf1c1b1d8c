import { refuted, solved } from "../result.js";
import { assign, eliminateVariables } from "../rewriting/elimination.js";
import { conjunctsOfFormula, type Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { Problem } from "./problem.js";
import type { ProblemResult } from "./procedure.js";

/** Replaces the variables that the literals define, and decides what is left. An `unsat` rests on all the literals. */
export function decideWithoutDefined(
  make: Rewriter,
  literals: readonly Expr[],
  decide: (rest: Problem) => ProblemResult,
): ProblemResult {
  const { formula, bindings } = eliminateVariables(make, make.all(literals));
  const result = formula === make.false ? refuted([]) : decide(new Problem(make, conjunctsOfFormula(formula)));
  if (result.answer !== "sat") return result.answer === "unsat" ? refuted(literals) : result;
  return solved(bindings.reduceRight((values, binding) => assign(make, values, [binding]), new Map(result.solution)));
}
