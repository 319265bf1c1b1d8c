import type { Budget } from "../../core/limits.js";
import { absolute, divide, estimateDigits } from "../../smt/script/integers.js";
import { addMultiple, addTerm, contentOf, divideForm, type LinearForm } from "./linear-form.js";

/** `form = constant` */
export interface LinearEquation {
  readonly form: LinearForm;
  readonly constant: bigint;
}

/** A rational combination of the equations: so many times each, by its index, over a positive denominator. */
interface Combination {
  readonly multiples: LinearForm;
  denominator: bigint;
}

/**
 * A form with whole coefficients to which the equations give a fractional value, which proves that they have no
 * solution in integers. `undefined` if they have one. They must have a rational solution. The proof uses as few of
 * the equations, from the first on, as it can.
 *
 * Euclid's algorithm changes the variables, by steps that map integers onto integers, until an equation has a
 * coefficient of 1 or -1. That variable is then eliminated. Such steps keep the common divisor of an equation's
 * coefficients, so one that is found in the new variables also holds in the old.
 */
export function findFractionalForm(equations: readonly LinearEquation[], budget: Budget): LinearForm | undefined {
  const rows = equations.map(({ form, constant }, index) => ({
    origin: { multiples: new Map([[index, 1n]]), denominator: 1n },
    form: new Map(form),
    constant,
  }));
  for (const [index, row] of rows.entries()) {
    const divisor = contentOf(row.form);
    if (divisor === 0n) continue;
    row.origin.denominator *= divisor;
    if (row.constant % divisor !== 0n) return fractionalPartOf(row.origin, equations);
    divideForm(row.form, divisor);
    row.constant /= divisor;
    for (;;) {
      const [pivot, least] = [...row.form].reduce((a, b) => (absolute(b[1]) < absolute(a[1]) ? b : a));
      const holders = rows.filter(({ form }, at) => at >= index && form.has(pivot));
      budget.tick(rows.length + holders.length * row.form.size * (4 + estimateDigits(least)));
      if (absolute(least) === 1n) {
        for (const other of holders.slice(1)) {
          const factor = -least * (other.form.get(pivot) as bigint);
          addMultiple(other.form, factor, row.form);
          other.origin = plusMultiple(other.origin, factor, row.origin);
          other.constant += factor * row.constant;
        }
        break;
      }
      for (const [variable, coefficient] of [...row.form]) {
        if (variable === pivot) continue;
        for (const { form } of holders) addTerm(form, variable, -(coefficient / least) * (form.get(pivot) as bigint));
      }
    }
  }
  return undefined;
}

function plusMultiple(sum: Combination, factor: bigint, other: Combination): Combination {
  const multiples: LinearForm = new Map();
  addMultiple(multiples, other.denominator, sum.multiples);
  addMultiple(multiples, factor * sum.denominator, other.multiples);
  const divisor = contentOf(multiples, sum.denominator * other.denominator);
  divideForm(multiples, divisor);
  return { multiples, denominator: (sum.denominator * other.denominator) / divisor };
}

/**
 * The combination's form, less whole multiples of the equations. Those have whole values, so the value stays fractional.
 * Proofs are drawn from earlier proofs, and without this their coefficients can grow with each one.
 */
function fractionalPartOf({ multiples, denominator }: Combination, equations: readonly LinearEquation[]): LinearForm {
  const form: LinearForm = new Map();
  for (const [index, multiple] of multiples) {
    const nearest = divide(2n * multiple + denominator, 2n * denominator);
    addMultiple(form, multiple - nearest * denominator, equations[index].form);
  }
  divideForm(form, contentOf(form));
  return form;
}
