import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";

/**
 * The product `x · y` lies above or below its tangent plane at a point (a, b), by the sign of `(x - a) · (y - b)`. So it
 * is exact where either factor has its value at the point.
 */
export function tangentLemma(make: Rewriter, product: Expr, a: bigint, b: bigint): Expr {
  const [x, y] = product.operands;
  const excess = make.sum([product, x, y], [1n, -b, -a], a * b);
  const hasSign = (term: Expr, sign: bigint): Expr => make.atMost(0n, make.sum([term], [sign]));
  const quadrant = (xSign: bigint, ySign: bigint): Expr =>
    make.implies(
      make.and(hasSign(make.minus(x, a), xSign), hasSign(make.minus(y, b), ySign)),
      hasSign(excess, xSign * ySign),
    );
  return make.and(quadrant(1n, 1n), quadrant(1n, -1n), quadrant(-1n, 1n), quadrant(-1n, -1n));
}
