import { IntervalSet } from "../../core/interval-set.js";
import { chars, EMPTY_STRING, type Expression, type RepeatExpression } from "../../engine/expression.js";
import type { Sequence } from "../../unicode/string-table.js";
import type { Allowance } from "../allowance.js";
import type { CaseFold } from "../tree.js";
import { type Case, Cases } from "./cases.js";
import { both, foldConsumed } from "./consumed.js";

type Spellings = readonly Case<Sequence>[];

const NO_TEXT: Spellings = [{ label: [], expression: EMPTY_STRING }];

/**
 * Sorts the matches of `expression` by the text that they consume, or refuses if there are too many texts. Those that
 * `fold` does not tell apart count as one, written with the least character of each case. With `only`, the matches that
 * consume any other text are left out.
 */
export function spell(
  expression: Expression,
  fold: CaseFold | undefined,
  allowance: Allowance,
  only?: readonly Sequence[],
): Spellings {
  const wanted = only?.map((text) => text.map((code) => fold?.(code).min ?? code));
  const speller = new Speller(fold, allowance, wanted);
  const all = foldConsumed<Spellings>(expression, allowance, (node, parts) => {
    const spellings = speller.of(node, parts);
    // Where there is nothing to tell apart, the author's structure stays.
    return spellings.length === 1 && !only ? [{ label: spellings[0].label, expression: node }] : spellings;
  });
  return wanted ? all.filter(({ label }) => wanted.some((text) => String(text) === String(label))) : all;
}

class Speller {
  readonly #fold: CaseFold | undefined;
  readonly #allowance: Allowance;
  /** If only some texts are wanted: their characters, and all of them in one string, in which each piece can be found. */
  readonly #wanted: { readonly characters: IntervalSet; readonly texts: string } | undefined;

  constructor(fold: CaseFold | undefined, allowance: Allowance, wanted: readonly Sequence[] | undefined) {
    this.#fold = fold;
    this.#allowance = allowance;
    this.#wanted = wanted && {
      characters: IntervalSet.unionAll(wanted.flat().map((code) => this.#alike(code))),
      texts: wanted.map((text) => `,${text},`).join(" "),
    };
  }

  of(node: Expression, parts: Spellings[]): Spellings {
    switch (node.kind) {
      case "chars":
        return this.#set(this.#wanted?.characters.intersect(node.set) ?? node.set);
      case "concat":
        return parts.reduce((left, right) => this.#product(left, right), NO_TEXT);
      case "union":
        return this.#merge(parts);
      case "repeat":
        return this.#repeat(node, parts[0]);
      default:
        return [{ label: [], expression: node }];
    }
  }

  #alike(code: number): IntervalSet {
    return this.#fold?.(code) ?? IntervalSet.of(code);
  }

  #set(set: IntervalSet): Spellings {
    const spellings: Case<Sequence>[] = [];
    const covered = new Set<number>();
    for (const member of set) {
      if (covered.has(member)) continue;
      const alike = this.#alike(member);
      for (const other of alike) covered.add(other);
      spellings.push({ label: [alike.min as number], expression: chars(alike.intersect(set)) });
      this.#allowance.checkCases(spellings.length);
      this.#allowance.spend(1);
    }
    return spellings;
  }

  #repeat({ min, max }: RepeatExpression, body: Spellings): Spellings {
    if (body.every(({ label }) => label.length === 0)) return min === 0 ? NO_TEXT : body;
    // Each further iteration gives a longer text.
    if (!this.#wanted) this.#allowance.checkCases(max - min + 1);
    const optional = this.#wanted ? body.filter(({ label }) => label.length > 0) : body;
    const wanted: Spellings[] = [];
    let power = NO_TEXT;
    for (let done = 0; done < max && power.length > 0; done++) {
      if (done >= min) wanted.push(power);
      power = this.#product(power, done < min ? body : optional);
    }
    return this.#merge([...wanted, power]);
  }

  #product(left: Spellings, right: Spellings): Spellings {
    const cases = new Cases<Sequence>(String, this.#allowance);
    for (const first of left) {
      for (const second of right) {
        const label = [...first.label, ...second.label];
        const isWanted = !this.#wanted || label.length === 0 || this.#wanted.texts.includes(`,${label},`);
        if (isWanted) cases.add(label, both(first.expression, second.expression));
      }
    }
    return cases.toArray();
  }

  #merge(lists: readonly Spellings[]): Spellings {
    const cases = new Cases<Sequence>(String, this.#allowance);
    for (const list of lists) for (const { label, expression } of list) cases.add(label, expression);
    return cases.toArray();
  }
}
