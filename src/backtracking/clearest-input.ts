// The proved family `u wⁿ v` of a growth follows the cycles of a graph, so it often says more than a reader needs: a cycle
// may take several copies of one word. A plainer family takes its place if counted steps show the growth on it too.
import type { Growth } from "./growth.js";
import type { Search } from "./paths/search.js";
import { FILLER, type Piece, rootOf, slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** The sizes from here on are counted. Smaller ones may not have reached the loop yet. */
const SIZE = 12;
/** Whoever tries an explosion writes its word some dozens of times, and must then see the fastest engine stall. */
const TRIED_SIZE = 50;
const STALLING_STEPS = 1e9;
/** A word that is a higher power comes from a count, and its texts are too long to count on. */
const MAX_POWER = 64;

const once = (codes: readonly number[]): Piece => ({ codes, repeats: false });
const stepsOn = (pieces: readonly Piece[], size: number, search: Search) =>
  countSteps(search, textOf(slowInputOf(pieces, 0), size));

/** The pieces of a growth, as short as still show it. */
export function clearestPieces({ degree, pieces }: Growth, search: Search): readonly Piece[] {
  const stalls = (family: readonly Piece[]) => stepsOn(family, TRIED_SIZE, search) >= STALLING_STEPS;
  const shows = (family: readonly Piece[]) => degree < Infinity || stalls(family);
  const short = withShortWords(pieces, search, shows);
  if (degree < Infinity) return withoutTrailingFiller(inPhase(short, search), search);
  const bare = withoutLeadingCopies(short);
  return inPhase(stalls(bare) ? bare : short, search);
}

/** Whether doubling the size does about as much to the steps on one family as on another. A degree less would halve it. */
function growsAsFast(plain: readonly Piece[], proved: readonly Piece[], search: Search): boolean {
  const factorOf = (pieces: readonly Piece[]) => stepsOn(pieces, 2 * SIZE, search) / stepsOn(pieces, SIZE, search);
  const factor = factorOf(plain);
  return factor > 3 && factor > 0.8 * factorOf(proved);
}

/** `(<heada)ⁿ` → `(<head)ⁿ`: a cycle takes one more character to get inside a loop, but a slow text need not. */
function withoutTrailingFiller(pieces: readonly Piece[], search: Search): readonly Piece[] {
  const isFilled = ({ codes, repeats }: Piece) => repeats && codes.at(-1) === FILLER && rootOf(codes).length > 1;
  const plain = withoutLeadingCopies(pieces).map((piece) =>
    isFilled(piece) ? { ...piece, codes: piece.codes.slice(0, -1) } : piece,
  );
  return pieces.some(isFilled) && growsAsFast(plain, pieces, search) ? plain : pieces;
}

/** `< (title><)ⁿ` → `(<title>)ⁿ <`, which are the same texts, and then `(<title>)ⁿ`. */
function inPhase(family: readonly Piece[], search: Search): readonly Piece[] {
  let pieces = family;
  for (let at = 1; at < pieces.length; at += 2) {
    const [before, word, after] = pieces.slice(at - 1, at + 2).map(({ codes }) => codes);
    const shift = before.length % word.length;
    const turned = [...word.slice(-shift), ...word.slice(0, -shift)];
    if (shift === 0 || before.some((code, i) => code !== turned[i % word.length])) continue;
    const [exact, plain] = [[...before, ...after], after].map((rest) =>
      pieces.toSpliced(at - 1, 3, once([]), { codes: turned, repeats: true }, once(rest)),
    );
    pieces = growsAsFast(plain, exact, search) ? plain : exact;
  }
  return pieces;
}

/** `(ww)ⁿ` → `wⁿ`, where the texts between those of the proved family are slow too. */
function withShortWords(pieces: readonly Piece[], search: Search, shows: (cut: Piece[]) => boolean): readonly Piece[] {
  for (let power = MAX_POWER; power > 1; power--) {
    const isPower = ({ codes, repeats }: Piece) => repeats && (codes.length / rootOf(codes).length) % power === 0;
    if (!pieces.some(isPower)) continue;
    const cut = pieces.map((piece) =>
      isPower(piece) ? { ...piece, codes: piece.codes.slice(0, piece.codes.length / power) } : piece,
    );
    const steps = Array.from({ length: power + 1 }, (_, index) => stepsOn(cut, SIZE + index, search));
    if (steps.slice(1).every((count, index) => count > steps[index]) && shows(cut))
      return withShortWords(cut, search, shows);
  }
  return pieces;
}

/** `u www wⁿ` → `u wⁿ` */
function withoutLeadingCopies(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece, at) => {
    if (!pieces[at + 1]?.repeats) return piece;
    const word = pieces[at + 1].codes;
    let { codes } = piece;
    while (word.every((code, i) => code === codes.at(i - word.length))) codes = codes.slice(0, -word.length);
    return once(codes);
  });
}
