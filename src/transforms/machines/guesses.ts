import { withoutOverflow } from "../../engine/deep-recursion.js";
import { movesOf } from "../../engine/derivatives/context-moves.js";
import { derive } from "../../engine/derivatives/transitions.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { Term } from "../../engine/terms/term.js";
import type { Space } from "./space.js";

/** What the guesses of a transducer ask of the rest of the text, and what its lookbehinds know of the text so far. */
export interface Guesses {
  readonly pending: Term;
  readonly context: Context;
}

/** The characters that bear the guesses out, with what is left of them afterwards. */
export function advance({ store, alphabet }: Space, { pending, context }: Guesses): (Guesses & { set: CharSet })[] {
  const { sets, budget } = store;
  const contextMoves = context.moves ?? withoutOverflow(() => movesOf(store, context, derive, 0));
  const ways: (Guesses & { set: CharSet })[] = [];
  for (const transition of withoutOverflow(() => derive(store, pending, context, 0))) {
    const readable = sets.intersect(transition.set, alphabet);
    budget.tick(contextMoves.length);
    for (const move of contextMoves) {
      const set = sets.intersect(readable, move.set);
      if (set !== sets.empty) ways.push({ set, pending: transition.target, context: move.context });
    }
  }
  return ways;
}
