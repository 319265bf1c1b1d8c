import type { FormulaSearch } from "../arithmetic/formula-search.js";
import { atomOf, conjunctsOfFormula, type Expr } from "../rewriting/expr.js";
import { groupByVariables } from "../rewriting/groups.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { Substitution } from "../rewriting/substitution.js";

/** Formulas that the search has made true, and that share no variable with any others that it has. */
export interface Case {
  readonly premises: readonly Expr[];
  /** Their conjunction as a list, with each `ite` replaced by the branch that they choose. */
  literals(): readonly Expr[];
}

/** The literals by which the search satisfies a formula, as far as it has got, in groups that share no variable. */
export function casesOf(make: Rewriter, search: Pick<FormulaSearch, "isChosen">, formula: Expr): Case[] {
  const premises: Expr[] = [];
  const branches = new Map<Expr, Expr>();
  const seen = new Set([formula]);
  for (const expr of seen) {
    const { operator, operands, sort } = expr;
    make.store.budget.tick(4 + operands.length);
    let parts = operands;
    if (operator === "ite") {
      const condition = [operands[0], make.not(operands[0])].find((side) => search.isChosen(side));
      if (condition !== undefined) branches.set(expr, operands[condition === operands[0] ? 1 : 2]);
      parts = condition === undefined ? [] : [condition, branches.get(expr) as Expr];
    } else if (sort === "Bool" && operator !== "and") {
      const option =
        operator === "or" && !expr.isArithmetic ? operands.find((each) => search.isChosen(each)) : undefined;
      if (option === undefined && !expr.isLiteral) premises.push(expr);
      parts = option ? [option] : operator === "or" ? [] : atomOf(expr).operands;
    }
    for (const part of parts) seen.add(part);
  }
  const resolution: Substitution = new Substitution(make, (expr) => {
    const branch = branches.get(expr);
    return branch && resolution.apply(branch);
  });
  // The premises that choose a branch share its condition's variables with the `ite`, and so are in the same group.
  return groupByVariables(make, premises).map((group) => ({
    premises: group,
    literals: () => conjunctsOfFormula(make.all(group.map((premise) => resolution.apply(premise)))),
  }));
}
