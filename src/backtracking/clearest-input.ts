// A cycle of the exact graph may take several rounds of one word, since a condition can outlast a round. So a proved family
// `u wᵏⁿ v` has others around it, `u wʲⁿ v`, which grow as it does if the texts between its own are slow too. That is counted.

import { withinStates } from "../core/child-budget.js";
import { remember } from "../core/remember.js";
import { kindsOfCharacter, neighboursOf, withEachShortWord } from "./families.js";
import type { Growth } from "./growth.js";
import { Search } from "./paths/search.js";
import { type Piece, rootOf, slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** The powers that are taken apart in a polynomial's input, and a size that each of them divides. */
const POWERS = [4, 3, 2];
const SIZE = 12;
/** An explosion is plain to see at a small size whose double takes this many times the steps, above degree 7. */
const PLAIN_FACTOR = 160;
const SMALL_SIZE = 20;
/** A real engine pays several steps for each of ours, so the sooner that comes the better. This is soon enough. */
const FEW_STEPS = 6000;
/** After so many other families, twice as many steps will do. They may take so many states in all. */
const FIRST_TRIES = 24;
const MAX_STATES = 200_000;
/** The size from which another family must go on exploding to twice that. */
const LARGE_SIZE = 60;
/** No longer text is counted. */
const MAX_LENGTH = 1500;

/** The pieces of a growth, with its repeated words cut or joined so that it shows best at small sizes. */
export function clearestPieces({ degree, pieces }: Growth, search: Search): readonly Piece[] {
  return degree === Infinity ? clearestExplosion(pieces, search) : withShortWords(pieces, search);
}

/** The steps on each size of a family, or `NaN` where the text is too long. */
function counterOf(pieces: readonly Piece[], search: Search): (size: number) => number {
  const input = slowInputOf(pieces, 0);
  const known = new Map<number, number>();
  return (size) =>
    remember(known, size, () => {
      const length = input.reduce((sum, { text, repeats }) => sum + text.length * (repeats ? size : 1), 0);
      return length > MAX_LENGTH ? NaN : countSteps(search, textOf(input, size));
    });
}

/** Whether each of `count` sizes after `from` takes more steps than the one before it. */
function isSteady(stepsAt: (size: number) => number, from: number, count: number): boolean {
  for (let size = from; size < from + count; size++) if (!(stepsAt(size + 1) > stepsAt(size))) return false;
  return true;
}

function withShortWords(pieces: readonly Piece[], search: Search): readonly Piece[] {
  for (const power of POWERS) {
    const isPower = ({ codes, repeats }: Piece) => repeats && (codes.length / rootOf(codes).length) % power === 0;
    const cut = pieces.map((piece) =>
      isPower(piece) ? { ...piece, codes: piece.codes.slice(0, piece.codes.length / power) } : piece,
    );
    if (pieces.some(isPower) && isSteady(counterOf(cut, search), SIZE, power)) return cut;
  }
  return pieces;
}

/** A family, and its steps at the first size where the explosion is plain to see, or `Infinity` if there is none. */
interface Rated {
  readonly pieces: readonly Piece[];
  readonly onset: number;
}

function clearestExplosion(pieces: readonly Piece[], search: Search): readonly Piece[] {
  let best = bestPowerOf(pieces, search);
  if (best.onset <= FEW_STEPS) return best.pieces;
  withinStates(search.automaton.budget, MAX_STATES, (trial) => {
    const ownSearch = new Search(search.tree, search.root, trial);
    const kinds = kindsOfCharacter(search);
    const families = [...neighboursOf(best.pieces, kinds), ...withEachShortWord(best.pieces, kinds)];
    for (const [tries, family] of families.entries()) {
      if (best.onset <= (tries < FIRST_TRIES ? FEW_STEPS : 2 * FEW_STEPS)) break;
      const stepsAt = counterOf(family, ownSearch);
      const explodesFrom = (size: number) => stepsAt(2 * size) > stepsAt(size) * 2 ** (size / 3);
      const rated = explodesFrom(SIZE) && bestPowerOf(family, ownSearch);
      if (rated && rated.onset < best.onset && isSteady(stepsAt, SIZE, SIZE / 2) && explodesFrom(LARGE_SIZE)) {
        best = rated;
        families.push(...neighboursOf(best.pieces, kinds));
      }
    }
  });
  return best.pieces;
}

function bestPowerOf(pieces: readonly Piece[], search: Search): Rated {
  const [{ codes: before }, { codes: word }, after] = pieces;
  const root = rootOf(word);
  const period = word.length / root.length;
  let copies = 0;
  while (root.every((code, i) => code === before[before.length - (copies + 1) * root.length + i])) copies++;
  const familyOf = (kept: number, power: number): Piece[] => [
    { codes: before.slice(0, before.length - (copies - kept) * root.length), repeats: false },
    { codes: Array.from({ length: power }, () => root).flat(), repeats: true },
    after,
  ];
  const stepsAt = counterOf(familyOf(0, 1), search);
  const stride = period === 1 || isSteady(stepsAt, copies + (SIZE / 2) * period, period) ? 1 : period;
  const kept = copies % stride;

  let best: Rated = { pieces, onset: Infinity };
  for (let power = stride; power <= SIZE * stride && best.onset > FEW_STEPS; power += stride) {
    const stepsOf = (size: number) => stepsAt(kept + power * size);
    for (let size = 1; size <= SMALL_SIZE && stepsOf(size) < best.onset; size++) {
      const onset = stepsOf(size);
      if (stepsOf(2 * size) >= PLAIN_FACTOR * onset) best = { pieces: familyOf(kept, power), onset };
    }
  }
  return best;
}
