import { fromCodePoints } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { canBeGiven, type Domain, searchWithin } from "../../engine/domain.js";
import { complement, type Expression, intersection } from "../../engine/expression.js";
import { enumerateMembers } from "../../engine/generation/enumerate.js";
import { lower } from "../../engine/lower.js";
import { Matcher } from "../../engine/matching/matcher.js";
import { TermStore } from "../../engine/terms/store.js";
import { UNBOUNDED } from "../../engine/terms/term.js";
import { provesByAlignment } from "../../matches/comparison/alignment.js";
import { attempt, firstItems } from "../../matches/references/attempts.js";
import { Symmetry } from "../../matches/references/symmetry.js";
import { leftOpen } from "../../pattern/allowance.js";
import type { Side } from "../../pattern/backreferences/bounds.js";
import { type Conjunction, conjunctionsOf, type WideFormula } from "./formula.js";

/** A search ends with a string, with a proof that there is none, or `open`, perhaps with a string that came close. */
type Outcome =
  | { readonly kind: "found"; readonly text: string }
  | { readonly kind: "empty" }
  | { readonly kind: "open"; readonly text?: string };

/** How often one search may learn from a wrong guess. */
const MAX_REFINEMENTS = 5;
/** How many short values of the groups are tried, and then how many short texts. */
const MAX_VALUATIONS = 32;
const MAX_TEXTS = 2000;

/** A short string of the formula, or `undefined` if it has none. Throws an `UnsupportedError` if that stays open. */
export function findString(formula: WideFormula, domain: Domain, budget: Budget): string | undefined {
  const outcomes = conjunctionsOf(formula, budget).map((conjunction) =>
    new ConjunctionSearch(conjunction, domain, budget).run(),
  );
  const texts = outcomes.flatMap((outcome) => (outcome.kind === "found" ? [outcome.text] : []));
  if (texts.length === 0 && outcomes.some(({ kind }) => kind === "open")) throw leftOpen(formula.refusal);
  return texts.sort((a, b) => a.length - b.length)[0];
}

/**
 * Closes in on a conjunction from both sides. Every string that the bounds propose is put to the matcher. If it fails,
 * what the groups held there tightens the bounds.
 */
export class ConjunctionSearch {
  readonly #conjunction: Conjunction;
  readonly #domain: Domain;
  readonly #budget: Budget;
  #matcher: Matcher | undefined = undefined;

  constructor(conjunction: Conjunction, domain: Domain, budget: Budget) {
    this.#conjunction = conjunction;
    this.#domain = domain;
    this.#budget = budget;
  }

