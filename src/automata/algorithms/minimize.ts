import type { Budget } from "../../core/limits.js";
import { type Digraph, reversed, statesWith } from "../../engine/graph/digraph.js";
import { Buckets } from "../graph/buckets.js";
import { type Graph, GraphWriter } from "../graph/graph.js";
import type { LabelTable } from "../graph/label-table.js";
import { liveStates } from "../graph/trim.js";
import { Blocks } from "./blocks.js";

/**
 * The smallest deterministic graph with the language of a deterministic `graph`. It has no dead state, and is numbered
 * breadth first by least character, so equal languages give equal graphs.
 */
export function minimize(graph: Graph, budget: Budget): Graph {
  const { accepting, offsets, labels, targets } = graph;
  const incoming = reversed(graph);
  const live = liveStates(graph, incoming);
  const writer = new GraphWriter(budget, graph.sets);
  const { blockOf, size } = equivalentStates(graph, incoming, live, writer.table, budget);

  const numberOfBlock = new Array<number>(size).fill(-1);
  numberOfBlock[blockOf[graph.initial]] = 0;
  const representatives = [graph.initial];
  for (const state of representatives) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      const target = targets[edge];
      if (!live[target]) continue;
      if (numberOfBlock[blockOf[target]] < 0) numberOfBlock[blockOf[target]] = representatives.push(target) - 1;
      writer.addEdge(labels[edge], numberOfBlock[blockOf[target]]);
    }
    writer.endState(accepting[state]);
  }
  return writer.finish(graph.alphabet);
}

/**
 * Hopcroft's refinement, with all characters at once: two states stay together only if the same set of characters leads
 * from each into the splitter. Each block is a splitter once. When a block that has been one splits, only the smaller
 * part need follow, as the set into the larger is the difference. So an edge is visited O(log n) times.
 */
function equivalentStates(
  graph: Graph,
  { offsets, labels, targets: sources }: Required<Digraph>,
  live: readonly boolean[],
  table: LabelTable,
  budget: Budget,
): Blocks {
  const blocks = new Blocks(live.length);
  for (const flags of [live, graph.accepting]) blocks.split(statesWith(flags));
  const labelsBySource = new Buckets();
  const sourcesByLabel = new Buckets();
  // The newest block goes first: small splitters break up a large block before its own turn comes.
  const waiting: number[] = [];
  for (let enlisted = 0; ; ) {
    while (enlisted < blocks.size) waiting.push(enlisted++);
    const splitter = waiting.pop();
    if (splitter === undefined) return blocks;
    // An edge into a dead state is as good as none.
    if (!live[blocks.states[blocks.starts[splitter]]]) continue;

    for (let place = blocks.starts[splitter]; place < blocks.ends[splitter]; place++) {
      const state = blocks.states[place];
      budget.tick(1 + offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        const block = blocks.blockOf[sources[edge]];
        if (blocks.ends[block] - blocks.starts[block] > 1) labelsBySource.add(sources[edge], labels[edge]);
      }
    }
    for (const source of labelsBySource.keys)
      sourcesByLabel.add(table.union(labelsBySource.collect(source, [])), source);
    for (const label of sourcesByLabel.keys) blocks.split(sourcesByLabel.collect(label, []));
    labelsBySource.clear();
    sourcesByLabel.clear();
  }
}
