import { checkDigitCount } from "../../../smt/script/integers.js";
import type { FormulaSearch } from "../../arithmetic/formula-search.js";
import { type Expr, partsOfText } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { type Neighbours, NumeralSearch } from "../automata/numeral-search.js";
import { isReplacement } from "../automata/transducer.js";
import { type Branch, languageIn } from "./branch.js";

/** After so many rounds without an end, last digits are constrained too: up to so many. */
const ROUNDS_WITHOUT_ENDINGS = 6;
const MAX_ENDING = 3;

/** Brings the values of a branch's numerals into line with their languages and lengths, one model at a time. */
export class Numerals {
  /** What is known from the start. */
  readonly facts: Expr[] = [];
  readonly #make: Rewriter;
  /** The value of each numeral, and of each part and tail of one. The empty string has 0. */
  readonly #values = new Map<Expr, Expr>();
  /** Each value whose significant digits are counted, with their number. */
  readonly #counted: (readonly [value: Expr, digits: Expr])[] = [];
  /** Each concatenation among them, as its first part and the rest. */
  readonly #splits = new Map<Expr, readonly [head: Expr, tail: Expr]>();
  readonly #searches = new Map<Expr, NumeralSearch>();
  #rounds = 0;

  constructor(make: Rewriter, branch: Branch) {
    this.#make = make;
    for (const [value, digits] of branch.numerals) {
      if (digits === undefined) continue;
      this.#counted.push([value, digits]);
      this.#values.set(value.operands[0], value);
    }
    for (const text of this.#values.keys()) {
      const [head, ...rest] = partsOfText(text);
      if (rest.length > 0) {
        this.#splits.set(text, [head, make.concat(rest)]);
        for (const part of [head, make.concat(rest)]) this.#addPart(part);
      } else if (!text.isLiteral && !isReplacement(text)) {
        this.#searches.set(text, new NumeralSearch(make.store.budget, languageIn(make, branch, text)));
      }
    }
  }

