import { greatestCommonDivisor } from "../../smt/script/integers.js";

/** A sum of multiples of variables, as the coefficient of each. No coefficient is 0. */
export type LinearForm = Map<number, bigint>;

/** Adds to the coefficient of one variable. */
export function addTerm(form: LinearForm, variable: number, coefficient: bigint): void {
  const sum = (form.get(variable) ?? 0n) + coefficient;
  if (sum === 0n) form.delete(variable);
  else form.set(variable, sum);
}

/** Adds a multiple of `other` to `form`. */
export function addMultiple(form: LinearForm, factor: bigint, other: LinearForm): void {
  for (const [variable, coefficient] of other) addTerm(form, variable, factor * coefficient);
}

/** The greatest common divisor of the coefficients and `also`. */
export function contentOf(form: LinearForm, also = 0n): bigint {
  let divisor = also;
  for (const coefficient of form.values()) {
    if (divisor === 1n) break;
    divisor = greatestCommonDivisor(divisor, coefficient);
  }
  return divisor;
}

/** Divides every coefficient by one of their common divisors. */
export function divideForm(form: LinearForm, divisor: bigint): void {
  if (divisor !== 1n) for (const [variable, coefficient] of form) form.set(variable, coefficient / divisor);
}
