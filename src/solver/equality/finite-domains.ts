import type { CharSet } from "../../engine/terms/char-set.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { conjunctsOfFormula, type Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { Substitution } from "../rewriting/substitution.js";

const MAX_DOMAIN = 16;

/**
 * The same formula, with a case for each value wherever it compares two variables that it asserts to be among a few
 * characters, as the elements of an enumeration are. One variable's value then rules out another's by a clause.
 */
export function expandFiniteDomains(make: Rewriter, formula: Expr): Expr {
  const domains = new Map<Expr, CharSet>();
  for (const { operator, operands } of conjunctsOfFormula(formula)) {
    const language = operator === "str.in_re" && operands[0].operator === "variable" ? operands[1].language : undefined;
    if (language?.kind === "chars" && language.set.intervals.size <= MAX_DOMAIN) domains.set(operands[0], language.set);
  }
  if (domains.size < 2) return formula;

  const valuesOf = (variable: Expr): Expr[] =>
    (domains.get(variable) as CharSet).intervals
      .ranges()
      .flatMap(({ start, end }) =>
        Array.from({ length: end - start + 1 }, (_, i) => make.literal(SmtString.fromCode(start + i))),
      );
  const compared = new Set<Expr>();
  const expanded = new Substitution(make, ({ operator, operands }) => {
    if (operator !== "=" || !operands.every((operand) => domains.has(operand))) return undefined;
    for (const operand of operands) compared.add(operand);
    return make.any(
      valuesOf(operands[0]).map((value) => make.all(operands.map((operand) => make.equal(operand, value)))),
    );
  }).apply(formula);
  const choices = [...compared].map((variable) =>
    make.any(valuesOf(variable).map((value) => make.equal(variable, value))),
  );
  return make.all([...choices, expanded]);
}
