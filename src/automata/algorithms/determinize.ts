import type { Budget } from "../../core/limits.js";
import { EPSILON } from "../../engine/graph/digraph.js";
import { Buckets } from "../graph/buckets.js";
import { type Graph, GraphWriter } from "../graph/graph.js";
import { ListTable, sortNumbers } from "../graph/list-table.js";
import { StateSet } from "../graph/state-set.js";
import { MintermCache } from "./minterms.js";

/** The subset construction, over the minterms of the labels that leave each subset. All its states are reachable. */
export function determinize(graph: Graph, budget: Budget): Graph {
  const { accepting, offsets, labels, targets } = graph;
  const writer = new GraphWriter(budget, graph.sets);
  const minterms = new MintermCache(writer.table, budget);
  const subsets = new ListTable(budget);
  const closure = new StateSet(graph, budget);
  const targetsByLabel = new Buckets();

  // A state that neither accepts nor reads adds nothing to a closed subset, and would only tell equal subsets apart.
  const matters = accepting.map(
    (accepts, state) => accepts || (offsets[state + 1] > offsets[state] && labels[offsets[state + 1] - 1] !== EPSILON),
  );
  const isClosed = !labels.includes(EPSILON);
  /** The number of the subset that `states` stand for. It overwrites the array. */
  const subsetOf = (states: number[]): number => {
    const members = sortNumbers(isClosed ? states : closure.closureOf(states));
    let kept = 0;
    for (const state of members)
      if (matters[state] && (kept === 0 || members[kept - 1] !== state)) members[kept++] = state;
    while (members.length > kept) members.pop();
    return subsets.intern(members);
  };
  // Most moves of most automata reach one state.
  const subsetOfState = new Array<number>(accepting.length).fill(-1);
  const reached: number[] = [];
  const successor = (holders: readonly number[]): number => {
    const only = holders.length === 1 ? targetsByLabel.only(holders[0]) : undefined;
    if (only !== undefined && subsetOfState[only] >= 0) return subsetOfState[only];
    while (reached.length > 0) reached.pop();
    for (const holder of holders) targetsByLabel.collect(holder, reached);
    budget.tick(reached.length);
    const subset = subsetOf(reached);
    if (only !== undefined) subsetOfState[only] = subset;
    return subset;
  };

  subsetOf([graph.initial]);
  for (let subset = 0; subset < subsets.size; subset++) {
    let accepts = false;
    // Buckets give the latest first, so going backwards leaves the targets nearly sorted.
    for (let at = subsets.offsets[subset + 1] - 1; at >= subsets.offsets[subset]; at--) {
      const state = subsets.items[at];
      accepts ||= accepting[state];
      budget.tick(offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state + 1] - 1; edge >= offsets[state]; edge--) {
        if (labels[edge] !== EPSILON) targetsByLabel.add(labels[edge], targets[edge]);
      }
    }
    for (const { label, holders } of minterms.mintermsOf(targetsByLabel.keys))
      writer.addEdge(label, successor(holders));
    targetsByLabel.clear();
    writer.endState(accepts);
  }
  return writer.finish(graph.alphabet);
}
