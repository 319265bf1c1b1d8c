import { describeValue, requireCount, requireIterable } from "../core/arguments.js";
import { MAX_CODE_POINT, SMT_CHARACTERS } from "../core/characters.js";
import { ArgumentError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { EPSILON } from "../engine/graph/digraph.js";
import { type CharSetLike, setOf } from "../smt/values/alphabet.js";
import { escapeOf } from "../smt/values/escapes.js";
import { type Graph, GraphWriter } from "./graph/graph.js";

/** An automaton written out by hand. */
export interface AutomatonDefinition {
  /** The number of states, at least 1. They are numbered from 0. */
  readonly states: number;
  /** The default is 0. */
  readonly initial?: number;
  readonly accepting: Iterable<number>;
  /** Each reads one of the characters `on`, or is an ε-transition if there is no `on`. */
  readonly transitions: Iterable<{ readonly from: number; readonly to: number; readonly on?: CharSetLike | undefined }>;
  /** The characters that words are made of, up to 0x10FFFF. The default is those of SMT-LIB. */
  readonly alphabet?: CharSetLike;
}

/** Returns `state` if it is one of `count` states, and throws an `ArgumentError` that names it if not. */
export function requireState(state: number, count: number): number {
  if (Number.isInteger(state) && state >= 0 && state < count) return state;
  throw new ArgumentError(`there is no state ${describeValue(state)}: the automaton has ${count}, numbered from 0`);
}

/** The graph of a definition, with the same state numbers. Throws an `ArgumentError` at the first fault. */
export function graphOfDefinition(definition: AutomatonDefinition, budget: Budget): Graph {
  const count = requireCount("states", definition?.states);
  const initial = requireState(definition.initial ?? 0, count);
  const alphabet = definition.alphabet === undefined ? SMT_CHARACTERS : setOf(definition.alphabet, MAX_CODE_POINT);
  const writer = new GraphWriter(budget);
  const accepting = new Set<number>();
  for (const state of requireIterable("accepting", definition.accepting)) {
    budget.tick();
    accepting.add(requireState(state, count));
  }

  const edgesFrom = new Map<number, [label: number, target: number][]>();
  for (const transition of requireIterable("transitions", definition.transitions)) {
    const [from, to] = [requireState(transition?.from, count), requireState(transition.to, count)];
    const set = transition.on === undefined ? undefined : setOf(transition.on, MAX_CODE_POINT);
    budget.addStates();
    if (set && !set.isSubsetOf(alphabet)) {
      const stray = escapeOf(set.subtract(alphabet).bounds[0]);
      throw new ArgumentError(`the transition from ${from} to ${to} reads ${stray}, which is outside the alphabet`);
    }
    if (set?.isEmpty) continue;
    const edges = edgesFrom.get(from) ?? [];
    edges.push([set ? writer.table.labelOf(set) : EPSILON, to]);
    edgesFrom.set(from, edges);
  }

  // Refusing now keeps the writer from making room for a far target first.
  if (count > budget.maxStates) budget.addStates(count);
  for (let state = 0; state < count; state++) {
    for (const [label, target] of edgesFrom.get(state) ?? []) writer.addEdge(label, target);
    writer.endState(accepting.has(state));
  }
  return writer.finish(alphabet, initial);
}

/** The first state with an ε-edge or with two edges that share a character. */
export function firstNondeterministicState({ accepting, offsets, labels, sets }: Graph): number | undefined {
  for (const state of accepting.keys()) {
    const own = labels.slice(offsets[state], offsets[state + 1]);
    if (own.includes(EPSILON)) return state;
    const sizes = own.reduce((sum, label) => sum + sets[label].size, 0);
    if (IntervalSet.unionAll(own.map((label) => sets[label])).size < sizes) return state;
  }
  return undefined;
}
