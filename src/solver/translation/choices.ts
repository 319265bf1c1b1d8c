import { keyOf, Unspecified } from "../../smt/script/operations.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { type Formula, type Formulas, obstacleOf } from "./formula.js";
import { Choice, type Meaning } from "./meaning.js";

/**
 * A chain of choices can double its cases at each link, and then the whole theory may do better. So functions have this
 * many cases between them, and a few each once those are spent. A predicate ends its chain, and has as many to itself.
 */
const MANY_CASES = 20_000;
const FEW_CASES = 64;

/** Which `ite` are split into cases. Any other is taken to be outside the fragment. */
export interface ChoiceOptions {
  readonly maxCases?: number;
  /** Also splits on conditions that are outside the fragment. Those are then free, so only an `unsat` holds. */
  readonly freesConditions?: boolean;
}

/** Moves functions inside `ite`, by the law f(ite(c, a, b)) = ite(c, f(a), f(b)). */
export class Choices {
  /** Whether some function has had too many cases. */
  hasGivenUp = false;
  /** How many `ite` have given a constant string under a condition outside the fragment. */
  rowsLeftOut = 0;
  readonly #maxCases: number;
  readonly #freesConditions: boolean;
  readonly #formulas: Formulas;
  readonly #numbers = new Map<unknown, number>();
  /** Equal choices are one object, so a sum of n choices between small integers has about n² nodes, not 2ⁿ. */
  readonly #interned = new Map<string, Choice>();
  #casesLeft: number;

  constructor(formulas: Formulas, { maxCases = MANY_CASES, freesConditions = false }: ChoiceOptions = {}) {
    this.#freesConditions = freesConditions;
    this.#formulas = formulas;
    this.#maxCases = this.#casesLeft = maxCases;
  }

  /** `ite` over any sort but `Bool`. */
  choose(condition: Formula, ifTrue: Meaning, ifFalse: Meaning): Meaning {
    if (typeof condition === "boolean") return condition ? ifTrue : ifFalse;
    const outside = this.#freesConditions ? undefined : obstacleOf(condition);
    if (outside !== undefined && ifTrue instanceof SmtString) this.rowsLeftOut++;
    const obstacle = outside ?? [ifTrue, ifFalse].find((branch) => branch instanceof Unspecified);
    if (obstacle !== undefined) return obstacle;
    if (keyOf(ifTrue) === keyOf(ifFalse)) return ifTrue;
    const key = this.#keyOf([condition, ifTrue, ifFalse]);
    let choice = this.#interned.get(key);
    if (choice === undefined) {
      this.#formulas.store.budget.addStates();
      choice = new Choice(condition, ifTrue, ifFalse);
      this.#interned.set(key, choice);
    }
    return choice;
  }

  /** Calls `apply` on each case of the operands in which none is a choice, and joins the results. `undefined` if there are too many. */
  distribute(
    operands: readonly Meaning[],
    isPredicate: boolean,
    apply: (plain: readonly Meaning[]) => Meaning,
  ): Meaning | undefined {
    if (!operands.some(isChoice)) return apply(operands);
    const { budget } = this.#formulas.store;
    const results = new Map<string, Meaning>();
    const pending = [operands];
    const maxCases = isPredicate ? this.#maxCases : Math.max(FEW_CASES, this.#casesLeft);
    for (let current = pending.at(-1); current !== undefined && results.size < maxCases; current = pending.at(-1)) {
      budget.tick(8 * current.length);
      const condition = current.find(isChoice)?.condition;
      let result = results.get(this.#keyOf(current));
      if (condition === undefined) {
        result ??= apply(current);
      } else if (result === undefined) {
        const cases = (["ifTrue", "ifFalse"] as const).map((side) =>
          current.map((operand) => (isChoice(operand) && operand.condition === condition ? operand[side] : operand)),
        );
        const [ifTrue, ifFalse] = cases.map((branch) => results.get(this.#keyOf(branch)));
        if (ifTrue === undefined || ifFalse === undefined) {
          budget.addStates(current.length >> 3);
          pending.push(cases[ifTrue === undefined ? 0 : 1]);
          continue;
        }
        result = isPredicate
          ? this.#formulas.choose(condition, ifTrue as Formula, ifFalse as Formula)
          : this.choose(condition, ifTrue, ifFalse);
      }
      budget.addStates();
      results.set(this.#keyOf(current), result);
      pending.pop();
    }
    if (!isPredicate && results.size > FEW_CASES) this.#casesLeft -= results.size;
    this.hasGivenUp ||= pending.length > 0;
    // The table of results is freed on return.
    budget.states -= results.size;
    return results.get(this.#keyOf(operands));
  }

  #keyOf(meanings: readonly Meaning[]): string {
    let key = "";
    for (const meaning of meanings) {
      const identity = keyOf(meaning);
      if (!this.#numbers.has(identity)) {
        this.#formulas.store.budget.addStates();
        this.#numbers.set(identity, this.#numbers.size);
      }
      key += `${this.#numbers.get(identity)},`;
    }
    return key;
  }
}

/** Whether a meaning is an `ite` that is still open. */
export function isChoice(meaning: Meaning): meaning is Choice {
  return meaning instanceof Choice;
}
