import type { Value } from "../../smt/script/operations.js";
import { atomOf, conjunctsOfFormula, type Expr, variablesIn } from "./expr.js";
import { MAX_DEPTH } from "./expr-table.js";
import { Facts, sharedZerosOf } from "./facts.js";
import type { Rewriter } from "./rewriter.js";
import { plainValueOf, Substitution, substitutionOf } from "./substitution.js";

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
  if (operator === "or") return sharedZerosOf(make, formula).flatMap((sum) => solutionsOf(make, sum));
  if (operator !== "<=") return [];
  // A sum of lengths that is at most 0.
  const { min, summands, coefficients } = operands[0];
  const isEmpty = ({ operator }: Expr, i: number): boolean => operator === "str.len" && coefficients[i] > 0n;
  return min === 0n ? summands.filter(isEmpty).map((length) => [length.operands[0], make.empty]) : [];
}

/** The ways to solve `sum = 0` for a summand. */
function solutionsOf(make: Rewriter, sum: Expr): Binding[] {
  return sum.summands.flatMap((summand, i): Binding[] => {
    const coefficient = sum.coefficients[i];
    const isSolvable = summand.operator === "variable" && coefficient * coefficient === 1n;
    return isSolvable ? [[summand, make.sum([summand, sum], [1n, -coefficient])]] : [];
  });
}

/**
 * Replaces each variable to which a conjunct of the formula gives a value, and simplifies each conjunct by the others,
 * until nothing changes. A binding's body may hold the variables of later ones.
 */
export function eliminateVariables(make: Rewriter, formula: Expr): { formula: Expr; bindings: Binding[] } {
  const bindings: Binding[] = [];
  for (;;) {
    // In one pass, no variable is both replaced and in a body.
    const [bodies, used] = [new Map<Expr, Expr>(), new Set<Expr>()];
    const facts = new Facts(make, formula);
    const candidates = [
      ...conjunctsOfFormula(formula).flatMap((conjunct) => bindingsOf(make, conjunct)),
      ...facts.zeros().flatMap((sum) => solutionsOf(make, sum)),
    ];
    for (const [variable, body] of candidates) {
      if (variable.operator !== "variable" || bodies.has(variable) || used.has(variable)) continue;
      if (body.depth > 0 && formula.depth + body.depth > MAX_DEPTH / 4) continue;
      const inside = variablesIn([body]);
      make.store.budget.tick(8 * (1 + inside.length + body.depth));
      if (inside.some((each) => each === variable || bodies.has(each))) continue;
      for (const each of inside) used.add(each);
      bodies.set(variable, body);
      bindings.push([variable, body]);
    }
    const simpler =
      bodies.size === 0 ? facts.simplify() : new Substitution(make, (expr) => bodies.get(expr)).apply(formula);
    if (simpler === formula) return { formula, bindings };
    formula = simpler;
  }
}

/** Gives some variables the values of their bodies, all at once. A variable in a body that has none gets a plain one. */
export function assign(make: Rewriter, solution: Map<Expr, Value>, bindings: readonly Binding[]): Map<Expr, Value> {
  for (const each of variablesIn(bindings.map(([, body]) => body))) {
    if (!solution.has(each)) solution.set(each, plainValueOf(make, each));
  }
  const values = substitutionOf(make, (variable) => solution.get(variable) as Value);
  const results = bindings.map(([variable, body]) => [variable, values.apply(body).value] as const);
  for (const [variable, value] of results) solution.set(variable, value ?? plainValueOf(make, variable));
  return solution;
}
