import type { IntervalSet } from "../../core/interval-set.js";
import { StateGraph } from "../../engine/generation/state-graph.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { type Graph, GraphWriter, Numbering } from "./graph.js";

/** The graph whose states are the derivatives of `term`. It has no ε-edge, and may have dead states. */
export function graphOfTerm(store: TermStore, term: Term, alphabet: IntervalSet, kind: "nfa" | "dfa"): Graph {
  const derivatives = new StateGraph(store, term, { alphabet, joinsPairs: false }, kind);
  const writer = new GraphWriter(store.budget);
  const states = new Numbering(derivatives.root);
  const labelBySetId: number[] = [];
  for (const state of states.keys) {
    for (const { set, to } of derivatives.edgesOf(state)) {
      labelBySetId[set.id] ??= writer.table.labelOf(set.intervals);
      writer.addEdge(labelBySetId[set.id], states.numberOf(to));
    }
    writer.endState(state.term.nullable);
  }
  return writer.finish(alphabet);
}
