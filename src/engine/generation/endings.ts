import { digraphOf, distancesFrom, reversed, statesWith } from "../graph/digraph.js";
import type { Explorer } from "../graph/explorer.js";
import { type Term, UNBOUNDED } from "../terms/term.js";

/** A graph that takes more states of the budget than this is left to be built as walks need it. */
const MAX_EXPLORED_STATES = 30_000;
/** Where a count of words saturates, short of the largest number. */
const MAX_WORDS = 1e300;

/** What is known of a graph that has been built whole. */
export interface Reachability {
  /** The number of states that lie on the path of some member. */
  readonly liveStates: number;
  /** The least length up to which the members, between them, pass through every live state. */
  readonly coveringLength: number;
}

/** What is known of the strings that lead from each state of a term's automaton to an end. */
export class Endings {
  readonly graph: Explorer<Term>;
  /** By state, once `analyze` has found them. */
  #distances: readonly number[] | undefined;
  #shortestWords: readonly number[] | undefined;
  /** By state: the lengths that no string from there has been found to have. */
  readonly #deadLengths: (Set<number> | undefined)[] = [];

  constructor(graph: Explorer<Term>) {
    this.graph = graph;
  }

  /** No string from the state is shorter. */
  nearestEnd(state: number): number {
    return this.#distances?.[state] ?? this.graph.keys[state].minLength;
  }

  /** About how many strings from the state are that short, or 1 where that is not known. */
  shortestWords(state: number): number {
    return this.#shortestWords?.[state] ?? 1;
  }

  /** Whether a string of this length from the state is still possible, by its bounds and by what has been tried. */
  mayEndAfter(state: number, length: number): boolean {
    const { nullable, maxLength } = this.graph.keys[state];
    if (length === 0) return nullable;
    if (length < this.nearestEnd(state) || (length > maxLength && maxLength < UNBOUNDED)) return false;
    return state >= this.#deadLengths.length || !this.#deadLengths[state]?.has(length);
  }

  /** Records that no string from the state has this length. */
  markDead(state: number, length: number): void {
    while (this.#deadLengths.length <= state) this.#deadLengths.push(undefined);
    this.#deadLengths[state] ??= new Set();
    this.graph.store.budget.addStates(this.#deadLengths[state].size % 8 === 0 ? 1 : 0);
    this.#deadLengths[state].add(length);
  }

  /** Builds all of a small graph, and makes `nearestEnd` and `shortestWords` exact. Gives `undefined` for a large one. */
  analyze(): Reachability | undefined {
    const { graph } = this;
    const { budget } = graph.store;
    for (let state = 0, ceiling = budget.states + MAX_EXPLORED_STATES; state < graph.keys.length; state++) {
      graph.edgesOf(state);
      if (budget.states > ceiling) return undefined;
    }
    const whole = digraphOf(graph.exploreAll(), ({ to }) => to);
    const depths = distancesFrom(whole, [0], budget) as number[];
    const ends = statesWith(graph.keys.map(({ nullable }) => nullable));
    const distances = distancesFrom(reversed(whole), ends, budget).map((distance) => distance ?? UNBOUNDED);
    const live = statesWith(distances.map((distance) => distance < UNBOUNDED));
    const words = distances.map(() => 1);
    let coveringLength = 0;
    for (const state of live.sort((a, b) => distances[a] - distances[b])) {
      coveringLength = Math.max(coveringLength, depths[state] + distances[state]);
      let count = distances[state] === 0 ? 1 : 0;
      for (const { set, to } of graph.edgesOf(state)) {
        if (distances[to] < distances[state]) count += set.intervals.size * words[to];
      }
      words[state] = Math.min(count, MAX_WORDS);
    }
    [this.#distances, this.#shortestWords] = [distances, words];
    return { liveStates: live.length, coveringLength };
  }
}
