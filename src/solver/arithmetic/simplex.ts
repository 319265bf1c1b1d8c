import type { Budget } from "../../core/limits.js";
import { absolute, divide, estimateDigits } from "../../smt/script/integers.js";
import type { Literal } from "../search/sat-solver.js";
import { addTerm, contentOf, divideForm, type LinearForm } from "./linear-form.js";

/** A limit on a variable, and the literal that imposes it. One that always holds has none. */
export interface Bound {
  readonly value: bigint;
  readonly reason: Literal | undefined;
}

/** `denominator · basic = form`, in lowest terms. The denominator is positive, and `form` has no basic variable. */
interface Row {
  basic: number;
  denominator: bigint;
  readonly form: LinearForm;
}

/** After this many pivots in one check, variables are chosen by Bland's rule, which cannot cycle. */
const FREE_PIVOTS = 50;
/** Coefficients that take the memory of one state of a `Budget`. */
const COEFFICIENTS_PER_STATE = 2;

/**
 * Finds rational values within bounds, by the simplex method as Dutertre and de Moura adapt it to a search: bounds
 * come and go, and the tableau stays. Bounds are integers, so a variable that is not basic has an integer value, and
 * no fraction is ever stored. A sum has a row only while it needs one: most have no bound for most of the time.
 */
export class Simplex {
  readonly lower: (Bound | undefined)[] = [];
  readonly upper: (Bound | undefined)[] = [];
  readonly #budget: Budget;
  /** By variable: its value times its denominator, its row if it is basic, and else the rows that hold it. */
  readonly #numerators: bigint[] = [];
  readonly #rows: (Row | undefined)[] = [];
  readonly #columns: Set<Row>[] = [];
  /** By variable: the sum of other variables that it is, if it is one. */
  readonly sums: (LinearForm | undefined)[] = [];
  readonly #isSetAside: boolean[] = [];
  /** Holds every basic variable that is out of bounds. */
  readonly #suspects = new Set<number>();
  #coefficients = 0;
  #chargedCoefficients = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** A new variable without bounds. */
  addVariable(value: bigint): number {
    this.#budget.addStates(2);
    this.lower.push(undefined);
    this.upper.push(undefined);
    this.#rows.push(undefined);
    this.sums.push(undefined);
    this.#isSetAside.push(false);
    this.#columns.push(new Set());
    return this.#numerators.push(value) - 1;
  }

  /** A new variable that equals a sum of some that are not sums. */
  addSum(form: LinearForm): number {
    const variable = this.addVariable(0n);
    this.sums[variable] = form;
    this.#isSetAside[variable] = true;
    return variable;
  }

  /** The value of a sum of variables that are not sums. The denominator is positive. */
  evaluate(form: LinearForm): [numerator: bigint, denominator: bigint] {
    let [numerator, denominator] = [0n, 1n];
    this.#budget.tick(form.size);
    for (const [variable, coefficient] of form) {
      const scale = this.#denominatorOf(variable);
      const share = coefficient * this.#numerators[variable];
      if (scale === denominator) numerator += share;
      else [numerator, denominator] = [numerator * scale + share * denominator, denominator * scale];
    }
    return [numerator, denominator];
  }

  /** The value, rounded down, of a variable that is not a sum, has a bound or is in a support. */
  floorOf(variable: number): bigint {
    const denominator = this.#denominatorOf(variable);
    return denominator === 1n ? this.#numerators[variable] : divide(this.#numerators[variable], denominator);
  }

  /** Whether the value of a variable that is not a sum is an integer. */
  isWhole(variable: number): boolean {
    const denominator = this.#denominatorOf(variable);
    return denominator === 1n || this.#numerators[variable] % denominator === 0n;
  }

  /** The variables on whose values that of a basic one now depends. */
  supportOf(variable: number): Iterable<number> {
    return this.#rows[variable]?.form.keys() ?? [];
  }

