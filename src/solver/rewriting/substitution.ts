import type { Value } from "../../smt/script/operations.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Expr } from "./expr.js";
import type { Rewriter } from "./rewriter.js";

/** A value for every variable. */
export type Valuation = (variable: Expr) => Value;

/** The least value of a variable's sort. */
export function plainValueOf({ store }: Rewriter, { sort }: Expr): Value {
  if (sort === "String") return SmtString.EMPTY;
  return sort === "RegLan" ? store.none : sort === "Int" && 0n;
}

/** The substitution that evaluates terms. */
export function substitutionOf(make: Rewriter, valuation: Valuation): Substitution {
  return new Substitution(make, (expr) => (expr.operator === "variable" ? make.literal(valuation(expr)) : undefined));
}

/** Whether formulas evaluate to true. */
export function holds(make: Rewriter, formulas: readonly Expr[], valuation: Valuation): boolean {
  const values = substitutionOf(make, valuation);
  return formulas.every((formula) => values.apply(formula) === make.true);
}

/** Replaces parts of terms, and rewrites what is around them. With a literal for every variable, it evaluates. */
export class Substitution {
  readonly #make: Rewriter;
  readonly #replace: (expr: Expr) => Expr | undefined;
  readonly #results = new Map<Expr, Expr>();

  /** `replace` is asked once about each term, from the outside in. What it returns is not looked into. */
  constructor(make: Rewriter, replace: (expr: Expr) => Expr | undefined) {
    this.#make = make;
    this.#replace = replace;
  }

  /** The term with its parts replaced. */
  apply(expr: Expr): Expr {
    if (expr.isLiteral) return expr;
    let result = this.#results.get(expr);
    if (result === undefined) {
      result = this.#replace(expr) ?? this.#rebuild(expr);
      this.#results.set(expr, result);
    }
    return result;
  }

  #rebuild(expr: Expr): Expr {
    const make = this.#make;
    const operands: Expr[] = [];
    make.store.budget.tick(4 + expr.operands.length);
    for (const operand of expr.operands) operands.push(this.apply(operand));
    if (operands.every((operand, i) => operand === expr.operands[i])) return expr;
    switch (expr.operator) {
      case "+":
        return make.sum(operands, expr.coefficients, expr.offset);
      case "not":
        return make.not(operands[0]);
      case "=":
        return make.equal(operands[0], operands[1]);
      default:
        return make.apply(expr.operator, operands);
    }
  }
}
