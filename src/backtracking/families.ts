// Guesses at other families `u wⁿ v` on which a pattern explodes, given one on which it does.
import { mostReadable } from "../engine/terms/readability.js";
import { nodesOf } from "../pattern/tree.js";
import type { Search } from "./paths/search.js";
import { type Piece, rootOf } from "./slow-input.js";

/** A longer word spells out something of the pattern, so its neighbours are of no use. */
const SHORT_WORD = 8;
const MAX_PREFIX = 6;
/** Once there are so many kinds of character, no further class splits them. */
const MAX_KINDS = 5;
/** All words are tried up to this length, over so many kinds of character. */
const TRIED_LENGTH = 4;
const TRIED_CHARACTERS = 3;

const once = (codes: readonly number[]): Piece => ({ codes, repeats: false });
const repeated = (codes: readonly number[]): Piece => ({ codes, repeats: true });

/** A character of each kind that the pattern's first classes tell apart. The least comes last: often a line end. */
export function kindsOfCharacter({ root, alphabet }: Search): number[] {
  let kinds = [alphabet];
  for (const node of nodesOf(root)) {
    if (node.kind !== "chars" || kinds.length >= MAX_KINDS) continue;
    kinds = kinds
      .flatMap((kind) => [kind.intersect(node.set), kind.subtract(node.set)])
      .filter((kind) => !kind.isEmpty);
  }
  return kinds.map(mostReadable).sort((a, b) => b - a);
}

/** The family with another prefix or ending, or with a character changed, less or more in its word. */
export function neighboursOf([before, word, after]: readonly Piece[], kinds: readonly number[]): Piece[][] {
  const { codes } = word;
  if (codes.length > SHORT_WORD) return [];
  const root = rootOf(codes);
  const characters = [...new Set([...codes, ...kinds])];
  const words = [
    ...(root.length === 1 ? kinds.map((code) => [code]) : codes.map((_, at) => codes.toSpliced(at, 1))),
    ...root.flatMap((_, at) => characters.map((code) => codes.toSpliced(at, 0, code))),
  ];
  const prefixes = before.codes.slice(0, MAX_PREFIX).map((_, length) => before.codes.slice(0, length));
  return [
    ...[...prefixes, ...kinds.map((code) => [code])].map((prefix) => [once(prefix), word, after]),
    ...kinds.map((code) => [before, word, once([code])]),
    ...words.map((each) => [before, repeated(each), after]),
  ];
}

/** The families without a prefix that repeat a very short word, shortest first. */
export function withEachShortWord([, word, after]: readonly Piece[], kinds: readonly number[]): Piece[][] {
  const characters = [...new Set([...word.codes, ...kinds])].slice(0, TRIED_CHARACTERS);
  const words = characters.map((code) => [code]);
  for (const each of words) if (each.length < TRIED_LENGTH) words.push(...characters.map((code) => [...each, code]));
  return words
    .filter((each) => rootOf(each).length === each.length)
    .flatMap((each) => [after, once(kinds.slice(-1))].map((ending) => [once([]), repeated(each), ending]));
}
