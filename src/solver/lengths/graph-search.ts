import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { componentsOf, digraphOf, findPath, reachableFrom, reversed, statesWith } from "../../engine/graph/digraph.js";
import { type Edge, exploreDerivatives } from "../../engine/graph/explorer.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { joinWitnesses, repeatWitness, type Witness, witnessOfCodes } from "../witness.js";
import type { Family } from "./families.js";

/** What is left of an automaton. A state that is on no accepting path has no edges, and does not accept. */
interface LiveGraph {
  readonly edges: readonly (readonly Edge[])[];
  readonly accepting: readonly boolean[];
  readonly budget: Budget;
}

/**
 * Families that have between them every length of the language, found from the cycles of its automaton.
 *
 * Call some states pivots, each on a cycle of the same length c. If the shortest accepting path through a pivot with
 * a given length modulo c has length m, then such paths have exactly the lengths m, m + c, m + 2c, …. So the pivots
 * are settled by one search and can be taken out. What is left at the end has no cycle, and finitely many lengths.
 */
export function* familiesOfAutomaton(store: TermStore, language: Term): Iterable<Family> {
  const { budget } = store;
  const derivatives = exploreDerivatives(store, language, "nfa");
  const [edges, accepting] = [derivatives.exploreAll(), derivatives.keys.map(({ nullable }) => nullable)];
  for (let graph = without({ edges, accepting, budget }, []); ; ) {
    const looping = statesWith(graph.edges.map((list, state) => list.some(({ to }) => to === state)));
    const components = looping.length > 0 ? [] : componentsOf(digraphOf(graph.edges, targetOf), budget);
    const origin = components.find((component) => component.length > 1)?.[0];
    const pivots = origin === undefined ? looping : cycleThrough(graph, origin);
    if (pivots.length === 0) return yield* acyclicFamilies(graph, components.flat());
    yield* familiesThroughPivots(graph, pivots, origin === undefined ? 1 : pivots.length);
    graph = without(graph, pivots);
  }
}

const targetOf = ({ to }: Edge): number => to;

/** Takes states out, and with them all that are then on no accepting path. */
function without({ edges, accepting, budget }: LiveGraph, states: readonly number[]): LiveGraph {
  const removed = new Set(states);
  const graph = digraphOf(
    edges.map((list, state) => (removed.has(state) ? [] : list)),
    targetOf,
  );
  budget.tick(2 * (edges.length + graph.targets.length));
  const reached = reachableFrom(
    graph,
    edges.map((_, state) => state === 0),
  );
  const ends = accepting.map((accepts, state) => accepts && reached[state] && !removed.has(state));
  const live = reachableFrom(reversed(graph), ends);
  const isLive = ({ to }: Edge): boolean => live[to];
  const kept = edges.map((list, state) =>
    !reached[state] || !live[state] ? [] : list.every(isLive) ? list : list.filter(isLive),
  );
  return { edges: kept, accepting: ends, budget };
}

/** The states of a shortest cycle through one that is on some, in order. */
function cycleThrough({ edges, budget }: LiveGraph, origin: number): number[] {
  const closesCycle = (state: number): boolean => edges[state].some(({ to }) => to === origin);
  return [origin, ...(findPath(origin, (state) => edges[state], closesCycle, budget) as Edge[]).map(targetOf)];
}

/** Characters that lead along a path. */
function spell({ edges, budget }: LiveGraph, path: readonly number[]): Witness {
  const codes = path.slice(1).map((next, i) => {
    budget.tick(edges[path[i]].length);
    return (edges[path[i]].find(({ to }) => to === next) as Edge).set.representative;
  });
  return witnessOfCodes(codes);
}

/** A path from the start, by its last step. */
interface Path {
  readonly state: number;
  readonly length: number;
  readonly hasPivot: boolean;
  readonly previous: Path | undefined;
}

/** The pivots are one cycle in order, or, if `period` is 1, states that each lead to themselves. */
function* familiesThroughPivots(graph: LiveGraph, pivots: readonly number[], period: number): Iterable<Family> {
  const { budget } = graph;
  const isPivot = new Set(pivots);
  const seen = new Set<number>();
  const paths: Path[] = [];
  const extend = (previous: Path | undefined, state: number): void => {
    const length = previous === undefined ? 0 : previous.length + 1;
    const hasPivot = previous?.hasPivot || isPivot.has(state);
    const key = 2 * (state * period + (length % period)) + Number(hasPivot);
    budget.tick();
    if (seen.has(key)) return;
    budget.addStates();
    seen.add(key);
    paths.push({ state, length, hasPivot, previous });
  };

  const residues = new Set<number>();
  extend(undefined, 0);
  try {
    for (const path of paths) {
      if (path.hasPivot && graph.accepting[path.state] && !residues.has(path.length % period)) {
        residues.add(path.length % period);
        yield { start: BigInt(path.length), step: BigInt(period), member: (k) => pump(graph, path, pivots, period, k) };
        if (residues.size === period) return;
      }
      for (const { to } of graph.edges[path.state]) extend(path, to);
    }
  } finally {
    budget.states -= paths.length;
  }
}

/** Spells a path, with `times` iterations of the cycle at its first pivot. */
function pump(graph: LiveGraph, path: Path, pivots: readonly number[], period: number, times: bigint): Witness {
  const states: number[] = [];
  let split = 0;
  for (let at: Path | undefined = path; at !== undefined; at = at.previous) {
    states.push(at.state);
    if (at.hasPivot) split = at.length;
  }
  states.reverse();
  const first = pivots.indexOf(states[split]);
  const cycle = period === 1 ? [states[split]] : [...pivots.slice(first), ...pivots.slice(0, first)];
  return joinWitnesses(
    spell(graph, states.slice(0, split + 1)),
    repeatWitness(spell(graph, [...cycle, states[split]]), times),
    spell(graph, states.slice(split)),
  );
}

/** Finds for each state, in order, the lengths of the paths to it. */
function* acyclicFamilies(graph: LiveGraph, order: readonly number[]): Iterable<Family> {
  const { budget } = graph;
  const depths: IntervalSet[] = new Array(order.length);
  const predecessors = order.map((): number[] => []);
  for (const [state, list] of graph.edges.entries()) for (const { to } of list) predecessors[to].push(state);
  for (const state of order) {
    const before = predecessors[state].map((source) => depths[source]);
    budget.tick(before.reduce((steps, { bounds }) => steps + bounds.length, 0));
    const bounds = state === 0 ? [0, 1] : IntervalSet.unionAll(before).bounds.map((bound) => bound + 1);
    budget.addStates(bounds.length >> 4);
    depths[state] = new IntervalSet(bounds);
  }
  const ends = order.filter((state) => graph.accepting[state]);
  const memberOfLength = (length: number): Witness => {
    const path: number[] = [];
    for (let [depth, choices] = [length, ends]; depth >= 0; depth--) {
      const state = choices.find((choice) => depths[choice].has(depth)) as number;
      path.push(state);
      choices = predecessors[state];
    }
    return spell(graph, path.reverse());
  };
  for (const { start, end } of IntervalSet.unionAll(ends.map((state) => depths[state])).ranges()) {
    yield {
      start: BigInt(start),
      step: 1n,
      last: BigInt(end - start),
      member: (k) => memberOfLength(start + Number(k)),
    };
  }
}
