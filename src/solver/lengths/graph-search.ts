import { IntervalSet } from "../../core/interval-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { joinWitnesses, repeatWitness, type Witness, witnessOfCodes } from "../witness.js";
import { LengthGraph } from "./length-graph.js";
import { type LengthCondition, leastLength } from "./length-search.js";

/**
 * A member of the language whose length meets the conditions, or `undefined` if there is none.
 *
 * Call some states pivots, each on a cycle of the same length c. If the shortest accepting path through a pivot with
 * a given length modulo c has length m, then such paths have exactly the lengths m, m + c, m + 2c, …. So the pivots
 * are settled by one search and can be taken out. What is left at the end has no cycle, and finitely many lengths.
 */
export function searchLengthGraph(
  store: TermStore,
  language: Term,
  conditions: readonly LengthCondition[],
): Witness | undefined {
  const graph = new LengthGraph(store, language);
  for (;;) {
    const order = graph.acyclicPart();
    if (order.length === graph.states.length) return searchAcyclic(graph, order, conditions);
    const looping = graph.states.filter((state) => graph.successors[state].includes(state));
    const pivots = looping.length > 0 ? looping : graph.findCycle(order);
    const witness = searchThroughPivots(graph, pivots, looping.length > 0 ? 1 : pivots.length, conditions);
    if (witness !== undefined) return witness;
    graph.remove(new Set(pivots));
  }
}

/** A path from the start, by its last step. */
interface Path {
  readonly state: number;
  readonly length: number;
  readonly hasPivot: boolean;
  readonly previous: Path | undefined;
}

/** The pivots are one cycle in order, or, if `period` is 1, states that each lead to themselves. */
function searchThroughPivots(
  graph: LengthGraph,
  pivots: readonly number[],
  period: number,
  conditions: readonly LengthCondition[],
): Witness | undefined {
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

  const triedResidues = new Set<number>();
  let witness: Witness | undefined;
  extend(undefined, 0);
  for (const path of paths) {
    if (path.hasPivot && graph.accepts(path.state) && !triedResidues.has(path.length % period)) {
      triedResidues.add(path.length % period);
      const [start, step] = [BigInt(path.length), BigInt(period)];
      const length = leastLength(conditions, { start, step }, budget);
      if (length !== undefined) witness = pump(graph, path, pivots, period, (length - start) / step);
      if (witness !== undefined || triedResidues.size === period) break;
    }
    for (const target of graph.successors[path.state]) extend(path, target);
  }
  // The paths are freed on return.
  budget.states -= paths.length;
  return witness;
}

/** Spells a path, with `times` rounds of the cycle at its first pivot. */
function pump(graph: LengthGraph, path: Path, pivots: readonly number[], period: number, times: bigint): Witness {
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
    witnessOfCodes(graph.spell(states.slice(0, split + 1))),
    repeatWitness(witnessOfCodes(graph.spell([...cycle, states[split]])), times),
    witnessOfCodes(graph.spell(states.slice(split))),
  );
}

/** Finds for each state, in order, the lengths of the paths to it. */
function searchAcyclic(
  graph: LengthGraph,
  order: readonly number[],
  conditions: readonly LengthCondition[],
): Witness | undefined {
  const { budget } = graph;
  const depths: IntervalSet[] = new Array(graph.successors.length);
  for (const state of order) {
    const before = graph.predecessors[state].map((source) => depths[source]);
    budget.tick(before.reduce((steps, { bounds }) => steps + bounds.length, 0));
    const bounds = state === 0 ? [0, 1] : IntervalSet.unionAll(before).bounds.map((bound) => bound + 1);
    budget.addStates(bounds.length >> 4);
    depths[state] = new IntervalSet(bounds);
  }
  const ends = order.filter((state) => graph.accepts(state));
  for (const { start, end } of IntervalSet.unionAll(ends.map((state) => depths[state])).ranges()) {
    const length = leastLength(conditions, { start: BigInt(start), step: 1n, last: BigInt(end - start) }, budget);
    if (length === undefined) continue;
    const path: number[] = [];
    for (let [depth, choices] = [Number(length), ends]; depth >= 0; depth--) {
      const state = choices.find((choice) => depths[choice].has(depth)) as number;
      path.push(state);
      choices = graph.predecessors[state];
    }
    return witnessOfCodes(graph.spell(path.reverse()));
  }
  return undefined;
}
