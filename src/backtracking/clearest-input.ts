// A cycle of the exact graph may take several rounds of one word, since a condition can outlast a round. So a proved family
// `u wᵏⁿ v` has others around it, `u wʲⁿ v`, which grow as it does if the texts between its own are slow too. That is counted.
import { remember } from "../core/remember.js";
import { withinStates } from "../core/trial.js";
import { neighboursOf, withEachShortWord } from "./families.js";
import type { Growth } from "./growth.js";
import { Search } from "./paths/search.js";
import { type Piece, rootOf, slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** The powers that are taken apart in a polynomial's input, and a size that each of them divides. */
const POWERS = [4, 3, 2];
const SIZE = 12;
/** An explosion is plain to see if twice a small size takes this many times the steps, and those can still be waited for. */
const PLAIN_FACTOR = 400;
const SMALL_SIZE = 20;
const MANY_STEPS = 2.5e6;
/** After so many other families, half that factor will do. They may take so many states in all. */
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

/** A family, and the most by which twice a small size multiplies its steps, up to `MANY_STEPS`. */
interface Rated {
  readonly pieces: readonly Piece[];
  readonly factor: number;
}

function clearestExplosion(pieces: readonly Piece[], search: Search): readonly Piece[] {
  let best = bestPowerOf(pieces, search);
  if (best.factor >= PLAIN_FACTOR) return best.pieces;
  withinStates(search.automaton.budget, MAX_STATES, (trial) => {
    const ownSearch = new Search(search.tree, search.root, trial);
    const families = [...neighboursOf(best.pieces), ...withEachShortWord(best.pieces)];
    for (const [tries, family] of families.entries()) {
      if (best.factor >= (tries < FIRST_TRIES ? PLAIN_FACTOR : PLAIN_FACTOR / 2)) break;
      const stepsAt = counterOf(family, ownSearch);
      const explodesFrom = (size: number) => stepsAt(2 * size) > stepsAt(size) * 2 ** (size / 3);
      const rated = explodesFrom(SIZE) && bestPowerOf(family, ownSearch);
      if (rated && rated.factor > best.factor && isSteady(stepsAt, SIZE, SIZE / 2) && explodesFrom(LARGE_SIZE)) {
        best = rated;
        families.push(...neighboursOf(best.pieces));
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

  let best: Rated = { pieces, factor: 2 };
  for (let power = stride; power <= SIZE * stride && best.factor < PLAIN_FACTOR; power += stride) {
    const stepsOf = (size: number) => stepsAt(kept + power * size);
    for (let size = 1; size <= SMALL_SIZE && best.factor < Math.min(PLAIN_FACTOR, MANY_STEPS / stepsOf(size)); size++) {
      const factor = Math.min(stepsOf(2 * size), MANY_STEPS) / stepsOf(size);
      if (factor > best.factor) best = { pieces: familyOf(kept, power), factor };
    }
  }
  return best;
}
