import { transitionsOf } from "../derivatives/transitions.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";

/** How many positions are recorded, and how many states one position may have. */
const MAX_POSITIONS = 32;
const MAX_WIDTH = 64;

/**
 * A signature of a language, which outlives its store: for each of the first positions, a 32-bit digest of the
 * characters that can stand there. Most pairs of anchored rules can be told apart by it in a few instructions.
 */
export class PrefixSignature {
  /** For each position, the digest and then whether a member can end there. */
  readonly #digests: number[] = [];

  constructor(store: TermStore, term: Term) {
    let layer = new Set([term]);
    while (
      layer.size > 0 &&
      layer.size <= MAX_WIDTH &&
      this.#digests.length < 2 * MAX_POSITIONS &&
      !layer.has(store.all)
    ) {
      const next = new Set<Term>();
      let digest = 0;
      let mayEnd = false;
      for (const state of layer) {
        mayEnd ||= state.nullable;
        for (const { set, target } of transitionsOf(store, state)) {
          digest |= set.bits0 | set.bits1 | set.bits2 | set.bits3 | (set.wide.intervals.isEmpty ? 0 : 1);
          next.add(target);
        }
      }
      this.#digests.push(digest, mayEnd ? 1 : 0);
      layer = next;
    }
  }

  /** Whether the two languages are sure to share no string. */
  excludes(other: PrefixSignature): boolean {
    const [mine, theirs] = [this.#digests, other.#digests];
    for (let i = 0; i < mine.length && i < theirs.length; i += 2) {
      if (mine[i + 1] & theirs[i + 1]) return false;
      if ((mine[i] & theirs[i]) === 0) return true;
    }
    return false;
  }
}