  /** Positive if the variable's value is above `value`, and negative if it is below. */
  compare(variable: number, value: bigint): number {
    let [left, denominator] = [this.#numerators[variable], this.#denominatorOf(variable)];
    if (this.#isSetAside[variable]) [left, denominator] = this.evaluate(this.sums[variable] as LinearForm);
    const right = denominator === 1n ? value : value * denominator;
    return left > right ? 1 : left < right ? -1 : 0;
  }

  /** Call it when a bound of the variable has become tighter. The two bounds must not cross. */
  tighten(variable: number): void {
    if (this.#isSetAside[variable]) this.#addRow(variable);
    const violated = this.#violatedBound(variable);
    if (violated === undefined) return;
    if (this.#rows[variable] === undefined) this.#move(variable, violated.value);
    else this.#suspects.add(variable);
  }

  /** Brings every variable within its bounds, or returns bounds that contradict each other. */
  findConflict(): Bound[] | undefined {
    for (let pivots = 0; this.#suspects.size > 0; pivots++) {
      let basic = Infinity;
      this.#budget.tick(this.#suspects.size);
      for (const suspect of this.#suspects) {
        if (this.#violatedBound(suspect) === undefined) this.#suspects.delete(suspect);
        else basic = Math.min(basic, suspect);
      }
      if (basic === Infinity) break;
      const row = this.#rows[basic] as Row;
      const violated = this.#violatedBound(basic) as Bound;
      const mustRise = violated === this.lower[basic];
      const blocking = [violated];
      let [entering, leastCost] = [-1, Infinity];
      for (const [variable, coefficient] of row.form) {
        const bound = (coefficient > 0n === mustRise ? this.upper : this.lower)[variable];
        const cost = pivots < FREE_PIVOTS ? this.#costOfEntering(variable, coefficient, bound) : variable;
        if (bound !== undefined && bound.value === this.#numerators[variable]) blocking.push(bound);
        else if (cost < leastCost) [entering, leastCost] = [variable, cost];
      }
      if (entering < 0) return blocking;
      this.#pivot(row, entering);
      this.#move(basic, violated.value);
    }
    return undefined;
  }

  /** A short column keeps the tableau sparse, a unit coefficient keeps values whole, and no bound means no violation. */
  #costOfEntering(variable: number, coefficient: bigint, bound: Bound | undefined): number {
    const isUnit = coefficient === 1n || coefficient === -1n;
    return this.#columns[variable].size + (isUnit ? 0 : 8) + (bound === undefined ? 0 : 2);
  }

  #denominatorOf(variable: number): bigint {
    return this.#rows[variable]?.denominator ?? 1n;
  }

  #addRow(basic: number): void {
    const sum = this.sums[basic] as LinearForm;
    const row: Row = { basic, denominator: 1n, form: new Map(sum) };
    this.#rows[basic] = row;
    this.#isSetAside[basic] = false;
    this.#coefficients += sum.size;
    for (const variable of sum.keys()) this.#columns[variable].add(row);
    for (const variable of sum.keys()) {
      const definition = this.#rows[variable];
      if (definition !== undefined) this.#substitute(row, definition);
    }
    let total = 0n;
    for (const [variable, coefficient] of row.form) total += coefficient * this.#numerators[variable];
    this.#numerators[basic] = total;
  }

  #setAside(row: Row): void {
    for (const variable of row.form.keys()) this.#columns[variable].delete(row);
    this.#rows[row.basic] = undefined;
    this.#isSetAside[row.basic] = true;
    this.#coefficients -= row.form.size;
  }

  #isBounded(variable: number): boolean {
    return this.lower[variable] !== undefined || this.upper[variable] !== undefined;
  }

  #violatedBound(variable: number): Bound | undefined {
    const [lower, upper] = [this.lower[variable], this.upper[variable]];
    if (lower !== undefined && this.compare(variable, lower.value) < 0) return lower;
    return upper !== undefined && this.compare(variable, upper.value) > 0 ? upper : undefined;
  }

  /** Sets a variable that is not basic. */
  #move(variable: number, value: bigint): void {
    const change = value - this.#numerators[variable];
    this.#numerators[variable] = value;
    this.#budget.tick(2 * this.#columns[variable].size);
    for (const { basic, form } of this.#columns[variable]) {
      this.#numerators[basic] += change * (form.get(variable) as bigint);
      if (this.#isBounded(basic)) this.#suspects.add(basic);
    }
  }

  /** Solves a row for `entering`. The variable that leaves is put at 0, since its old value may be a fraction. */
  #pivot(row: Row, entering: number): void {
    const { basic: leaving, form } = row;
    const coefficient = form.get(entering) as bigint;
    // With `leaving` at 0, `entering` would be `-rest / coefficient`.
    const rest = this.#numerators[leaving] - coefficient * this.#numerators[entering];
    const oldValue = this.#numerators[entering];
    form.delete(entering);
    form.set(leaving, -row.denominator);
    if (coefficient > 0n) divideForm(form, -1n);
    row.basic = entering;
    row.denominator = absolute(coefficient);
    this.#rows[entering] = row;
    this.#rows[leaving] = undefined;
    this.#numerators[leaving] = 0n;
    this.#numerators[entering] = coefficient > 0n ? -rest : rest;
    this.#columns[entering].delete(row);
    this.#columns[leaving].add(row);
    this.#suspects.delete(leaving);
    this.#suspects.add(entering);
    for (const other of this.#columns[entering]) {
      if (this.sums[other.basic] !== undefined && !this.#isBounded(other.basic)) {
        this.#setAside(other);
        continue;
      }
      this.#numerators[other.basic] -= (other.form.get(entering) as bigint) * oldValue;
      this.#substitute(other, row);
    }
  }

  /** Replaces the basic variable of `definition` in `row`, whose numerator must lack that variable's share. */
  #substitute(row: Row, definition: Row): void {
    const { form, basic } = row;
    const factor = form.get(definition.basic) as bigint;
    const scale = definition.denominator;
    this.#coefficients -= form.size;
    form.delete(definition.basic);
    this.#columns[definition.basic].delete(row);
    if (scale !== 1n) {
      for (const [variable, coefficient] of form) form.set(variable, coefficient * scale);
      row.denominator *= scale;
    }
    for (const [variable, coefficient] of definition.form) {
      const size = form.size;
      addTerm(form, variable, factor * coefficient);
      if (form.size > size) this.#columns[variable].add(row);
      else if (form.size < size) this.#columns[variable].delete(row);
    }
    const divisor = contentOf(form, row.denominator);
    divideForm(form, divisor);
    row.denominator /= divisor;
    this.#numerators[basic] = (this.#numerators[basic] * scale + factor * this.#numerators[definition.basic]) / divisor;
    this.#coefficients += form.size;
    this.#charge(form.size, estimateDigits(factor) + estimateDigits(row.denominator));
  }

  /** Charges for the work on a row, and for the most memory that the tableau has yet taken. */
  #charge(size: number, digits: number): void {
    this.#budget.tick((4 + size) * (2 + digits));
    const states = Math.floor((this.#coefficients - this.#chargedCoefficients) / COEFFICIENTS_PER_STATE);
    if (states <= 0) return;
    this.#chargedCoefficients += states * COEFFICIENTS_PER_STATE;
    this.#budget.addStates(states);
  }
}
