import type { Expr, ExprOperator } from "./expr.js";
import type { Rewriter } from "./rewriter.js";

/** A way to simplify the uses of some functions. The tests check on random terms that each keeps the value. */
export interface Rule {
  /** What statistics count it as. */
  readonly name: string;
  readonly law: string;
  readonly operators: readonly ExprOperator[];
  /** A simpler term with the same value, or `undefined` if the rule does not fit. The operands are in normal form. */
  apply(make: Rewriter, operands: readonly Expr[], operator: ExprOperator): Expr | undefined;
}
