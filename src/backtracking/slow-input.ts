import { fromCodePoints } from "../core/characters.js";

/** A family of texts. That of size n is the parts joined, with each that `repeats` written n times. */
export type SlowInput = { text: string; repeats: boolean }[];

/** A part of such a family, as characters. Those that repeat stand each between two that do not. */
export interface Piece {
  readonly codes: readonly number[];
  readonly repeats: boolean;
}

/** What a search puts where any character will do. */
export const FILLER = 0x61;
/** A repeated word with no more kinds of character than this may do with one of them. */
const FEW_CHARACTERS = 3;
/** So many copies of a repeated word are dropped from beside it. More may be needed before the growth shows. */
const MAX_DROPPED = 3;

/** Endings that make most patterns fail. An engine may turn away at once a text that is too short, so none comes last. */
const ENDINGS = [[0x21], [0x0a, 0x00], []];

/** The text of one size. */
export function textOf(input: SlowInput, size: number): string {
  return input.map(({ text, repeats }) => (repeats ? text.repeat(size) : text)).join("");
}

/** The pieces in their simplest form: `a aⁿ aⁿ` grows as `aⁿ` does. */
export function slowInputOf(pieces: readonly Piece[], maxDropped = MAX_DROPPED): SlowInput {
  const parts = pieces.map(({ codes, repeats }) => ({ text: fromCodePoints(codes), repeats }));
  for (const [index, { text: word, repeats }] of parts.entries()) {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    for (let dropped = 0; repeats && dropped < maxDropped; dropped++) {
      if (before.text.endsWith(word)) before.text = before.text.slice(0, -word.length);
      if (after.text.startsWith(word)) after.text = after.text.slice(word.length);
    }
  }
  const input: SlowInput = [];
  for (const part of parts.filter(({ text }) => text !== "")) {
    const last = input.at(-1);
    if (!(part.repeats && last?.repeats && part.text.replaceAll(last.text, "") === "")) input.push(part);
  }
  return input;
}

/** The shortest word of which `codes` is a power. */
export function rootOf(codes: readonly number[]): readonly number[] {
  const isPeriod = (period: number) =>
    codes.length % period === 0 && codes.every((code, i) => code === codes[i % period]);
  return codes.slice(0, codes.findIndex((_, index) => isPeriod(index + 1)) + 1);
}

/** Orders families by how much there is to read in them. */
export function sizeOf(pieces: readonly Piece[]): number {
  const roots = pieces.map((piece) => (piece.repeats ? { ...piece, codes: rootOf(piece.codes) } : piece));
  return slowInputOf(roots).reduce((size, { text, repeats }) => size + text.length * (repeats ? 4 : 1), 0);
}

/** Families like this one, but plainer: without filler, without a prefix, or with one character for a repeated word. */
export function simplerPieces(pieces: readonly Piece[]): Piece[][] {
  const words = pieces.filter(({ repeats, codes }) => repeats && rootOf(codes).length > 1);
  const withoutPrefix = slowInputOf(pieces)[0].repeats ? [] : [pieces.with(0, { codes: [], repeats: false })];
  if (words.length === 0) return withoutPrefix;
  const characters = [...new Set(words.flatMap(({ codes }) => codes))];
  const withoutFiller = pieces.map((piece) => {
    const codes = piece.codes.filter((code) => code !== FILLER);
    return piece.repeats && codes.length === 0 ? piece : { ...piece, codes };
  });
  const withOnly = (code: number) =>
    pieces.map((piece) => (words.includes(piece) ? { ...piece, codes: [code] } : piece));
  return [withoutFiller, ...withoutPrefix, ...(characters.length <= FEW_CHARACTERS ? characters.map(withOnly) : [])];
}

/** The family with each of some endings after it. */
export function withFailingEndings(pieces: readonly Piece[]): Piece[][] {
  const { codes } = pieces[pieces.length - 1];
  return ENDINGS.map((ending) => pieces.with(-1, { codes: [...codes, ...ending], repeats: false }));
}
