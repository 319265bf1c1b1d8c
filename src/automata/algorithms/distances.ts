import type { Budget } from "../../core/limits.js";
import { EPSILON, type Graph, incomingEdges, statesWith } from "../graph/graph.js";

/** For each state, the fewest characters on a path, or `undefined` if there is no path. */
export type Distances = (number | undefined)[];

/** The distance from the initial state to each state. */
export function distancesFromInitial(graph: Graph, budget: Budget): Distances {
  return distancesFrom([graph.initial], graph, graph.targets, budget);
}

/** The distance from each state to an accepting one. */
export function distancesToAccepting(graph: Graph, budget: Budget): Distances {
  const incoming = incomingEdges(graph);
  return distancesFrom(statesWith(graph.accepting), incoming, incoming.sources, budget);
}

/** A breadth-first search in which an ε-edge leads to the same layer. `ends` has the far end of each edge. */
function distancesFrom(
  starts: number[],
  { offsets, labels }: { readonly offsets: ArrayLike<number>; readonly labels: ArrayLike<number> },
  ends: ArrayLike<number>,
  budget: Budget,
): Distances {
  const distances: Distances = new Array(offsets.length - 1).fill(undefined);
  for (let layer = starts, distance = 0; layer.length > 0; distance++) {
    const next: number[] = [];
    for (const state of layer) {
      if (distances[state] !== undefined) continue;
      distances[state] = distance;
      budget.tick(1 + offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        (labels[edge] === EPSILON ? layer : next).push(ends[edge]);
      }
    }
    layer = next;
  }
  return distances;
}
