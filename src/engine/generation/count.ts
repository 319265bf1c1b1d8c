import { remember } from "../../core/remember.js";
import type { Domain, LengthWindow } from "../domain.js";
import { type Explorer, exploreDerivatives } from "../graph/explorer.js";
import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { hasFinitelyManyMembers } from "./finiteness.js";

/** How many strings of one length lead from the root of a DFA to each state. */
export type PathCounts = ReadonlyMap<number, bigint>;

/** The number of members of the term that are in the domain and the window. A DFA has one path for each. */
export function countMembers(store: TermStore, term: Term, domain: Domain, lengths: LengthWindow): bigint | "infinite" {
  const { minLength, maxLength } = lengths;
  if (maxLength === Infinity && !hasFinitelyManyMembers(store, term, domain)) return "infinite";
  let total = 0n;
  let charged = 0;
  const graph = exploreDerivatives(store, term, "dfa", domain);
  for (const [length, counts] of countPaths(graph, maxLength)) {
    if (length >= minLength) for (const [state, paths] of counts) if (graph.keys[state].nullable) total += paths;
    const held = Math.floor((counts.size * length) / 64);
    if (held > charged) store.budget.addStates(held - charged);
    charged = Math.max(charged, held);
  }
  return total;
}

/**
 * The counts for each length from 0 on, without the states from which no end is within `maxLength`. They run out
 * if the language is finite. The caller charges for the counts that it holds.
 */
export function* countPaths(
  graph: Explorer<Term>,
  maxLength: number,
): Generator<[length: number, counts: PathCounts], void> {
  const sizes = new Map<CharSet, bigint>();
  const sizeOf = (set: CharSet): bigint => remember(sizes, set, () => BigInt(set.intervals.size));
  let counts = new Map<number, bigint>([[0, 1n]]);
  for (let length = 0, lastEnd = -1; counts.size > 0; length++) {
    yield [length, counts];
    if (length === maxLength) return;
    const next = new Map<number, bigint>();
    for (const [state, paths] of counts) {
      if (graph.keys[state].nullable) lastEnd = length;
      for (const { set, to } of graph.edgesOf(state)) {
        // The numbers have up to 21 bits for each character.
        graph.store.budget.tick(4 + (length >> 6));
        if (graph.keys[to].minLength < maxLength - length) next.set(to, (next.get(to) ?? 0n) + paths * sizeOf(set));
      }
    }
    // A shortest way to an end passes no state twice, so after a longer gap the paths only circle among dead states.
    if (length - lastEnd > graph.keys.length) return;
    counts = next;
  }
}
