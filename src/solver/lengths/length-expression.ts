import { absolute, greatestCommonDivisor, modulo } from "../../smt/script/integers.js";

/** `factor * mod(dividend, modulus)`, with a modulus above 1. */
export interface Remainder {
  readonly factor: bigint;
  readonly dividend: LengthExpression;
  readonly modulus: bigint;
}

/** A stretch on which an expression is a straight line: `value + slope * i` at `n + i`, for `i` below `run`. */
export interface Piece {
  readonly value: bigint;
  readonly slope: bigint;
  /** `undefined` if the line never ends. */
  readonly run: bigint | undefined;
}

/** The least common multiple of two positive integers. */
export function leastCommonMultiple(left: bigint, right: bigint): bigint {
  return (left / greatestCommonDivisor(left, right)) * right;
}

/** The lesser of two bounds, where `undefined` is no bound. */
export function lesserBound(left: bigint | undefined, right: bigint | undefined): bigint | undefined {
  return left === undefined || (right !== undefined && right < left) ? right : left;
}

/**
 * An integer function of one length `n`: `(constant + slope * n + Σ remainders) / denominator`. The division is always
 * exact. Sums, constant multiples, and `mod` and `div` by constants all stay in this form. Methods recurse into the
 * remainders, so callers bound `size`.
 */
export class LengthExpression {
  readonly constant: bigint;
  readonly slope: bigint;
  readonly remainders: readonly Remainder[];
  /** Above 0. */
  readonly denominator: bigint;
  /** How many remainders it holds, nested ones included. */
  readonly size: number;

  constructor(constant: bigint, slope: bigint, remainders: readonly Remainder[] = [], denominator = 1n) {
    this.constant = constant;
    this.slope = slope;
    this.remainders = remainders;
    this.denominator = denominator;
    this.size = remainders.reduce((size, { dividend }) => size + 1 + dividend.size, 0);
  }

  /** Its value if it plainly does not depend on `n`. */
  get fixedValue(): bigint | undefined {
    return this.slope === 0n && this.size === 0 ? this.constant / this.denominator : undefined;
  }

  /** A step of `n` after which all the remainders repeat. */
  get period(): bigint {
    let period = 1n;
    for (const { dividend, modulus } of this.remainders) {
      const inner = dividend.period;
      const growth = (dividend.slope * inner) / dividend.denominator;
      period = leastCommonMultiple(period, (inner * modulus) / greatestCommonDivisor(growth, modulus));
    }
    return period;
  }

  /** The sum. */
  plus(other: LengthExpression): LengthExpression {
    const denominator = leastCommonMultiple(this.denominator, other.denominator);
    const [left, right] = [this.times(denominator / this.denominator), other.times(denominator / other.denominator)];
    const remainders = [...left.remainders, ...right.remainders];
    return new LengthExpression(left.constant + right.constant, left.slope + right.slope, remainders, denominator);
  }

  /** The product with a constant. */
  times(factor: bigint): LengthExpression {
    const remainders = factor === 0n ? [] : this.remainders.map((part) => ({ ...part, factor: part.factor * factor }));
    return new LengthExpression(this.constant * factor, this.slope * factor, remainders, this.denominator);
  }

  /** `mod` by a constant other than 0. */
  modulo(divisor: bigint): LengthExpression {
    const modulus = absolute(divisor);
    if (this.size === 0 && this.slope % (modulus * this.denominator) === 0n) {
      return new LengthExpression(modulo(this.constant / this.denominator, modulus), 0n);
    }
    return new LengthExpression(0n, 0n, modulus === 1n ? [] : [{ factor: 1n, dividend: this, modulus }]);
  }

  /** `div` by a constant other than 0, by the law div(a, d) = (a - mod(a, d)) / d. */
  divide(divisor: bigint): LengthExpression {
    const multiple = this.plus(this.modulo(divisor).times(-1n)).times(divisor < 0n ? -1n : 1n);
    const { constant, slope, remainders, denominator } = multiple;
    return new LengthExpression(constant, slope, remainders, denominator * absolute(divisor));
  }

  /** The function of `k` that this is at `n = start + step * k`. */
  along(start: bigint, step: bigint): LengthExpression {
    let sum = new LengthExpression(this.constant + this.slope * start, this.slope * step);
    for (const { factor, dividend, modulus } of this.remainders) {
      sum = sum.plus(dividend.along(start, step).modulo(modulus).times(factor));
    }
    return new LengthExpression(sum.constant, sum.slope, sum.remainders, this.denominator);
  }

  /** The straight stretch that starts at `n`. */
  pieceAt(n: bigint): Piece {
    let value = this.constant + this.slope * n;
    let slope = this.slope;
    let run: bigint | undefined;
    for (const { factor, dividend, modulus } of this.remainders) {
      const inner = dividend.pieceAt(n);
      const remainder = modulo(inner.value, modulus);
      // A remainder that rises by nearly the modulus is better seen as falling: it then wraps less often.
      let rise = modulo(inner.slope, modulus);
      if (2n * rise > modulus) rise -= modulus;
      if (rise !== 0n) run = lesserBound(run, (rise > 0n ? modulus - 1n - remainder : -remainder) / rise + 1n);
      run = lesserBound(run, inner.run);
      value += factor * remainder;
      slope += factor * rise;
    }
    return { value: value / this.denominator, slope: slope / this.denominator, run };
  }

  /** A text that equal expressions share. */
  toString(): string {
    const remainders = this.remainders.map(({ factor, dividend, modulus }) => `+${factor}(${dividend}%${modulus})`);
    return `(${this.constant}+${this.slope}n${remainders.join("")})/${this.denominator}`;
  }
}