  /** Whether a text is in the conjunction. */
  holds(text: string): boolean {
    const { regular, inside, outside } = this.#conjunction;
    this.#matcher ??= new Matcher(intersection(regular), this.#budget);
    return (
      canBeGiven(this.#domain, text) &&
      this.#matcher.matches(text, this.#budget.remainder) &&
      inside.every((pattern) => pattern.valuesIn(text, this.#budget)) &&
      !outside.some((pattern) => pattern.valuesIn(text, this.#budget))
    );
  }

  /** With `upper`, it has every string of the conjunction. With `lower`, it is kept to those that have these values. */
  candidates(side: Side, values: readonly string[]): Expression {
    const { regular, inside, outside } = this.#conjunction;
    return intersection([
      ...regular,
      ...inside.map((pattern) => pattern.bound(side, values).expression),
      ...outside.map((pattern) => complement(pattern.bound("lower", values).expression)),
    ]);
  }

  /** What the groups would have to hold for a text that came close to be in the conjunction. */
  valuesNear(text: string): string[] {
    return this.#conjunction.inside.flatMap((pattern) => pattern.valuesIn(text, this.#budget, "relaxed") ?? []);
  }

  run(): Outcome {
    const { regular, inside, outside } = this.#conjunction;
    const isCovered = inside.some(({ tree }) =>
      outside.some((other) =>
        attempt(this.#budget, (trial) => provesByAlignment([tree, other.tree], "included", trial)),
      ),
    );
    if (isCovered) return { kind: "empty" };
    const fromAbove = this.#refine("upper", []);
    if (fromAbove.kind !== "open") return fromAbove;

    const beyond = outside.map((pattern) => complement(pattern.bound("upper", []).expression));
    const far =
      outside.length > 0
        ? attempt(this.#budget, (trial) =>
            this.#shortest(intersection([this.candidates("upper", []), ...beyond]), trial),
          )
        : undefined;
    for (const text of inside.length > 0 ? [far?.text, fromAbove.text] : []) {
      const outcome = text === undefined ? undefined : this.#refine("lower", this.valuesNear(text));
      if (outcome?.kind === "found") return outcome;
    }
    const symmetry = new Symmetry(
      [...inside, ...outside].map(({ tree }) => tree),
      regular,
      this.#domain.alphabet,
    );
    const longest = lower(new TermStore(this.#budget), this.candidates("upper", [])).maxLength;
    const maxLength = longest < UNBOUNDED ? longest : Infinity;
    const byValues = this.#tryValues(symmetry, maxLength);
    return byValues.kind === "open" ? this.#tryTexts(symmetry, maxLength < Infinity) : byValues;
  }

  #refine(side: Side, initial: readonly string[]): Outcome {
    const values = new Set(initial);
    let text: string | undefined;
    for (let refinements = 0; refinements <= MAX_REFINEMENTS; refinements++) {
      const found = attempt(this.#budget, (trial) => this.#shortest(this.candidates(side, [...values]), trial));
      if (found === undefined) break;
      if (found.text === undefined) return { kind: "empty" };
      const guess = found.text;
      if (this.holds(guess)) return { kind: "found", text: guess };
      text ??= guess;
      const known = values.size;
      for (const pattern of this.#conjunction.outside)
        for (const value of pattern.valuesIn(guess, this.#budget) ?? []) values.add(value);
      // A group in a negative lookaround leaves no capture to learn from. Most of those hold one character.
      if (values.size === known) for (const character of guess) values.add(character);
      if (values.size === known) break;
    }
    return { kind: "open", text };
  }

  /** Goes through the values of the groups. Where a few stand for all, that is a proof. */
  #tryValues(symmetry: Symmetry, maxLength: number): Outcome {
    const { inside } = this.#conjunction;
    for (const pattern of inside) {
      const { items, isAll } = firstItems(this.#budget, MAX_VALUATIONS, (trial) =>
        pattern.valuations(symmetry, trial, maxLength),
      );
      const groups = [...pattern.bounds.wideGroups];
      let isProved =
        isAll &&
        symmetry.isExact &&
        inside.length === 1 &&
        groups.length === 1 &&
        pattern.bounds.isSetPlainly(groups[0]);
      // With no value, only the paths that do not read the group are left.
      for (const values of items.length > 0 ? items : [[]]) {
        const outcome = this.#refine("lower", values);
        if (outcome.kind === "found") return outcome;
        isProved &&= outcome.kind === "empty" && pattern.bound("lower", values).isComplete;
      }
      if (isProved) return { kind: "empty" };
    }
    return { kind: "open" };
  }

  /** Goes through the texts themselves. If they are finitely many, only a limit stops it. */
  #tryTexts(symmetry: Symmetry, isBounded: boolean): Outcome {
    const wordsOf = (budget: Budget, isSymmetric: boolean) => {
      const store = new TermStore(budget);
      const term = lower(store, this.candidates("upper", []));
      return isSymmetric
        ? symmetry.members(store, term)
        : enumerateMembers(store, term, this.#domain, { minLength: 0, maxLength: Infinity });
    };
    const { items, isAll } = firstItems(this.#budget, MAX_TEXTS, (trial) => wordsOf(trial, true));
    const isSettled = isAll && symmetry.isExact;
    for (const words of [items, isBounded && !isSettled ? wordsOf(this.#budget, symmetry.isExact) : []]) {
      for (const word of words)
        if (this.holds(fromCodePoints(word))) return { kind: "found", text: fromCodePoints(word) };
    }
    return { kind: isSettled || isBounded ? "empty" : "open" };
  }

  #shortest(expression: Expression, budget: Budget): { text: string | undefined } {
    const store = new TermStore(budget);
    const word = searchWithin(store, lower(store, expression), this.#domain, "shortest");
    return { text: word && fromCodePoints(word.spell()) };
  }
}
