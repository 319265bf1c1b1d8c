import type { CharSet } from "../../engine/terms/char-set.js";
import type { Expr } from "../rewriting/expr.js";
import type { Integer, Rewriter } from "../rewriting/rewriter.js";

/** The axioms speak of each character of a string that can be no longer than this. */
const MAX_SPELLED_LENGTH = 2n;

/** Whether a string is short enough for its axioms to leave nothing to `Refinement`. */
export function isSpelledOut({ max }: Expr): boolean {
  return max !== undefined && max <= MAX_SPELLED_LENGTH;
}

/** Every position that a string of bounded length can have. */
export function positionsOf({ max }: Expr): bigint[] {
  return Array.from({ length: Number(max) }, (_, position) => BigInt(position));
}

/** `0 ≤ position < end` */
export function within(make: Rewriter, position: Integer, end: Integer): Expr {
  return make.and(make.atMost(0n, position), make.below(position, end));
}

/** `first ≤ value ≤ last` */
export function between(make: Rewriter, value: Expr, first: number, last: number): Expr {
  return make.and(make.atMost(BigInt(first), value), make.atMost(value, BigInt(last)));
}

/** That a code point is in a set: between its ends, and in none of its gaps. */
export function codeIn(make: Rewriter, code: Expr, { intervals }: CharSet): Expr {
  const ranges = intervals.ranges();
  if (ranges.length === 0) return make.false;
  const gaps = ranges.slice(1).map(({ start }, i) => make.not(between(make, code, ranges[i].end + 1, start - 1)));
  return make.all([between(make, code, ranges[0].start, ranges[ranges.length - 1].end), ...gaps]);
}
