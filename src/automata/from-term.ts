import type { IntervalSet } from "../core/interval-set.js";
import type { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { minimize } from "./algorithms/minimize.js";
import { Dfa } from "./dfa.js";
import { graphOfTerm } from "./graph/term-graph.js";

/** The minimal DFA of the members of `term` over `alphabet`. It charges the store's budget. */
export function dfaOfTerm(store: TermStore, term: Term, alphabet: IntervalSet): Dfa {
  return Dfa.ofGraph(minimize(graphOfTerm(store, term, alphabet, "dfa"), store.budget));
}
