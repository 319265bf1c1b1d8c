import { remember } from "../../../core/remember.js";
import { COPY, NOTHING, type Transducer } from "../../../engine/graph/transducer.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import type { TermStore } from "../../../engine/terms/store.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { type Word, wordOf } from "../problem.js";
import {
  type Arrival,
  type Automaton,
  type Edge,
  explore,
  partition,
  setsOf,
  type Tracking,
  trim,
} from "./automaton.js";
import { isReplacement, transducerOf } from "./transducer.js";

/** Where reading some word leads an automaton from a state. */
export type Effect = (from: number) => readonly Arrival[];

/**
 * The texts in an alphabet that a transducer reads, while an automaton reads what it writes. `effect` is that of the
 * replacement.
 */
export function preimage(
  store: TermStore,
  transducer: Transducer,
  alphabet: CharSet,
  effect: Effect,
  automaton: Automaton,
  from: number,
): Tracking {
  const size = automaton.edges.length;
  const { edges, keys } = explore(store, from, (pair, add) => {
    const state = pair % size;
    for (const { set: readable, to, writes } of transducer.steps[Math.floor(pair / size)]) {
      const set = store.sets.intersect(readable, alphabet);
      if (writes === NOTHING) add(set, to * size + state);
      else if (writes !== COPY) for (const end of effect(state)) add(set, to * size + end.to, end.gain);
      else
        for (const edge of automaton.edges[state])
          add(store.sets.intersect(set, edge.set), to * size + edge.to, edge.gain);
    }
  });
  return { edges, ends: keys.map((pair) => (transducer.endings[Math.floor(pair / size)] ? pair % size : -1)) };
}

/** The characters that can be in the value of a word. */
export function alphabetOf(store: TermStore, word: Word, languageOf: (unknown: Expr) => Automaton): CharSet {
  const { sets, budget } = store;
  const unionOf = (list: readonly CharSet[]): CharSet => {
    budget.tick(2 * list.length);
    return list.reduce((all, set) => sets.union(all, set), sets.empty);
  };
  const known = new Map<Expr, CharSet>();
  const ofWord = (symbols: Word): CharSet =>
    unionOf(
      symbols.map((each) =>
        typeof each === "number" ? sets.single(each) : remember(known, each, () => ofUnknown(each)),
      ),
    );
  const ofUnknown = (unknown: Expr): CharSet => {
    if (!isReplacement(unknown)) return unionOf(setsOf(languageOf(unknown).edges));
    const copies = transducerOf(store, unknown).steps.map((list) => list.filter(({ writes }) => writes === COPY));
    const [text, replacement] = [0, 2].map((at) => ofWord(wordOf(budget, unknown.operands[at])));
    return sets.union(sets.intersect(text, unionOf(setsOf(copies))), replacement);
  };
  return ofWord(word);
}

/** Each effect that words have on an automaton without gains, with the words that have it: its transition monoid. */
export function* effectsOn(store: TermStore, { edges }: Automaton): Iterable<readonly [Effect, Automaton]> {
  const classes = partition(store, setsOf(edges));
  const relations = new Map<string, readonly (readonly number[])[]>();
  const intern = (relation: readonly (readonly number[])[]): readonly (readonly number[])[] => {
    const key = relation.join(";");
    store.budget.tick(8 * relation.length + key.length);
    if (!relations.has(key)) store.budget.addStates(1 + (relation.length >> 1) + (key.length >> 4));
    return remember(relations, key, () => relation);
  };
  const monoid = explore(store, intern(edges.map((_, state) => [state])), (relation, add) => {
    for (const set of classes) {
      const step = (state: number): number[] =>
        edges[state].filter((edge) => edge.set.has(set.representative)).map(({ to }) => to);
      add(set, intern(relation.map((states) => [...new Set(states.flatMap(step))].sort((a, b) => a - b))));
    }
  });
  for (const relation of monoid.keys) {
    const words = trim(store.budget, { edges: monoid.edges, accepting: monoid.keys.map((key) => key === relation) });
    yield [(from) => relation[from].map((to) => ({ to })), words as Automaton];
  }
}

/** An automaton under construction, in which an edge without a set reads nothing. */
class Builder {
  readonly #store: TermStore;
  readonly #edges: { readonly set: CharSet | undefined; readonly to: number }[][] = [[]];

  constructor(store: TermStore) {
    this.#store = store;
  }

  addState(): number {
    this.#store.budget.addStates();
    return this.#edges.push([]) - 1;
  }

  addEdge(from: number, to: number, set?: CharSet): void {
    this.#store.budget.tick(2);
    this.#edges[from].push({ set, to });
  }

  /** Adds a copy of an automaton between two states. */
  addBetween(from: number, to: number, { edges, accepting }: Automaton): void {
    const states = edges.map(() => this.addState());
    this.addEdge(from, states[0]);
    for (const [state, list] of edges.entries()) {
      for (const edge of list) this.addEdge(states[state], states[edge.to], edge.set);
      if (accepting[state]) this.addEdge(states[state], to);
    }
  }

  /** The words from state 0 to `end`, of which there must be some. */
  finish(end: number): Automaton {
    const accepting: boolean[] = [];
    const { edges } = explore(this.#store, 0, (first, add) => {
      const closure = new Set([first]);
      for (const state of closure) {
        this.#store.budget.tick(2 + this.#edges[state].length);
        for (const { set, to } of this.#edges[state]) {
          if (set === undefined) closure.add(to);
          else add(set, to);
        }
      }
      accepting.push(closure.has(end));
    });
    return trim(this.#store.budget, { edges, accepting }) as Automaton;
  }
}

/** The values of a word, were each occurrence of an unknown free to be any word of its language. It has no gains. */
export function image(make: Rewriter, word: Word, languageOf: (unknown: Expr) => Automaton): Automaton {
  const builder = new Builder(make.store);
  let end = 0;
  for (const symbol of word) {
    const start = end;
    end = builder.addState();
    if (typeof symbol === "number") builder.addEdge(start, end, make.store.sets.single(symbol));
    else if (!isReplacement(symbol)) builder.addBetween(start, end, languageOf(symbol));
    else {
      const [text, replacement] = [0, 2].map((at) =>
        image(make, wordOf(make.store.budget, symbol.operands[at]), languageOf),
      );
      builder.addBetween(start, end, transduce(make.store, transducerOf(make.store, symbol), text, replacement));
    }
  }
  return builder.finish(end);
}

/** What a transducer writes for the words of `text`, with any word of `replacement` for each match. */
function transduce(
  store: TermStore,
  { steps, endings }: Transducer,
  text: Automaton,
  replacement: Automaton,
): Automaton {
  const builder = new Builder(store);
  const end = builder.addState();
  const size = text.edges.length;
  const states = new Map([[0, 0]]);
  const follow = (from: number, edge: Edge, own: number): void => {
    for (const { set, to, writes } of steps[own]) {
      store.budget.tick();
      if (!store.sets.overlap(set, edge.set)) continue;
      const target = remember(states, to * size + edge.to, () => builder.addState());
      if (writes !== COPY && writes !== NOTHING) builder.addBetween(from, target, replacement);
      else builder.addEdge(from, target, writes === COPY ? store.sets.intersect(set, edge.set) : undefined);
    }
  };
  for (const [pair, state] of states) {
    const own = Math.floor(pair / size);
    for (const edge of text.edges[pair % size]) follow(state, edge, own);
    if (endings[own] && text.accepting[pair % size]) builder.addEdge(state, end);
  }
  return builder.finish(end);
}
