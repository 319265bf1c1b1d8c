import type { Expr } from "../rewriting/expr.js";
import { type CaseMap, caseMapOf } from "../rewriting/letter-case.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { between, within } from "./characters.js";

/** What the character at one position of a `str.to_lower` or `str.to_upper` is, if the string has that position. */
export function caseLemma(make: Rewriter, result: Expr, index: Expr): Expr {
  const [text] = result.operands;
  const { first, last, shift } = caseMapOf(result.operator) as CaseMap;
  const [before, after] = [make.code(text, index), make.code(result, index)];
  return make.implies(
    within(make, index, make.length(text)),
    make.ite(
      between(make, before, first, last),
      make.equal(after, make.plus(before, BigInt(shift))),
      make.equal(after, before),
    ),
  );
}
