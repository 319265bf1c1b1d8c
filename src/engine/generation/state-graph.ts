import { deterministicTransitionsOf, transitionsOf } from "../derivatives/transitions.js";
import { type Domain, withinDomain } from "../domain.js";
import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import { type Term, UNBOUNDED } from "../terms/term.js";

/** A state of a `StateGraph`. */
export interface State {
  readonly term: Term;
  /** How many states were met before it. */
  readonly index: number;
  /** No string from here is shorter. */
  nearestEnd: number;
  /** About how many strings from here are that short, or 1 where that is not known. */
  shortestWords: number;
  edges: readonly Edge[] | undefined;
  /** The lengths that no string from here has been found to have. */
  deadLengths: Set<number> | undefined;
}

/** An edge of a `StateGraph`. Its set is not empty. */
export interface Edge {
  readonly set: CharSet;
  readonly to: State;
}

/** The automaton of a term within a domain, built as far as it is asked about. */
export class StateGraph {
  readonly store: TermStore;
  readonly root: State;
  readonly #alphabet: CharSet;
  readonly #deterministic: boolean;
  readonly #states = new Map<Term, State>();

  constructor(store: TermStore, term: Term, domain: Domain, kind: "nfa" | "dfa") {
    this.store = store;
    this.#alphabet = store.sets.from(domain.alphabet);
    this.#deterministic = kind === "dfa";
    this.root = this.#stateOf(withinDomain(store, term, domain));
  }

  /** The number of states met so far. */
  get size(): number {
    return this.#states.size;
  }

  /** The states met so far, in that order. The iterator also gives those that are met while it runs. */
  states(): IterableIterator<State> {
    return this.#states.values();
  }

  /** The edges that leave a state. */
  edgesOf(state: State): readonly Edge[] {
    if (state.edges === undefined) {
      const { store } = this;
      const edges: Edge[] = [];
      for (const transition of (this.#deterministic ? deterministicTransitionsOf : transitionsOf)(store, state.term)) {
        const set = store.sets.intersect(transition.set, this.#alphabet);
        if (set !== store.sets.empty) edges.push({ set, to: this.#stateOf(transition.target) });
      }
      store.budget.addStates(edges.length >> 2);
      state.edges = edges;
    }
    return state.edges;
  }

  /** Whether a string of this length from the state is still possible, by its bounds and by what has been tried. */
  mayEndAfter(state: State, length: number): boolean {
    if (length === 0) return state.term.nullable;
    if (length < state.nearestEnd || (length > state.term.maxLength && state.term.maxLength < UNBOUNDED)) return false;
    return state.deadLengths === undefined || !state.deadLengths.has(length);
  }

  /** Records that no string from the state has this length. */
  markDead(state: State, length: number): void {
    state.deadLengths ??= new Set();
    this.store.budget.addStates(state.deadLengths.size % 8 === 0 ? 1 : 0);
    state.deadLengths.add(length);
  }

  #stateOf(term: Term): State {
    let state = this.#states.get(term);
    if (state === undefined) {
      this.store.budget.addStates();
      state = {
        term,
        index: this.#states.size,
        nearestEnd: term.minLength,
        shortestWords: 1,
        edges: undefined,
        deadLengths: undefined,
      };
      this.#states.set(term, state);
    }
    return state;
  }
}
