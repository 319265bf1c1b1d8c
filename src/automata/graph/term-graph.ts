import type { IntervalSet } from "../../core/interval-set.js";
import { exploreDerivatives } from "../../engine/graph/explorer.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { type Graph, GraphWriter } from "./graph.js";

/** The graph whose states are the derivatives of `term`. It has no ε-edge, and may have dead states. */
export function graphOfTerm(store: TermStore, term: Term, alphabet: IntervalSet, kind: "nfa" | "dfa"): Graph {
  const derivatives = exploreDerivatives(store, term, kind, { alphabet, joinsPairs: false });
  const writer = new GraphWriter(store.budget);
  const labelBySetId: number[] = [];
  for (let state = 0; state < derivatives.keys.length; state++) {
    for (const { set, to } of derivatives.edgesOf(state)) {
      labelBySetId[set.id] ??= writer.table.labelOf(set.intervals);
      writer.addEdge(labelBySetId[set.id], to);
    }
    writer.endState(derivatives.keys[state].nullable);
  }
  return writer.finish(alphabet);
}
