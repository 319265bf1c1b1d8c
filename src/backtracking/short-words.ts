// A cycle of the exact graph may take several rounds of one word, since a condition can outlast a round. One round reads
// better, and lets an explosion be seen at more sizes before it is too slow to run.
import type { Growth } from "./growth.js";
import type { Search } from "./paths/search.js";
import { rootOf, slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** The powers that are taken apart, and a size that each of them divides. */
const POWERS = [6, 4, 3, 2];
const SIZE = 12;
/** An explosion must still grow by so much from one size to the next. */
const MIN_FACTOR = 1.6;
const MAX_LENGTH = 2000;

/**
 * The same growth, with each repeated word `wᵏ` cut to `w` if that does as well. Every k-th text is then one of the proved
 * family, and the steps on those between are counted.
 */
export function withShortWords(growth: Growth, search: Search): Growth {
  for (const power of POWERS) {
    const pieces = growth.pieces.map((piece) => {
      const { codes, repeats } = piece;
      return repeats && (codes.length / rootOf(codes).length) % power === 0
        ? { codes: codes.slice(0, codes.length / power), repeats }
        : piece;
    });
    if (pieces.every((piece, index) => piece === growth.pieces[index])) continue;
    const input = slowInputOf(pieces);
    if (textOf(input, SIZE + power).length > MAX_LENGTH) continue;
    const steps = Array.from({ length: power + 1 }, (_, extra) => countSteps(search, textOf(input, SIZE + extra)));
    const isSteady = steps.every((count, index) => index === 0 || count > steps[index - 1]);
    if (isSteady && (growth.degree < Infinity || steps[power] >= steps[0] * MIN_FACTOR ** power))
      return { ...growth, pieces };
  }
  return growth;
}
