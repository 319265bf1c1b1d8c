import { countAtMost } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Random } from "../../core/random.js";
import type { LengthWindow } from "../../engine/domain.js";
import { CharacterPool } from "../../engine/generation/character-pool.js";
import { readablePart } from "../../engine/generation/readable-characters.js";
import { reversed, statesWith } from "../../engine/graph/digraph.js";
import type { Graph } from "../graph/graph.js";
import { NUMBERS_PER_STATE, sortNumbers } from "../graph/list-table.js";
import { StateSet } from "../graph/state-set.js";
import { trim } from "../graph/trim.js";
import { removeEpsilons } from "./operations.js";

// How far past the shortest length the words go, without a `maxLength` and with one.
const DEFAULT_SPREAD = 24;
const MAX_SPREAD = 1000;

/** Draws words: a possible length, then at each step one of the edges from which that length can still be met. */
export function sampleWords(
  source: Graph,
  count: number,
  window: LengthWindow,
  random: Random,
  budget: Budget,
): number[][] {
  const graph = trim(removeEpsilons(source, budget), budget);
  const { endingAfter, lengths } = possibleLengths(graph, window, budget);
  const pools: CharacterPool[] = [];
  const words: number[][] = [];
  while (lengths.length > 0 && words.length < count) {
    const word: number[] = [];
    let state = graph.initial;
    for (let left = lengths[random.below(lengths.length)]; left > 0; left--) {
      const open: number[] = [];
      for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
        budget.tick();
        if (holds(endingAfter[left - 1], graph.targets[edge])) open.push(edge);
      }
      const edge = open[random.below(open.length)];
      const label = graph.labels[edge];
      pools[label] ??= new CharacterPool(readablePart(graph.sets[label]));
      word.push(pools[label].draw(random));
      state = graph.targets[edge];
    }
    budget.addStates(1 + Math.floor(word.length / NUMBERS_PER_STATE));
    words.push(word);
  }
  return words;
}

/** The lengths to draw from, and for each length up to them the states that accept a word of it, in order. */
function possibleLengths(graph: Graph, { minLength, maxLength }: LengthWindow, budget: Budget) {
  const { offsets, targets: sources } = reversed(graph);
  const earlier = new StateSet(graph, budget);
  const endingAfter: number[][] = [];
  const lengths: number[] = [];
  const spread = maxLength === Infinity ? DEFAULT_SPREAD : MAX_SPREAD;
  // In a trimmed graph, the states run out unless there are ever longer words.
  for (let states = statesWith(graph.accepting); states.length > 0; states = sortNumbers(earlier.members)) {
    const length = endingAfter.push(states) - 1;
    if (length > Math.min(maxLength, (lengths[0] ?? Infinity) + spread)) break;
    if (length >= minLength && holds(states, graph.initial)) lengths.push(length);
    budget.addStates(1 + Math.floor(states.length / NUMBERS_PER_STATE));
    earlier.clear();
    for (const state of states) {
      budget.tick(offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) earlier.add(sources[edge]);
    }
  }
  return { endingAfter, lengths };
}

function holds(sorted: readonly number[], state: number): boolean {
  return sorted[countAtMost(sorted, state) - 1] === state;
}
