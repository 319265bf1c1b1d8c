import type { Budget } from "../../core/limits.js";
import { type Distances, distancesFrom, reversed, statesWith } from "../../engine/graph/digraph.js";
import type { Graph } from "../graph/graph.js";

/** The distance from the initial state to each state. */
export function distancesFromInitial(graph: Graph, budget: Budget): Distances {
  return distancesFrom(graph, [graph.initial], budget);
}

/** The distance from each state to an accepting one. */
export function distancesToAccepting(graph: Graph, budget: Budget): Distances {
  return distancesFrom(reversed(graph), statesWith(graph.accepting), budget);
}
