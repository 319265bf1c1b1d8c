import { remember } from "../../core/remember.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Hop } from "./paths.js";

/** A state with fewer steps than this is searched step by step. */
const MIN_INDEXED = 16;

/** The steps that read one character, by that character, and all the others. */
interface Filed<Step> {
  readonly single: Map<number, Step[]>;
  readonly others: Step[];
}

/** Finds the steps of a state that read a character. A long escaper has a state with a step for each that it escapes. */
export class StepIndex<Step extends Hop> {
  readonly #store: TermStore;
  readonly #steps: readonly (readonly Step[])[];
  readonly #filed = new Map<number, Filed<Step>>();

  constructor(store: TermStore, steps: readonly (readonly Step[])[]) {
    this.#store = store;
    this.#steps = steps;
  }

  /** The steps of a state that read this character. */
  reading(state: number, code: number): Step[] {
    const steps = this.#steps[state];
    const filed = steps.length < MIN_INDEXED ? undefined : remember(this.#filed, state, () => file(steps));
    const candidates = filed?.others ?? steps;
    this.#store.budget.tick(2 + candidates.length);
    const found = candidates.filter(({ set }) => set?.has(code));
    return filed ? found.concat(filed.single.get(code) ?? []) : found;
  }

  /** Visits the steps of a state that read a character of a set, each with the characters that it shares. */
  meeting(state: number, set: CharSet, visit: (step: Step, shared: CharSet) => void): void {
    const { sets, budget } = this.#store;
    const steps = this.#steps[state];
    const only = onlyMemberOf(set);
    if (only !== undefined) {
      for (const step of this.reading(state, only)) visit(step, set);
      return;
    }
    budget.tick(2 + steps.length);
    for (const step of steps) {
      if (step.set && meet(set, step.set))
        visit(step, onlyMemberOf(step.set) === undefined ? sets.intersect(set, step.set) : step.set);
    }
  }
}

function file<Step extends Hop>(steps: readonly Step[]): Filed<Step> {
  const filed: Filed<Step> = { single: new Map(), others: [] };
  for (const step of steps) {
    const only = step.set && onlyMemberOf(step.set);
    (only === undefined ? filed.others : remember(filed.single, only, () => [])).push(step);
  }
  return filed;
}

function onlyMemberOf({ intervals: { bounds } }: CharSet): number | undefined {
  return bounds.length === 2 && bounds[0] + 1 === bounds[1] ? bounds[0] : undefined;
}

/** Whether two sets share a member. Unlike the store's test, it keeps nothing of a pair, and most pairs share none. */
function meet(a: CharSet, b: CharSet): boolean {
  const shareAscii = (a.bits0 & b.bits0) | (a.bits1 & b.bits1) | (a.bits2 & b.bits2) | (a.bits3 & b.bits3);
  return shareAscii !== 0 || a.wide.intervals.overlaps(b.wide.intervals);
}
