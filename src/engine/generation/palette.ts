// Which characters a sample is written in. The ranges are fixed here, so that a seed gives the same strings on any host.
import { SURROGATES } from "../../core/characters.js";
import { countAtMost, IntervalSet } from "../../core/interval-set.js";
import { pairsOf } from "../derivatives/surrogate-pairs.js";
import type { TermStore } from "../terms/store.js";
import { subtermsOf, type Term } from "../terms/term.js";

/** Printable ASCII. */
export const PRINTABLE: IntervalSet = /* @__PURE__ */ IntervalSet.range(0x20, 0x7e);

/** Visible characters that common fonts have: Latin, Greek and Cyrillic letters, kana, Han, Hangul and faces. */
// biome-ignore format: a pair of bounds for each range
const FAMILIAR = /* @__PURE__ */ new IntervalSet([
  0xa1, 0xad,  0xae, 0x17f,  0x391, 0x3a2,  0x3a3, 0x3ca,  0x410, 0x450,  0x20ac, 0x20ad,
  0x3041, 0x3097,  0x30a1, 0x30fb,  0x4e00, 0x9fa6,  0xac00, 0xd7a4,  0x1f600, 0x1f650,
]);

/** A class with at most this many characters beyond ASCII lists them, as `[a-zäöü]` does, and `\p{L}` does not. */
const FEW = 200;

/** Printable ASCII, and the other characters that the term asks for by name. */
export function preferredAlphabet(store: TermStore, term: Term): IntervalSet {
  const named = [PRINTABLE];
  for (const part of subtermsOf(term, store.budget)) {
    if (part.kind !== "chars") continue;
    const { intervals, wide } = part.set;
    if (!intervals.overlaps(PRINTABLE)) named.push(intervals);
    else if (wide.intervals.size <= FEW) named.push(wide.intervals.intersect(FAMILIAR));
  }
  const all = IntervalSet.unionAll(named);
  return all.union(pairsOf(all, all)).subtract(SURROGATES);
}

/** The members of a non-empty set that read best. */
export function readablePart(set: IntervalSet): IntervalSet {
  const printable = set.intersect(PRINTABLE);
  const familiar = set.intersect(FAMILIAR);
  if (!printable.isEmpty) return familiar.size <= FEW ? printable.union(familiar) : printable;
  if (!familiar.isEmpty) return familiar;
  const wellFormed = set.subtract(SURROGATES);
  return wellFormed.isEmpty ? set : wellFormed;
}

/** A non-empty set of characters, indexed so that a uniform draw is quick. */
export class Pool {
  readonly size: number;
  readonly #bounds: readonly number[];
  /** How many members come before each range. */
  readonly #before: number[] = [];

  constructor({ bounds }: IntervalSet) {
    let size = 0;
    for (let i = 0; i < bounds.length; i += 2) {
      this.#before.push(size);
      size += bounds[i + 1] - bounds[i];
    }
    this.size = size;
    this.#bounds = bounds;
  }

  /** The member that has `rank` smaller ones. */
  at(rank: number): number {
    const range = countAtMost(this.#before, rank) - 1;
    return this.#bounds[2 * range] + rank - this.#before[range];
  }
}
