// The proved family `u wⁿ v` of a growth follows the cycles of a graph, so it often says more than a reader needs: a cycle
// may take several copies of one word. A plainer family takes its place if counted steps show the growth on it too.
import type { Growth } from "./growth.js";
import type { Search } from "./paths/search.js";
import { FILLER, type Piece, rootOf, slowInputOf, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** Sizes about this are counted. Much smaller ones may not have reached the loop yet. */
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
  const factorOf = (pieces: readonly Piece[]) => stepsOn(pieces, SIZE, search) / stepsOn(pieces, SIZE / 2, search);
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
  const turned = [...family];
  for (let at = 1; at < turned.length; at += 2) {
    const [before, word, after] = turned.slice(at - 1, at + 2).map(({ codes }) => codes);
    // Whole copies of the word before stay where they are.
    const earlier = turned[at - 2]?.codes ?? [];
    const kept = earlier.length && lengthOfRun(before, earlier) - (lengthOfRun(before, earlier) % earlier.length);
    const moved = before.slice(kept);
    const shift = moved.length % word.length;
    const codes = [...word.slice(-shift), ...word.slice(0, -shift)];
    if (shift > 0 && lengthOfRun(moved, codes) === moved.length)
      turned.splice(at - 1, 3, once(before.slice(0, kept)), { codes, repeats: true }, once([...moved, ...after]));
  }
  const plain = turned.map((piece, at) =>
    piece === family[at] || !turned[at - 1]?.repeats
      ? piece
      : once(piece.codes.slice(lengthOfRun(piece.codes, turned[at - 1].codes))),
  );
  return plain.some((piece, at) => piece !== turned[at]) && growsAsFast(plain, turned, search) ? plain : turned;
}

/** How far a text goes on as copies of a word do. */
function lengthOfRun(codes: readonly number[], word: readonly number[]): number {
  const end = codes.findIndex((code, i) => code !== word[i % word.length]);
  return end < 0 ? codes.length : end;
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
