// Swapping two characters that no class tells apart keeps every match, and keeps equal texts equal. So of all the texts that
// differ only by such swaps, one can stand for the rest.
import {
  ASTRAL,
  fromCodePoints,
  HIGH_SURROGATES,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
  LINE_FEED,
  LOW_SURROGATES,
  toCodeUnits,
} from "../../core/characters.js";
import { IntervalSet, partitionBy } from "../../core/interval-set.js";
import { checkStringLength } from "../../core/limits.js";
import { deterministicTransitionsOf } from "../../engine/derivatives/transitions.js";
import { childrenOf, type Expression } from "../../engine/expression.js";
import { mostReadable, penaltyOf } from "../../engine/terms/readability.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { type Assertion, nodesOf, type PatternTree } from "../../pattern/tree.js";

/** The characters that some patterns cannot tell apart. */
export class Symmetry {
  /** Whether a swap within a class is sure to keep every match. If not, the texts that it gives are only good guesses. */
  readonly isExact: boolean;
  readonly #classes: readonly IntervalSet[];
  readonly #members: number[][];
  /** A pattern that reads code units can compare half of an astral character, so the halves are swapped apart. */
  readonly #splitsAstral: boolean;

  /** `others` are regular languages that must be kept too. */
  constructor(trees: readonly PatternTree[], others: readonly Expression[], alphabet: IntervalSet) {
    const nodes = trees.flatMap(({ compiled }) => nodesOf(compiled));
    const expressions = new Set(others);
    for (const expression of expressions) for (const child of childrenOf(expression)) expressions.add(child);
    const sets = [...nodes, ...expressions].flatMap((node) => {
      if (node.kind === "anchor") return setsOf(node.anchor);
      return node.kind === "chars" ? [node.set] : [];
    });
    const isUniform = (set: IntervalSet) => ASTRAL.isSubsetOf(set) || !ASTRAL.overlaps(set);
    const readsUnits = trees.some(({ codeUnits }) => codeUnits);
    const someReadUnits = readsUnits || [...expressions].some((each) => each.kind === "pattern" && each.codeUnits);
    const canSplit = alphabet.overlaps(HIGH_SURROGATES) && sets.every(isUniform);
    this.#splitsAstral = someReadUnits && canSplit;
    this.isExact = (canSplit || !someReadUnits) && !nodes.some((node) => node.kind === "backreference" && node.fold);
    const whole = this.#splitsAstral ? alphabet.subtract(ASTRAL) : alphabet;
    const rank = (set: IntervalSet) => penaltyOf(mostReadable(set));
    this.#classes = partitionBy(whole, [HIGH_SURROGATES, LOW_SURROGATES, ASTRAL, ...sets]).sort(
      (a, b) => rank(a) - rank(b) || b.size - a.size,
    );
    this.#members = this.#classes.map(() => []);
  }

  /** So many characters of each class, or all that it has. */
  representatives(count: number): number[] {
    return this.#classes.flatMap((_, index) => this.#first(index, count));
  }

  /**
   * The members of a term by length, one for each way in which their characters can be equal. With `inUnits`, the term
   * reads code units.
   */
  *members(store: TermStore, term: Term, inUnits = false): Generator<readonly number[], void> {
    for (let length = term.minLength, hasLonger = true; hasLonger && length <= term.maxLength; length++) {
      checkStringLength(length);
      hasLonger = false;
      const pending: { word: readonly number[]; rest: Term }[] = [{ word: [], rest: term }];
      for (let top = pending.pop(); top; top = pending.pop()) {
        const { word, rest } = top;
        if (word.length === length && rest.nullable) yield word;
        const transitions = deterministicTransitionsOf(store, rest);
        for (const code of this.#nextAfter(word, inUnits).reverse()) {
          store.budget.tick(4 + word.length + transitions.length);
          const next = transitions.find(({ set }) => set.intervals.has(code))?.target;
          if (next === undefined) continue;
          if (word.length + 1 + next.minLength > length) hasLonger = true;
          else pending.push({ word: [...word, code], rest: next });
        }
      }
    }
  }

  /** The characters that the word has already, and one more of each class. */
  #nextAfter(word: readonly number[], inUnits: boolean): number[] {
    const units = this.#splitsAstral ? toCodeUnits(fromCodePoints(word)) : word;
    const used = new Set(units);
    const codes = this.#members.flatMap((members, index) =>
      this.#first(index, members.filter((code) => used.has(code)).length + 1),
    );
    if (inUnits || !this.#splitsAstral) return codes;
    const lows = codes.filter(isLowSurrogate);
    const pairs = codes.filter(isHighSurrogate).flatMap((high) => lows.map((low) => joinSurrogates(high, low)));
    return [...codes, ...pairs];
  }

  #first(index: number, count: number): number[] {
    const [set, members] = [this.#classes[index], this.#members[index]];
    while (members.length < Math.min(count, set.size))
      members.push(mostReadable(set.subtract(IntervalSet.of(...members))));
    return members.slice(0, count);
  }
}

function setsOf(anchor: Assertion): IntervalSet[] {
  if ("word" in anchor) return [anchor.word];
  if ("terminators" in anchor) return [anchor.terminators];
  return anchor.type.startsWith("text") ? [] : [LINE_FEED, IntervalSet.of(0x0d)];
}
