import { IntervalSet } from "../../core/interval-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { joinWitnesses, repeatWitness, type Witness, witnessOfCodes } from "../witness.js";
import type { Family } from "./families.js";
import { LengthGraph } from "./length-graph.js";

/**
 * Families that have between them every length of the language, found from the cycles of its automaton.
 *
 * Call some states pivots, each on a cycle of the same length c. If the shortest accepting path through a pivot with
 * a given length modulo c has length m, then such paths have exactly the lengths m, m + c, m + 2c, …. So the pivots
 * are settled by one search and can be taken out. What is left at the end has no cycle, and finitely many lengths.
 */
export function* familiesOfAutomaton(store: TermStore, language: Term): Iterable<Family> {
  const graph = new LengthGraph(store, language);
  for (;;) {
    const order = graph.acyclicPart();
    if (order.length === graph.states.length) return yield* acyclicFamilies(graph, order);
    const looping = graph.states.filter((state) => graph.successors[state].includes(state));
    const pivots = looping.length > 0 ? looping : graph.findCycle(order);
    yield* familiesThroughPivots(graph, pivots, looping.length > 0 ? 1 : pivots.length);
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
function* familiesThroughPivots(graph: LengthGraph, pivots: readonly number[], period: number): Iterable<Family> {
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
      if (path.hasPivot && graph.accepts(path.state) && !residues.has(path.length % period)) {
        residues.add(path.length % period);
        yield { start: BigInt(path.length), step: BigInt(period), member: (k) => pump(graph, path, pivots, period, k) };
        if (residues.size === period) return;
      }
      for (const target of graph.successors[path.state]) extend(path, target);
    }
  } finally {
    budget.states -= paths.length;
  }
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
function* acyclicFamilies(graph: LengthGraph, order: readonly number[]): Iterable<Family> {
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
  const memberOfLength = (length: number): Witness => {
    const path: number[] = [];
    for (let [depth, choices] = [length, ends]; depth >= 0; depth--) {
      const state = choices.find((choice) => depths[choice].has(depth)) as number;
      path.push(state);
      choices = graph.predecessors[state];
    }
    return witnessOfCodes(graph.spell(path.reverse()));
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
