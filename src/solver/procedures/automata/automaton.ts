import type { Budget } from "../../../core/limits.js";
import { digraphOf, findPath, reachableFrom, reversed } from "../../../engine/graph/digraph.js";
import { Explorer, exploreDerivatives, Numbering } from "../../../engine/graph/explorer.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import type { TermStore } from "../../../engine/terms/store.js";
import type { Term } from "../../../engine/terms/term.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";

/** What is added to some counters: a sum in which each counter is a variable, and its coefficient the amount. */
export type Gain = Expr | undefined;

/** A state that has been reached, and what was gained on the way. */
export interface Arrival {
  readonly to: number;
  readonly gain?: Gain;
}

/** It reads one character of a set, which is not empty. */
export interface Edge extends Arrival {
  readonly set: CharSet;
}

/** A nondeterministic automaton with counters, which it adds to and never reads. State 0 is the first. */
export interface Automaton {
  readonly edges: readonly (readonly Edge[])[];
  readonly accepting: readonly boolean[];
}

/** The states that can be reached from one, with what each stands for. */
export interface Exploration<Key> {
  readonly edges: readonly (readonly Edge[])[];
  readonly keys: readonly Key[];
}

/** Both gains. */
export function addGains(make: Rewriter, first: Gain, second: Gain): Gain {
  if (first === undefined || second === undefined) return first ?? second;
  const sum = make.plus(first, second);
  return sum.isLiteral ? undefined : sum;
}

/** Whether any edge adds to a counter. */
export function hasGains({ edges }: Automaton): boolean {
  return edges.some((list) => list.some(({ gain }) => gain !== undefined));
}

/** Visits each key that `first` leads to. `visit` adds its edges; those that differ only in their sets are joined. */
export function explore<Key>(
  store: TermStore,
  first: Key,
  visit: (key: Key, add: (set: CharSet, target: Key, gain?: Gain) => void) => void,
): Exploration<Key> {
  const { budget, sets } = store;
  const explorer = new Explorer(store, first, (key, states) => {
    const list: Edge[] = [];
    visit(key, (set, target, gain) => {
      budget.tick(2 + (list.length >> 2));
      if (set === sets.empty) return;
      const to = states.numberOf(target);
      const twin = list.findIndex((edge) => edge.to === to && edge.gain === gain);
      if (twin < 0) list.push({ set, to, gain });
      else list[twin] = { set: sets.union(set, list[twin].set), to, gain };
    });
    return list;
  });
  return { edges: explorer.exploreAll(), keys: explorer.keys };
}

/** The automaton without the states that lead to no accepting one, or `undefined` if it has no word. */
export function trim(budget: Budget, { edges, accepting }: Automaton): Automaton | undefined {
  const graph = digraphOf(edges, ({ to }) => to);
  budget.tick(4 * edges.length + 2 * graph.targets.length);
  const live = reachableFrom(reversed(graph), accepting);
  if (!live.includes(false)) return { edges, accepting };
  if (!live[0]) return undefined;
  const kept = new Numbering(0);
  const keptEdges: Edge[][] = [];
  for (const state of kept.keys) {
    budget.addStates(1 + (edges[state].length >> 2));
    const list = edges[state].filter(({ to }) => live[to]);
    keptEdges.push(list.map(({ set, to, gain }) => ({ set, to: kept.numberOf(to), gain })));
  }
  return { edges: keptEdges, accepting: kept.keys.map((state) => accepting[state]) };
}

/** The automaton whose states are the derivatives of a term, or `undefined` if it has no word. */
export function automatonOf(store: TermStore, language: Term): Automaton | undefined {
  const derivatives = exploreDerivatives(store, language, "nfa");
  const edges = derivatives.exploreAll();
  return trim(store.budget, { edges, accepting: derivatives.keys.map(({ nullable }) => nullable) });
}

/** The automaton of all words, with a gain for each character. */
export function allWords({ sets }: TermStore, gain?: Gain): Automaton {
  return { edges: [[{ set: sets.full, to: 0, gain }]], accepting: [true] };
}

/** Some paths, each of which tells where it would leave another automaton: by state, or -1 where no word may end. */
export interface Tracking {
  readonly edges: readonly (readonly Edge[])[];
  readonly ends: readonly number[];
}

/** The words of `own` from a state, each read by `other` from a state as well, with the gains of both. */
export function product(make: Rewriter, own: Automaton, other: Automaton, from: number, ownFrom = 0): Tracking {
  const size = other.edges.length;
  const { edges, keys } = explore(make.store, ownFrom * size + from, (pair, add) => {
    for (const first of own.edges[Math.floor(pair / size)]) {
      for (const second of other.edges[pair % size]) {
        const set = make.store.sets.intersect(first.set, second.set);
        if (set === make.store.sets.empty) make.store.budget.tick();
        else add(set, first.to * size + second.to, addGains(make, first.gain, second.gain));
      }
    }
  });
  return { edges, ends: keys.map((pair) => (own.accepting[Math.floor(pair / size)] ? pair % size : -1)) };
}

/** The words of both, or `undefined` if there are none. */
export function intersect(make: Rewriter, own: Automaton, other: Automaton): Automaton | undefined {
  const { edges, ends } = product(make, own, other, 0);
  return trim(make.store.budget, { edges, accepting: ends.map((end) => end >= 0 && other.accepting[end]) });
}

/** Every way to read some characters from a state. */
export function read(make: Rewriter, { edges }: Automaton, from: number, codes: readonly number[]): Arrival[] {
  let arrivals: Arrival[] = [{ to: from }];
  for (let at = 0; at < codes.length && arrivals.length > 0; at++) {
    const next = new Map<number, Arrival>();
    for (const arrival of arrivals) {
      make.store.budget.tick(4 + edges[arrival.to].length);
      for (const edge of edges[arrival.to]) {
        if (!edge.set.has(codes[at])) continue;
        const gain = addGains(make, arrival.gain, edge.gain);
        next.set((gain === undefined ? 0 : gain.id + 1) * edges.length + edge.to, { to: edge.to, gain });
      }
    }
    arrivals = [...next.values()];
  }
  return arrivals;
}

/** The edges of a shortest accepting path of an automaton that has one. */
function shortestPath(budget: Budget, { edges, accepting }: Automaton): Edge[] {
  return findPath(
    0,
    (state) => edges[state],
    (state) => accepting[state],
    budget,
  ) as Edge[];
}

/** A shortest word of an automaton that has one. */
export function shortestWord(budget: Budget, automaton: Automaton): number[] {
  return shortestPath(budget, automaton).map(({ set }) => set.representative);
}

/** The automaton that has only one shortest accepting path of another. */
export function narrowToShortestPath(budget: Budget, automaton: Automaton): Automaton {
  const edges = [...shortestPath(budget, automaton).map((edge, at) => [{ ...edge, to: at + 1 }]), []];
  return { edges, accepting: edges.map((list) => list.length === 0) };
}

/** The fewest classes of characters such that each of the sets is a union of some. */
export function partition({ sets, budget }: TermStore, given: Iterable<CharSet>): CharSet[] {
  let classes = [sets.full];
  for (const set of new Set(given)) {
    budget.tick(4 * classes.length);
    classes = classes
      .flatMap((each) => [sets.intersect(each, set), sets.subtract(each, set)])
      .filter((each) => each !== sets.empty);
  }
  return classes;
}

/** The sets on some edges. */
export function setsOf(edges: readonly (readonly { readonly set: CharSet }[])[]): CharSet[] {
  return edges.flatMap((list) => list.map(({ set }) => set));
}
