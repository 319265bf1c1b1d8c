import type { Expr } from "./expr.js";

/** `offset` plus each summand times its coefficient. The summands are in order of `id`, and no coefficient is 0. */
export interface Sum {
  readonly summands: readonly Expr[];
  readonly coefficients: readonly bigint[];
  readonly offset: bigint;
}

/** A number as a sum. */
export function constantSum(offset: bigint): Sum {
  return { summands: [], coefficients: [], offset };
}

/** `left + factor · right`, in time linear in their sizes. */
export function addSums(left: Sum, factor: bigint, right: Sum): Sum {
  const offset = left.offset + factor * right.offset;
  if (right.summands.length === 0 || factor === 0n)
    return { summands: left.summands, coefficients: left.coefficients, offset };
  const summands: Expr[] = [];
  const coefficients: bigint[] = [];
  for (let i = 0, j = 0; i < left.summands.length || j < right.summands.length; ) {
    const a = i < left.summands.length ? left.summands[i].id : Infinity;
    const b = j < right.summands.length ? right.summands[j].id : Infinity;
    const summand = a < b ? left.summands[i] : right.summands[j];
    let coefficient = a <= b ? left.coefficients[i++] : 0n;
    if (b <= a) coefficient += factor * right.coefficients[j++];
    if (coefficient === 0n) continue;
    summands.push(summand);
    coefficients.push(coefficient);
  }
  return { summands, coefficients, offset };
}
