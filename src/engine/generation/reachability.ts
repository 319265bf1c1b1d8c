import { UNBOUNDED } from "../terms/term.js";
import type { State, StateGraph } from "./state-graph.js";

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

/**
 * Builds all of a small graph that is new, and sets the exact `nearestEnd` and the `shortestWords` of each state. Gives
 * `undefined` for a large one.
 */
export function analyzeReachability(graph: StateGraph): Reachability | undefined {
  const { budget } = graph.store;
  const ceiling = budget.states + MAX_EXPLORED_STATES;
  // A new graph meets its states in breadth-first order.
  const depths = [0];
  const sources: State[][] = [[]];
  for (const state of graph.states()) {
    for (const { to } of graph.edgesOf(state)) {
      if (to.index < depths.length) sources[to.index].push(state);
      else {
        depths.push(depths[state.index] + 1);
        sources.push([state]);
      }
    }
    if (budget.states > ceiling) return undefined;
  }

  const live: State[] = [];
  for (const state of graph.states()) {
    state.nearestEnd = state.term.nullable ? 0 : UNBOUNDED;
    if (state.term.nullable) live.push(state);
  }
  let coveringLength = 0;
  for (const state of live) {
    coveringLength = Math.max(coveringLength, depths[state.index] + state.nearestEnd);
    if (!state.term.nullable) state.shortestWords = countShortestWords(graph, state);
    for (const source of sources[state.index]) {
      if (source.nearestEnd !== UNBOUNDED) continue;
      source.nearestEnd = state.nearestEnd + 1;
      live.push(source);
    }
  }
  return { liveStates: live.length, coveringLength };
}

/** The states that are nearer to an end have been counted. */
function countShortestWords(graph: StateGraph, state: State): number {
  let words = 0;
  for (const { set, to } of graph.edgesOf(state)) {
    if (to.nearestEnd < state.nearestEnd) words += set.intervals.size * to.shortestWords;
  }
  return Math.min(words, MAX_WORDS);
}
