import { absolute } from "../../smt/script/integers.js";
import type { Value } from "../../smt/script/operations.js";
import type { SmtString } from "../../smt/values/smt-string.js";
import type { FormulaSearch } from "../arithmetic/formula-search.js";
import { congruenceLemma } from "../equality/lemmas.js";
import { atomOf, type Expr, variablesIn } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { Substitution } from "../rewriting/substitution.js";
import type { LemmaSink } from "./lemma.js";
import { digitsLemma, magnitudeLemma } from "./numerals.js";
import { tangentLemma } from "./products.js";
import { isRecursiveReplacement, unfoldReplacement } from "./replacement.js";

/** The value that the search and the filling have given to a term of any sort but a regex, or to a variable. */
export type Evaluation = (expr: Expr) => Value;

/** Whether a term's axioms leave some of its meaning to `Applications`. */
export function isUnderdefined(term: Expr): boolean {
  return term.operator === "*" || term.operator === "str.to_int" || isRecursiveReplacement(term);
}

/** Checks functions on the values of their operands. Where one fails, the search learns more of its meaning. */
export class Applications {
  readonly #make: Rewriter;
  readonly #search: FormulaSearch;
  readonly #unfolded = new Set<Expr>();

  constructor(make: Rewriter, search: FormulaSearch) {
    this.#search = search;
    this.#make = make;
  }

  /** Each application is a term that `isUnderdefined`, or a true literal whose regex has variables. */
  check(applications: readonly Expr[], evaluate: Evaluation, learn: LemmaSink): void {
    const make = this.#make;
    const hasValue = ({ sort, operator }: Expr): boolean =>
      sort === "String" || sort === "Int" || operator === "variable";
    const values = new Substitution(make, (expr) => (hasValue(expr) ? make.literal(evaluate(expr)) : undefined));
    const byOperands = new Map<string, Expr>();
    for (const application of applications) {
      const { operator, operands } = atomOf(application);
      const literals = operands.map((operand) => values.apply(operand));
      const assumed =
        application.sort === "Bool" ? make.literal(application.operator !== "not") : values.apply(application);
      if (make.apply(operator, literals) !== assumed) this.#refine(application, evaluate, learn);
      if (application.sort === "Bool") continue;
      const key = `${operator} ${literals.map(({ id }) => id)}`;
      const twin = byOperands.get(key);
      if (twin === undefined) byOperands.set(key, application);
      else if (values.apply(twin) !== assumed)
        learn(
          "congruence",
          [],
          congruenceLemma(make, { operands, result: application }, { operands: twin.operands, result: twin }),
        );
    }
  }

  #refine(application: Expr, evaluate: Evaluation, learn: LemmaSink): void {
    const make = this.#make;
    const { operator, operands } = application;
    if (operator === "*") {
      const [a, b] = operands.map((factor) => evaluate(factor) as bigint);
      learn("product-tangent", [], tangentLemma(make, application, a, b));
      if (!this.#unfolded.has(application)) learn("product-tangent", [], tangentLemma(make, application, 1n, 1n));
      this.#unfolded.add(application);
      // A tangent is exact while one factor stays at its point. Left to itself, the search moves both.
      const held = [make.equal(operands[0], a), make.equal(operands[1], b)];
      this.#search.prefer([
        ...(absolute(a) <= absolute(b) ? held : held.reverse()),
        ...operands.map((factor) => make.equal(factor, 1n)),
      ]);
    } else if (operator === "str.to_int") {
      const { length } = evaluate(operands[0]) as SmtString;
      for (const count of [length - 1, length])
        learn("numeral-magnitude", [], magnitudeLemma(make, application, count));
      learn("numeral-digits", [], digitsLemma(make, application, length));
    } else if (!atomOf(application).operands[1].isLiteral && atomOf(application).operands[1].sort === "RegLan") {
      this.#fixRegex(application, evaluate, learn);
    } else if (!this.#unfolded.has(application)) {
      learn("replacement-unfolding", [], unfoldReplacement(make, application));
      this.#unfolded.add(application);
    }
  }

  /** Where the variables of its regex have their present values, an application is that of a constant regex. */
  #fixRegex(application: Expr, evaluate: Evaluation, learn: LemmaSink): void {
    const make = this.#make;
    const variables = variablesIn([atomOf(application).operands[1]]);
    if (variables.length === 0 || variables.some(({ sort }) => sort === "RegLan")) return;
    const values = new Substitution(make, (expr) =>
      variables.includes(expr) ? make.literal(evaluate(expr)) : undefined,
    );
    const areFixed = make.all(variables.map((variable) => make.equal(variable, values.apply(variable))));
    const instance = values.apply(application);
    if (application.sort === "Bool") learn("regex-instance", [application], make.implies(areFixed, instance));
    else learn("regex-instance", [], make.implies(areFixed, make.equal(application, instance)));
  }
}
