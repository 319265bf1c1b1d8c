import { remember } from "../../core/remember.js";
import { withoutOverflow } from "../../engine/deep-recursion.js";
import { derive } from "../../engine/derivatives/transitions.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { TermStore } from "../../engine/terms/store.js";
import { BEHIND_FIRST, type Term } from "../../engine/terms/term.js";
import type { State } from "./state.js";
import type { StateLanguages } from "./state-languages.js";
import type { Step } from "./step.js";

/** A step, with the condition on the rest of the text under which a backtracking matcher comes to take it. */
export interface Turn {
  readonly step: Step;
  readonly target: State;
  /** Its guards hold, it can consume the next character if it must, and every better step fails. */
  readonly condition: Term;
}

/** A turn over one character, and what is left of its condition. A turn that accepts lets any character pass. */
export interface Move {
  readonly turn: Turn;
  readonly set: CharSet;
  readonly pending: Term;
}

/** Adds priority to the steps of an automaton as conditions. Of the paths that meet theirs, at most one accepts. */
export class WinningMoves {
  readonly languages: StateLanguages;
  readonly #store: TermStore;
  readonly #turns = new Map<State, readonly Turn[]>();
  readonly #moves = new Map<Context | undefined, Map<State, readonly Move[]>>();

  constructor(languages: StateLanguages, store: TermStore) {
    this.languages = languages;
    this.#store = store;
  }

  /** The turns of a state, the best first. Making them may add lookbehinds. */
  turnsOf(state: State): readonly Turn[] {
    return remember(this.#turns, state, () => {
      const store = this.#store;
      const steps = this.languages.automaton.stepsOf(state);
      const sets = steps.map(({ set }) => (set ? store.sets.from(set) : store.sets.full));
      return steps.flatMap((step, index) => {
        store.budget.tick(index);
        const rivals = steps.slice(0, index).filter((_, earlier) => store.sets.overlap(sets[earlier], sets[index]));
        const allFail = store.complement(store.union(rivals.map((rival) => this.languages.ofStep(rival))));
        return this.languages.branchesOf(step).flatMap(({ set, target }) => {
          const condition = store.intersection([
            this.languages.behindGuards(step, store.concat(set, store.all)),
            allFail,
          ]);
          store.budget.addStates();
          return condition === store.none ? [] : { step, target, condition };
        });
      });
    });
  }

  /** The moves of a state in a context that knows all the lookbehinds of its turns. */
  movesOf(state: State, context: Context): readonly Move[] {
    const turns = this.turnsOf(state);
    const seesContext = turns.some(({ condition }) => condition.flags & BEHIND_FIRST);
    const known = remember(this.#moves, seesContext ? context : undefined, () => new Map<State, readonly Move[]>());
    return remember(known, state, () => {
      const moves = turns.flatMap((turn) =>
        withoutOverflow(() => derive(this.#store, turn.condition, context, 0)).map(({ set, target }) => ({
          turn,
          set,
          pending: target,
        })),
      );
      this.#store.budget.addStates(1 + (moves.length >> 2));
      return moves;
    });
  }
}
