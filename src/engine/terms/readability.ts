import { countAtMost, IntervalSet } from "../../core/interval-set.js";

/** Printable ASCII. */
export const PRINTABLE: IntervalSet = /* @__PURE__ */ IntervalSet.range(0x20, 0x7e);

/** What a printable ASCII character other than a letter or digit adds to a witness's penalty. */
const PUNCTUATION_PENALTY = 1;
/** What any other well-formed character adds. */
export const EXOTIC_PENALTY = 1 << 10;
/** What a lone surrogate adds. */
const SURROGATE_PENALTY = 1 << 20;

/** Ranges of characters, from the most welcome in a witness to the least. Together they cover every code point. */
const PREFERRED_RANGES: readonly (readonly [start: number, end: number])[] = [
  [0x61, 0x7a], // a-z
  [0x30, 0x39], // 0-9
  [0x41, 0x5a], // A-Z
  [0x2d, 0x2f], // - . /
  [0x21, 0x7e],
  [0x20, 0x20],
  [0x0a, 0x0a],
  [0x09, 0x0d],
  [0xe9, 0x2af], // from é
  [0xa1, 0xd7ff],
  [0x1f600, 0x1f64f], // emoticons
  [0x10000, 0x2ffff],
  [0, 0xa0],
  [0xe000, 0x10ffff],
  [0xd800, 0xdfff],
];

/** The member of a non-empty set that reads best in a witness. */
export function mostReadable({ bounds }: IntervalSet): number {
  for (const [start, end] of PREFERRED_RANGES) {
    const rank = countAtMost(bounds, start);
    if ((rank & 1) === 1) return start;
    if (rank < bounds.length && bounds[rank] <= end) return bounds[rank];
  }
  return bounds[0];
}

/** How much a character counts against a witness. Of two shortest witnesses, the one with the lower sum is given. */
export function penaltyOf(character: number): number {
  if (character < 0x20 || character > 0x7e) {
    return character >= 0xd800 && character <= 0xdfff ? SURROGATE_PENALTY : EXOTIC_PENALTY;
  }
  const lowerCase = character | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || (character >= 0x30 && character <= 0x39) ? 0 : PUNCTUATION_PENALTY;
}
