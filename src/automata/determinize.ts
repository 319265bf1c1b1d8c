import type { Budget } from "../core/limits.js";
import { Buckets } from "./buckets.js";
import { EPSILON, type Graph, GraphWriter } from "./graph.js";
import { ListTable, sortNumbers } from "./list-table.js";
import { MintermCache } from "./minterms.js";
import { StateSet } from "./state-set.js";

/** The subset construction, over the minterms of the labels that leave each subset. All its states are reachable. */
export function determinize(graph: Graph, budget: Budget): Graph {
  const { accepting, offsets, labels, targets } = graph;
  const writer = new GraphWriter(budget, graph.sets);
  const minterms = new MintermCache(writer.table, budget);
  const subsets = new ListTable(budget);
  const closure = new StateSet(graph, budget);
  const targetsByLabel = new Buckets();

  // A state that neither accepts nor reads adds nothing to a closed subset, and would only tell equal subsets apart.
  const matters = (state: number): boolean =>
    accepting[state] || (offsets[state + 1] > offsets[state] && labels[offsets[state + 1] - 1] !== EPSILON);
  const subsetOf = (states: readonly number[]): number =>
    subsets.intern(sortNumbers(closure.closureOf(states).filter(matters)));

  subsetOf([graph.initial]);
  for (let subset = 0; subset < subsets.size; subset++) {
    let accepts = false;
    for (let at = subsets.offsets[subset + 1] - 1; at >= subsets.offsets[subset]; at--) {
      const state = subsets.items[at];
      accepts ||= accepting[state];
      budget.tick(offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (labels[edge] !== EPSILON) targetsByLabel.add(labels[edge], targets[edge]);
      }
    }
    for (const { label, holders } of minterms.mintermsOf(targetsByLabel.keys)) {
      const reached: number[] = [];
      for (const holder of holders) targetsByLabel.collect(holder, reached);
      budget.tick(reached.length);
      writer.addEdge(label, subsetOf(reached));
    }
    targetsByLabel.clear();
    writer.endState(accepts);
  }
  return writer.finish(graph.alphabet);
}
