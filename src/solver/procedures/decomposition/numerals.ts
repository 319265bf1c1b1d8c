import { IntervalSet } from "../../../core/interval-set.js";
import { checkDigitCount } from "../../../smt/script/integers.js";
import type { FormulaSearch } from "../../arithmetic/formula-search.js";
import type { Expr } from "../../rewriting/expr.js";
import { partsOfText } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import type { Automaton } from "../automata/automaton.js";
import { NumeralSearch } from "../automata/numeral-search.js";
import { isReplacement } from "../automata/transducer.js";
import { wordOf } from "../problem.js";
import { type Branch, languageIn, withCounter, withFact, withGoal } from "./branch.js";

/** The two cases of a `str.to_int`: its operand is a numeral, whose significant digits are counted, or it is none. */
export function splitOnNumeral(make: Rewriter, branch: Branch, value: Expr): Branch[] {
  const { sets } = make.store;
  const [zero, positive, digit] = [
    [0x30, 0x30],
    [0x31, 0x39],
    [0x30, 0x39],
  ].map(([start, end]) => sets.from(IntervalSet.range(start, end)));
  const [counter, digits] = [make.variable("Int"), make.variable("Int")];
  const amongZeros = [
    { set: zero, to: 1 },
    { set: positive, to: 2, gain: counter },
  ];
  const numerals: Automaton = {
    edges: [amongZeros, amongZeros, [{ set: digit, to: 2, gain: counter }]],
    accepting: [false, true, true],
  };
  const amongDigits = [
    { set: digit, to: 1 },
    { set: sets.subtract(sets.full, digit), to: 2 },
  ];
  const others: Automaton = {
    edges: [amongDigits, amongDigits, [{ set: sets.full, to: 2 }]],
    accepting: [true, false, true],
  };
  const choose = (base: Branch, fact: Expr, automaton: Automaton, count?: Expr): Branch => ({
    ...withGoal(withFact(base, fact), wordOf(value.operands[0]), automaton),
    numerals: new Map(branch.numerals).set(value, count),
  });
  return [
    choose(withCounter(branch, counter, digits), make.atMost(0n, value), numerals, digits),
    choose(branch, make.below(value, 0n), others),
  ];
}

/** Brings the values of a branch's numerals into line with their languages and lengths, one model at a time. */
export class Numerals {
  readonly #make: Rewriter;
  readonly #numerals: (readonly [value: Expr, digits: Expr])[] = [];
  /** The unknowns that the numerals are made of, which are written in digits. */
  readonly #parts = new Map<Expr, NumeralSearch>();

  constructor(make: Rewriter, branch: Branch) {
    this.#make = make;
    for (const [value, digits] of branch.numerals) {
      if (digits === undefined) continue;
      this.#numerals.push([value, digits]);
      for (const part of partsOfText(value.operands[0])) {
        if (part.isLiteral || isReplacement(part)) continue;
        this.#parts.set(part, new NumeralSearch(make.store.budget, languageIn(make, branch, part)));
      }
    }
  }

  /** True formulas that the model breaks. If there are none, `spellings` are in their languages. */
  findLemmas(model: FormulaSearch): Expr[] {
    const rough = this.#numerals.flatMap(([value, digits]) => this.#magnitudeLemmas(model, value, digits));
    if (rough.length > 0) return rough;
    return [
      ...this.#numerals.flatMap(([value]) => this.#placeLemmas(model, value)),
      ...[...this.#parts].flatMap(([part, search]) => this.#gapLemmas(model, part, search)),
    ];
  }

  /** The string that has the model's length and value, for each unknown in a numeral. */
  *spellings(model: FormulaSearch): Iterable<[Expr, string]> {
    for (const part of this.#parts.keys()) {
      const length = Number(model.valueOf(this.#make.length(part)));
      yield [part, length === 0 ? "" : `${model.valueOf(this.#valueOf(part))}`.padStart(length, "0")];
    }
  }

  #valueOf(text: Expr): Expr {
    return this.#make.apply("str.to_int", [text]);
  }

  #power(exponent: bigint): bigint {
    checkDigitCount(Number(exponent));
    this.#make.store.budget.tick(Number(exponent));
    return 10n ** exponent;
  }

  /** A value has at most k digits exactly if it is below 10^k. And 10^n is convex: at whole n, no chord is above it. */
  #magnitudeLemmas(model: FormulaSearch, value: Expr, digits: Expr): Expr[] {
    const make = this.#make;
    const actual = model.valueOf(value) === 0n ? 0n : BigInt(`${model.valueOf(value)}`.length);
    const claimed = model.valueOf(digits);
    if (claimed === actual) return [];
    // A claim that is far too high is approached by doubling, since its power may be too long to write.
    const near = claimed < 2n * actual + 2n ? claimed : 2n * actual + 2n;
    return [...new Set([actual - 1n, actual, near - 1n, near])]
      .filter((count) => count >= 0n)
      .map((count) => {
        const power = this.#power(count);
        const chord = make.sum([digits], [9n * power], power * (1n - 9n * (count + 1n)));
        return make.and(make.equal(make.atMost(digits, count), make.below(value, power)), make.atMost(chord, value));
      });
  }

  /** The value of u·v is that of u times 10^|v|, plus that of v. An empty part counts as 0. */
  #placeLemmas(model: FormulaSearch, value: Expr): Expr[] {
    const make = this.#make;
    const parts = partsOfText(value.operands[0]);
    if (parts.length === 1) return [];
    const [premises, terms, factors]: [Expr[], Expr[], bigint[]] = [[], [], []];
    let place = 0n;
    for (const [at, part] of [...parts.entries()].reverse()) {
      const [size, length] = [make.length(part), model.valueOf(make.length(part))];
      premises.push(at === 0 && length > 0n ? make.below(0n, size) : make.equal(size, length));
      if (length === 0n) continue;
      terms.push(this.#valueOf(part));
      factors.push(this.#power(place));
      place += length;
    }
    const total = make.sum(terms, factors);
    if (model.valueOf(total) === model.valueOf(value)) return [];
    return [make.implies(make.apply("and", premises), make.equal(value, total))];
  }

  /** No member has a value between the two that are nearest to the model's: among all, or among those of its length. */
  #gapLemmas(model: FormulaSearch, part: Expr, search: NumeralSearch): Expr[] {
    const make = this.#make;
    const [value, size] = [this.#valueOf(part), make.length(part)];
    const [claimed, length] = [model.valueOf(value), model.valueOf(size)];
    if (length === 0n) return [];
    checkDigitCount(Number(length));
    const outside = ([below, above]: readonly (bigint | undefined)[]): Expr =>
      make.or(
        above === undefined ? make.false : make.atMost(above, value),
        below === undefined ? make.false : make.atMost(value, below),
      );
    const neighbours = search.neighboursOfLength(claimed, Number(length));
    if (neighbours[0] === claimed) return [];
    const lemma = make.implies(make.equal(size, length), outside(neighbours));
    return claimed > 0n ? [lemma, outside(search.neighbours(claimed))] : [lemma];
  }
}
