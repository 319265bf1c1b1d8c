import { deterministicTransitionsOf, transitionsOf } from "../derivatives/transitions.js";
import { type Domain, withinDomain } from "../domain.js";
import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";

/** Gives numbers from 0 up to the states of a search, in the order in which it meets them. */
export class Numbering<Key> {
  /** The key of each number. Iterating over it also visits the keys that are met meanwhile. */
  readonly keys: Key[] = [];
  readonly #numbers = new Map<Key, number>();

  constructor(first: Key) {
    this.numberOf(first);
  }

  /** The number of `key`, which is the next free one if `key` is new. */
  numberOf(key: Key): number {
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.keys.push(key) - 1;
      this.#numbers.set(key, number);
    }
    return number;
  }
}

/** It reads one character of a set, which is not empty. */
export interface Edge {
  readonly set: CharSet;
  readonly to: number;
}

/** An automaton that is built as far as it is asked about. Its states stand for keys, and state 0 is the first. */
export class Explorer<Key, Move extends Edge = Edge> extends Numbering<Key> {
  readonly store: TermStore;
  readonly #expand: (key: Key, states: Numbering<Key>) => readonly Move[];
  readonly #edges: (readonly Move[] | undefined)[] = [];

  /** `expand` is asked once for the edges of each state. */
  constructor(store: TermStore, first: Key, expand: (key: Key, states: Numbering<Key>) => readonly Move[]) {
    super(first);
    this.store = store;
    this.#expand = expand;
  }

  /** The edges that leave a state. */
  edgesOf(state: number): readonly Move[] {
    const known = this.#edges;
    if (state < known.length && known[state] !== undefined) return known[state];
    const edges = this.#expand(this.keys[state], this);
    this.store.budget.addStates(this.keys.length - known.length + (edges.length >> 2));
    while (known.length < this.keys.length) known.push(undefined);
    known[state] = edges;
    return edges;
  }

  /** The edges of every state that can be reached. */
  exploreAll(): readonly (readonly Move[])[] {
    for (let state = 0; state < this.keys.length; state++) this.edgesOf(state);
    return this.#edges as (readonly Move[])[];
  }
}

/** The automaton whose states are the derivatives of a term, within a domain if one is given. It may have dead states. */
export function exploreDerivatives(store: TermStore, term: Term, kind: "nfa" | "dfa", domain?: Domain): Explorer<Term> {
  const alphabet = domain && store.sets.from(domain.alphabet);
  const derive = kind === "dfa" ? deterministicTransitionsOf : transitionsOf;
  return new Explorer(store, domain ? withinDomain(store, term, domain) : term, (state, states) => {
    const edges: Edge[] = [];
    for (const transition of derive(store, state)) {
      const set = alphabet ? store.sets.intersect(transition.set, alphabet) : transition.set;
      if (set !== store.sets.empty) edges.push({ set, to: states.numberOf(transition.target) });
    }
    return edges;
  });
}
