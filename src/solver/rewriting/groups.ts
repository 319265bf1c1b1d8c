import { UnionFind } from "../union-find.js";
import { type Expr, subexprsOf } from "./expr.js";
import type { Rewriter } from "./rewriter.js";

/** The formulas in the smallest groups that share no variable. */
export function groupByVariables(make: Rewriter, formulas: readonly Expr[]): Expr[][] {
  const numbers = new Map([...subexprsOf(formulas)].map((expr, number) => [expr, number]));
  const classes = new UnionFind(numbers.size);
  for (const [{ operands }, number] of numbers) {
    make.store.budget.tick(8 * operands.length);
    for (const operand of operands) if (!operand.isLiteral) classes.union(number, numbers.get(operand) as number);
  }
  return classes.group(formulas, (formula) => numbers.get(formula) as number);
}
