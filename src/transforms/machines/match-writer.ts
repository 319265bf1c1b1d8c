import type { Writes } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Action } from "../../matches/automaton/step.js";

/** A way on for a writer: what it writes, and what it knows afterwards. */
export interface Writing<Memory> {
  readonly writes: Writes;
  readonly memory: Memory;
}

/** Writes what replaces a match, while the match is read. It may guess, if each wrong guess comes to have no way on. */
export interface MatchWriter<Memory> {
  /** Whether it must end a match only as the character after it is read. */
  readonly endsLate: boolean;
  keyOf(memory: Memory): string;
  start(): Writing<Memory>;
  /** The ways on from a change to the groups. */
  act(memory: Memory, action: Action): Writing<Memory>[];
  /** The ways on over a character of the match, for the parts of its set. */
  read(memory: Memory, set: CharSet): (Writing<Memory> & { readonly set: CharSet })[];
  /** What is left to write, or `undefined` after a wrong guess. */
  end(memory: Memory): Writes | undefined;
}
