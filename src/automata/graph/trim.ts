import type { Budget } from "../../core/limits.js";
import { type Digraph, reachableFrom, reversed } from "../../engine/graph/digraph.js";
import { Numbering } from "../../engine/graph/explorer.js";
import { type Graph, GraphWriter } from "./graph.js";

/** For each state, whether some path leads from it to an accepting one. */
export function liveStates(graph: Graph, incoming: Digraph = reversed(graph)): boolean[] {
  return reachableFrom(incoming, graph.accepting);
}

/** The initial state and the states on paths from it to accepting ones, numbered breadth first. */
export function trim(graph: Graph, budget: Budget): Graph {
  const live = liveStates(graph);
  const writer = new GraphWriter(budget, graph.sets);
  const kept = new Numbering(graph.initial);
  for (const state of kept.keys) {
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      if (live[graph.targets[edge]]) writer.addEdge(graph.labels[edge], kept.numberOf(graph.targets[edge]));
    }
    writer.endState(graph.accepting[state]);
  }
  return writer.finish(graph.alphabet);
}
