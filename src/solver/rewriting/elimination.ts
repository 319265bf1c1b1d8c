import { atomOf, conjunctsOfFormula, type Expr, variablesIn } from "./expr.js";
import type { Rewriter } from "./rewriter.js";
import { Substitution } from "./substitution.js";

/** A variable, and a term without it that it equals. */
export type Binding = readonly [variable: Expr, body: Expr];

/** The ways to read a formula as the value of a variable. */
function bindingsOf(make: Rewriter, formula: Expr): Binding[] {
  const { operator, operands } = formula;
  if (atomOf(formula).operator === "variable") return [[atomOf(formula), make.literal(operator !== "not")]];
  if (operator === "=" && operands[0].sort === "String")
    return [
      [operands[1], operands[0]],
      [operands[0], operands[1]],
    ];
  if (operator !== "<=") return [];
  // A sum of lengths that is at most 0.
  const { min, summands, coefficients } = operands[0];
  const isEmpty = ({ operator }: Expr, i: number): boolean => operator === "str.len" && coefficients[i] > 0n;
  return min === 0n ? summands.filter(isEmpty).map((length) => [length.operands[0], make.empty]) : [];
}

/**
 * Replaces each variable to which a conjunct of the formula gives a value, until there is none. A binding's body may
 * hold the variables of later ones.
 */
export function eliminateVariables(make: Rewriter, formula: Expr): { formula: Expr; bindings: Binding[] } {
  const bindings: Binding[] = [];
  for (;;) {
    // In one pass, no variable is both replaced and in a body.
    const [bodies, used] = [new Map<Expr, Expr>(), new Set<Expr>()];
    for (const [variable, body] of conjunctsOfFormula(formula).flatMap((conjunct) => bindingsOf(make, conjunct))) {
      if (variable.operator !== "variable" || bodies.has(variable) || used.has(variable)) continue;
      const inside = variablesIn([body]);
      make.store.budget.tick(8 * (1 + inside.length + body.depth));
      if (inside.some((each) => each === variable || bodies.has(each))) continue;
      for (const each of inside) used.add(each);
      bodies.set(variable, body);
      bindings.push([variable, body]);
    }
    if (bodies.size === 0) return { formula, bindings };
    formula = new Substitution(make, (expr) => bodies.get(expr)).apply(formula);
  }
}
