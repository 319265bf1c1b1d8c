import { LimitError } from "../../core/errors.js";

/** The most decimal digits that an integer may have. Arithmetic on longer ones could outlast any time limit. */
const MAX_INTEGER_DIGITS = 100_000;

/** Throws a `LimitError` if an integer of this many digits is too long. */
export function checkDigitCount(digits: number): void {
  if (digits <= MAX_INTEGER_DIGITS) return;
  const reason = `an integer is longer than the limit of ${MAX_INTEGER_DIGITS} digits`;
  throw new LimitError(reason, "integerDigits", MAX_INTEGER_DIGITS);
}

/** About how many decimal digits `value` has, and 0 if it fits a machine word. */
export function estimateDigits(value: bigint): number {
  return BigInt.asIntN(64, value) === value ? 0 : Math.floor(value.toString(16).length * Math.log10(16));
}

/** `abs`. */
export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** `mod`: never negative. The divisor must not be 0. */
export function modulo(dividend: bigint, divisor: bigint): bigint {
  const remainder = dividend % divisor;
  return remainder < 0n ? remainder + absolute(divisor) : remainder;
}

/** `div`: the quotient that goes with `modulo`, so it rounds down if the divisor is positive. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return (dividend - modulo(dividend, divisor)) / divisor;
}

/** The greatest common divisor, which is never negative. */
export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return absolute(left);
}
