import { remember } from "../../core/remember.js";
import type { Domain, LengthWindow } from "../domain.js";
import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { hasFinitelyManyMembers } from "./finiteness.js";
import { type State, StateGraph } from "./state-graph.js";

/** The number of members of the term that are in the domain and the window. A DFA has one path for each. */
export function countMembers(store: TermStore, term: Term, domain: Domain, lengths: LengthWindow): bigint | "infinite" {
  const { minLength, maxLength } = lengths;
  if (maxLength === Infinity && !hasFinitelyManyMembers(store, term, domain)) return "infinite";
  const graph = new StateGraph(store, term, domain, "dfa");
  const sizes = new Map<CharSet, bigint>();
  const sizeOf = (set: CharSet): bigint => remember(sizes, set, () => BigInt(set.intervals.size));

  let total = 0n;
  let layer = new Map<State, bigint>([[graph.root, 1n]]);
  let charged = 0;
  // In a finite language no member passes a state twice, so paths longer than the graph only circle among dead states.
  for (let length = 0; layer.size > 0 && length <= (maxLength === Infinity ? graph.size : maxLength); length++) {
    const next = new Map<State, bigint>();
    for (const [state, paths] of layer) {
      if (state.term.nullable && length >= minLength) total += paths;
      if (length === maxLength) continue;
      for (const { set, to } of graph.edgesOf(state)) {
        // The numbers have up to 21 bits for each character.
        store.budget.tick(4 + (length >> 6));
        if (to.nearestEnd < maxLength - length) next.set(to, (next.get(to) ?? 0n) + paths * sizeOf(set));
      }
    }
    const held = Math.floor((next.size * length) / 64);
    if (held > charged) store.budget.addStates(held - charged);
    charged = Math.max(charged, held);
    layer = next;
  }
  return total;
}
