// Guesses at other families `u wⁿ v` on which a pattern explodes, given one on which it does.
import { FILLER, type Piece, rootOf } from "./slow-input.js";

/** A longer word spells out something of the pattern, so its neighbours are of no use. */
const SHORT_WORD = 8;
const MAX_PREFIX = 6;
/** All words are tried up to this length, over so many kinds of character. */
const TRIED_LENGTH = 4;
const TRIED_CHARACTERS = 3;

const once = (codes: readonly number[]): Piece => ({ codes, repeats: false });
const repeated = (codes: readonly number[]): Piece => ({ codes, repeats: true });
/** An ending that `.` does not take. */
const LINE_END = /* @__PURE__ */ once([0x0a]);

function charactersOf([before, word]: readonly Piece[]): number[] {
  return [...new Set([...word.codes, ...before.codes, FILLER])];
}

/** The family with a shorter prefix, with another ending, or with a character less or more in its word. */
export function neighboursOf(family: readonly Piece[]): Piece[][] {
  const [before, word, after] = family;
  const { codes } = word;
  if (codes.length > SHORT_WORD) return [];
  const words = [
    ...codes.map((_, at) => codes.toSpliced(at, 1)),
    ...codes.flatMap((_, at) => charactersOf(family).map((code) => codes.toSpliced(at, 0, code))),
  ];
  const prefixes = before.codes.slice(0, MAX_PREFIX).map((_, length) => before.codes.slice(0, length));
  return [
    ...prefixes.map((prefix) => [once(prefix), word, after]),
    [before, word, LINE_END],
    ...words.filter(({ length }) => length > 0).map((each) => [before, repeated(each), after]),
  ];
}

/** The families without a prefix that repeat a very short word of this one's characters, shortest first. */
export function withEachShortWord(family: readonly Piece[]): Piece[][] {
  const after = family[2];
  const characters = [...new Set([...charactersOf(family), ...after.codes])].slice(0, TRIED_CHARACTERS);
  const words = characters.map((code) => [code]);
  for (const each of words) if (each.length < TRIED_LENGTH) words.push(...characters.map((code) => [...each, code]));
  return words
    .filter((each) => rootOf(each).length === each.length)
    .flatMap((each) => [after, LINE_END].map((ending) => [once([]), repeated(each), ending]));
}