  /** True formulas that the model breaks. If there are none, `spellings` are in their languages. */
  findLemmas(model: FormulaSearch): Expr[] {
    this.#rounds++;
    return [
      ...this.#counted.flatMap(([value, digits]) => this.#magnitudeLemmas(model, value, digits)),
      ...[...this.#splits].flatMap(([text, [head, tail]]) => this.#placeLemmas(model, text, head, tail)),
      ...[...this.#searches].flatMap(([text, search]) => this.#gapLemmas(model, text, search)),
    ].filter((lemma) => lemma !== this.#make.true);
  }

  /** The string that has the model's length and value, for each unknown in a numeral. */
  *spellings(model: FormulaSearch): Iterable<[Expr, string]> {
    for (const text of this.#searches.keys()) {
      const length = Number(model.valueOf(this.#make.length(text)));
      yield [text, length === 0 ? "" : `${model.valueOf(this.#valueOf(text))}`.padStart(length, "0")];
    }
  }

  #addPart(text: Expr): void {
    const make = this.#make;
    if (this.#values.has(text)) return;
    const value = text.isLiteral ? make.apply("str.to_int", [text]) : make.variable("Int");
    this.#values.set(text, value);
    this.facts.push(make.atMost(0n, value), make.or(make.below(0n, make.length(text)), make.atMost(value, 0n)));
  }

  #valueOf(text: Expr): Expr {
    return this.#values.get(text) as Expr;
  }

  #power(exponent: bigint): bigint {
    const digits = Number(exponent);
    checkDigitCount(digits);
    this.#make.store.budget.tick(digits * (1 + (digits >> 10)));
    return 10n ** exponent;
  }

  /** How many significant digits the model gives a value. */
  #digitsOf(model: FormulaSearch, value: Expr): bigint {
    const digits = model.valueOf(value) === 0n ? 0 : `${model.valueOf(value)}`.length;
    this.#make.store.budget.tick(digits * (1 + (digits >> 10)));
    return BigInt(digits);
  }

  /** A value has at most k digits exactly if it is below 10^k. And 10^n is convex: at whole n, no chord is above it. */
  #magnitudeLemmas(model: FormulaSearch, value: Expr, digits: Expr): Expr[] {
    const make = this.#make;
    const [claimed, actual] = [model.valueOf(digits), this.#digitsOf(model, value)];
    if (claimed === actual) return [];
    const near = approach(claimed, actual);
    return [...new Set([actual - 1n, actual, near - 1n, near])]
      .filter((count) => count >= 0n)
      .map((count) => {
        const power = this.#power(count);
        const chord = make.sum([digits], [9n * power], power * (1n - 9n * (count + 1n)));
        return make.and(make.equal(make.atMost(digits, count), make.below(value, power)), make.atMost(chord, value));
      });
  }

  /** The value of u·v is u times 10^|v|, plus v. That grows with |v| and with u, and 10^|v| is above v. */
  #placeLemmas(model: FormulaSearch, text: Expr, head: Expr, tail: Expr): Expr[] {
    const make = this.#make;
    const [whole, high, low] = [text, head, tail].map((each) => this.#valueOf(each));
    const [size, factor] = [make.length(tail), model.valueOf(high)];
    const places = model.valueOf(size);
    if (factor === 0n) {
      const isRight = model.valueOf(whole) === model.valueOf(low);
      return isRight ? [] : [make.implies(make.atMost(high, 0n), make.equal(whole, low))];
    }
    const near = approach(places, this.#digitsOf(model, whole));
    const total = make.sum([high, low], [this.#power(near), 1n]);
    if (near === places && model.valueOf(total) === model.valueOf(whole)) return [];
    return [
      make.implies(make.atMost(near, size), make.atMost(total, whole)),
      make.implies(make.atMost(size, near), make.atMost(whole, total)),
      make.implies(make.atMost(factor, high), make.atMost(make.sum([low], [factor + 1n], factor), whole)),
    ];
  }

  /** No member lies between the two that are nearest to the model's value: among all, or among those of its length. */
  #gapLemmas(model: FormulaSearch, text: Expr, search: NumeralSearch): Expr[] {
    const make = this.#make;
    const [value, size] = [this.#valueOf(text), make.length(text)];
    const [claimed, length] = [model.valueOf(value), model.valueOf(size)];
    if (length === 0n) return [];
    const lemmas: Expr[] = [];
    const amongAll = search.neighbours(claimed);
    if (amongAll[0] !== claimed) lemmas.push(this.#isOutside(value, amongAll));
    // A length that is far beyond the value's is seldom meant, and costs much to search.
    if (lemmas.length === 0 || length === approach(length, this.#digitsOf(model, value))) {
      const amongAsLong = search.neighboursOfLength(claimed, Number(length), this.#power(length));
      if (amongAsLong[0] === claimed) return [];
      lemmas.push(make.implies(make.equal(size, length), this.#isOutside(value, amongAsLong)));
    }
    return this.#rounds > ROUNDS_WITHOUT_ENDINGS ? [...lemmas, ...this.#endingLemmas(claimed, text, search)] : lemmas;
  }

  /** The same for the last few digits, which tell of numerals of every length at once. */
  #endingLemmas(claimed: bigint, text: Expr, search: NumeralSearch): Expr[] {
    const make = this.#make;
    for (let count = 1; count <= MAX_ENDING; count++) {
      const modulus = 10n ** BigInt(count);
      const neighbours = search.neighboursOfEnding(claimed % modulus, count);
      if (neighbours[0] === claimed % modulus) continue;
      const ending = make.apply("mod", [this.#valueOf(text), make.literal(modulus)]);
      return [make.implies(make.atMost(BigInt(count), make.length(text)), this.#isOutside(ending, neighbours))];
    }
    return [];
  }

  #isOutside(value: Expr, [below, above]: Neighbours): Expr {
    const make = this.#make;
    return make.or(
      below === undefined ? make.false : make.atMost(value, below),
      above === undefined ? make.false : make.atMost(above, value),
    );
  }
}

/** A claimed number of digits, or less if it is far above the actual one: its power of 10 may be too long to write. */
function approach(claimed: bigint, actual: bigint): bigint {
  return claimed < 2n * actual + 4n ? claimed : 2n * actual + 4n;
}
