import { type Expr, subexprsOf } from "./expr.js";
import type { Rewriter } from "./rewriter.js";

/** The formulas in the smallest groups that share no variable. */
export function groupByVariables(make: Rewriter, formulas: readonly Expr[]): Expr[][] {
  const leaders = new Map<Expr, Expr>();
  const leaderOf = (expr: Expr): Expr => {
    let leader = expr;
    while (leaders.has(leader)) leader = leaders.get(leader) as Expr;
    if (leader !== expr) leaders.set(expr, leader);
    return leader;
  };
  for (const expr of subexprsOf(formulas)) {
    make.store.budget.tick(8 * expr.operands.length);
    for (const operand of expr.operands) {
      if (!operand.isLiteral && leaderOf(operand) !== leaderOf(expr)) leaders.set(leaderOf(expr), leaderOf(operand));
    }
  }
  const groups = new Map<Expr, Expr[]>();
  for (const formula of formulas) {
    const leader = leaderOf(formula);
    if (groups.has(leader)) groups.get(leader)?.push(formula);
    else groups.set(leader, [formula]);
  }
  return [...groups.values()];
}
