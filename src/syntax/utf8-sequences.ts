import { wrongArgument } from "../core/arguments.js";
import { SCALAR_VALUES } from "../core/characters.js";
import { type Interval, IntervalSet } from "../core/interval-set.js";
import { requireScalar } from "./arguments.js";
import { encodeUtf8, utf8Length } from "./utf8.js";

/** The greatest scalar value of each encoded length. */
const LAST_OF_LENGTH = [0x7f, 0x7ff, 0xffff, 0x10ffff];

/** The byte strings that take one byte from each of one to four ranges. */
export class Utf8Sequence {
  /** The inclusive range of each byte. */
  readonly ranges: readonly Interval[];

  /** @internal */
  constructor(ranges: readonly Interval[]) {
    this.ranges = ranges;
  }

  /** Whether `bytes` starts with one of the strings. */
  matches(bytes: ArrayLike<number>): boolean {
    if (typeof bytes !== "object" || typeof bytes?.length !== "number")
      throw wrongArgument("bytes", "an array of bytes", bytes);
    return this.ranges.every(({ start, end }, at) => bytes[at] >= start && bytes[at] <= end);
  }

  /** The same ranges, last first, for an automaton that reads backwards. */
  reverse(): Utf8Sequence {
    return new Utf8Sequence(this.ranges.toReversed());
  }
}

/**
 * Sequences that together match the UTF-8 encodings of the scalar values from `start` to `end`, and nothing else. They
 * are disjoint and ascending. There are none if `start` is the greater.
 */
export function utf8Sequences(start: number, end: number): Iterable<Utf8Sequence> {
  const scalars = IntervalSet.range(requireScalar("start", start), requireScalar("end", end)).intersect(SCALAR_VALUES);
  const sequences: Utf8Sequence[] = [];
  for (const range of scalars.ranges()) {
    for (let first = range.start; first <= range.end; ) {
      const last = endOfSequence(first, Math.min(range.end, LAST_OF_LENGTH[utf8Length(first) - 1]));
      const highest = encodeUtf8(last);
      sequences.push(
        new Utf8Sequence(Array.from(encodeUtf8(first), (byte, at) => ({ start: byte, end: highest[at] }))),
      );
      first = last + 1;
    }
  }
  return sequences;
}

/**
 * The last value, up to `limit`, of the longest sequence from `first`. A sequence has fixed leading bytes, then one byte
 * that varies, then bytes that take all 64 values: so it is a run of aligned blocks within one block of the next size.
 */
function endOfSequence(first: number, limit: number): number {
  if (first < 0x80) return limit;
  let block = 1;
  while (first % (block * 64) === 0 && first + block * 64 - 1 <= limit) block *= 64;
  const end = Math.min(limit, first | (block * 64 - 1)) + 1;
  return end - (end % block) - 1;
}
