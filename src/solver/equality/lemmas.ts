import { remember } from "../../core/remember.js";
import type { Expr } from "../rewriting/expr.js";
import type { Application } from "../rewriting/importer.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import type { Substitution } from "../rewriting/substitution.js";

/** That equal operands give equal results, for two uses of one function (Ackermann's lemma). */
export function congruenceLemma(
  make: Rewriter,
  left: Omit<Application, "symbol">,
  right: Omit<Application, "symbol">,
): Expr {
  const areEqual = left.operands.map((operand, i) => make.equal(operand, right.operands[i]));
  return make.implies(make.all(areEqual), make.equal(left.result, right.result));
}

/** The lemmas that some values break by giving a declared function two results on the same operands. */
export function brokenCongruences(make: Rewriter, applications: readonly Application[], values: Substitution): Expr[] {
  const byOperands = new Map<string, Application[]>();
  const lemmas: Expr[] = [];
  for (const application of applications) {
    const { symbol, operands, result } = application;
    make.store.budget.tick(8 + operands.length);
    const twins = remember(byOperands, `${symbol.id} ${operands.map((operand) => values.apply(operand).id)}`, () => []);
    const twin = twins.findLast((other) => values.apply(other.result) !== values.apply(result));
    make.store.budget.tick(twins.length);
    if (twin !== undefined) lemmas.push(congruenceLemma(make, application, twin));
    twins.push(application);
  }
  return lemmas;
}
