import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { absolute, divide } from "../../smt/script/integers.js";
import type { Expr, Range } from "./expr.js";

type End = bigint | undefined;

const LAST_CODE = /* @__PURE__ */ BigInt(MAX_SMT_CHARACTER);
/** No bound is worked out for a number of more digits. */
const MAX_DIGITS = 40n;

const plus = (a: End, b: End): End => (a === undefined || b === undefined ? undefined : a + b);
const times = (a: End, factor: bigint): End => (a === undefined || factor === 1n ? a : a * factor);
const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** The range of `offset` plus each summand times its coefficient, which is 1 if there are none. */
function rangeOfSum(summands: readonly Expr[], coefficients: readonly bigint[] | undefined, offset: bigint): Range {
  let [min, max]: End[] = [offset, offset];
  for (let i = 0; i < summands.length; i++) {
    const [summand, factor] = [summands[i], coefficients?.[i] ?? 1n];
    min = plus(min, times(factor > 0n ? summand.min : summand.max, factor));
    max = plus(max, times(factor > 0n ? summand.max : summand.min, factor));
  }
  return [min, max];
}

/** Bounds on the value of an integer, or on the length of a string, from those of its operands. */
export function rangeOf(expr: Expr): Range {
  const [first, second, third] = expr.operands;
  switch (expr.operator) {
    case "literal": {
      const size = expr.text === undefined ? expr.offset : BigInt(expr.text.length);
      return [size, size];
    }
    case "+":
      return rangeOfSum(expr.summands, expr.coefficients, expr.offset);
    case "str.++":
      return rangeOfSum(expr.operands, undefined, 0n);
    case "ite": {
      const hull = (a: End, b: End, pick: typeof lesser): End =>
        a === undefined || b === undefined ? undefined : pick(a, b);
      return [hull(second.min, third.min, lesser), hull(second.max, third.max, greater)];
    }
    case "div": {
      const divided = (end: End): End => (end === undefined ? end : divide(end, second.offset));
      return second.isLiteral && second.offset > 0n ? [divided(first.min), divided(first.max)] : [undefined, undefined];
    }
    case "mod":
      return second.isLiteral && second.offset !== 0n ? [0n, absolute(second.offset) - 1n] : [undefined, undefined];
    case "str.len":
    case "str.to_lower":
    case "str.to_upper":
    case "str.rev":
      return [first.min, first.max];
    case "str.substr": {
      const room = second.min !== undefined && second.min > 0n ? plus(first.max, -second.min) : first.max;
      const max = room === undefined || third.max === undefined ? (room ?? third.max) : lesser(room, third.max);
      return [0n, max === undefined ? max : greater(0n, max)];
    }
    case "str.replace":
      return [lesser(first.min as bigint, third.min as bigint), plus(first.max, third.max)];
    case "str.indexof":
      return [-1n, first.max];
    case "str.to_int":
      return [-1n, first.max !== undefined && first.max <= MAX_DIGITS ? 10n ** first.max - 1n : undefined];
    case "str.to_code":
      return [-1n, LAST_CODE];
    case "code":
      return [0n, LAST_CODE];
    case "str.from_code":
      return [0n, 1n];
    case "str.from_int":
      return [0n, first.max === undefined ? undefined : BigInt(`${first.max}`.length)];
    default:
      return [expr.sort === "String" ? 0n : undefined, undefined];
  }
}
