import { describeValue } from "../../core/arguments.js";
import { MAX_SMT_CHARACTER, SMT_CHARACTERS } from "../../core/characters.js";
import { ArgumentError } from "../../core/errors.js";
import { IntervalSet } from "../../core/interval-set.js";
import { type CharLike, codeOf, SmtChar } from "./smt-char.js";

/** Returns `value` if it is a `CharRange`, and throws an `ArgumentError` that names it if not. */
export function requireRange(value: CharRange): CharRange {
  if (value instanceof CharRange) return value;
  throw new ArgumentError(`expected a CharRange, not ${describeValue(value)}`);
}

/** The maximal ranges of a set of SMT-LIB characters, in order. */
export function rangesOf(set: IntervalSet): CharRange[] {
  return set.ranges().map(({ start, end }) => new CharRange(start, end));
}

/** The characters from `start` to `end`, inclusive. It is empty if `start` is the greater. */
export class CharRange implements Iterable<SmtChar> {
  /** A range with no character. */
  static readonly EMPTY: CharRange = /* @__PURE__ */ new CharRange(1, 0);
  /** Every character. */
  static readonly ALL: CharRange = /* @__PURE__ */ new CharRange(0, MAX_SMT_CHARACTER);

  /** The lower bound as it was given, even if the range is empty. */
  readonly start: SmtChar;
  /** The upper bound as it was given, even if the range is empty. */
  readonly end: SmtChar;

  /** Throws an `ArgumentError` if a bound is no character. */
  constructor(start: CharLike, end: CharLike) {
    this.start = SmtChar.from(start);
    this.end = SmtChar.from(end);
  }

  /** The range of one character. */
  static singleton(character: CharLike): CharRange {
    return new CharRange(character, character);
  }

  /** The number of characters. */
  get size(): number {
    return Math.max(0, this.end.code - this.start.code + 1);
  }

  /** Whether there is no character. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether every character is in the range. */
  get isFull(): boolean {
    return this.size > MAX_SMT_CHARACTER;
  }

  /** @internal */
  get set(): IntervalSet {
    return IntervalSet.range(this.start.code, this.end.code);
  }

  /** The only character, or `undefined` if there is none or there are more. */
  asSingleton(): SmtChar | undefined {
    return this.size === 1 ? this.start : undefined;
  }

  /** A character of the range, the least, or `undefined` if it is empty. */
  choose(): SmtChar | undefined {
    return this.isEmpty ? undefined : this.start;
  }

  /** Whether `character` is in the range. */
  contains(character: CharLike): boolean {
    return this.set.has(codeOf(character));
  }

  /** Whether every character of `other` is in this range. Every range covers an empty one. */
  covers(other: CharRange): boolean {
    return requireRange(other).set.isSubsetOf(this.set);
  }

  /** The characters of both ranges. */
  intersect(other: CharRange): CharRange {
    return rangesOf(this.set.intersect(requireRange(other).set))[0] ?? CharRange.EMPTY;
  }

  /** The characters that `other` lacks, as at most two non-empty ranges in order. */
  subtract(other: CharRange): CharRange[] {
    return rangesOf(this.set.subtract(requireRange(other).set));
  }

  /** All other characters, as at most two non-empty ranges in order. */
  complement(): CharRange[] {
    return rangesOf(SMT_CHARACTERS.subtract(this.set));
  }

  /** Whether both have the same bounds. Two empty ranges may differ. */
  equals(other: CharRange): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1: ranges are ordered by `start`, then by `end`. */
  compare(other: CharRange): number {
    return this.start.compare(requireRange(other).start) || this.end.compare(other.end);
  }

  /** The characters, in order. */
  *[Symbol.iterator](): IterableIterator<SmtChar> {
    for (const code of this.set) yield SmtChar.from(code);
  }

  /** `[a-z]`, or `[a]` for one character. */
  toString(): string {
    return this.size === 1 ? `[${this.start}]` : `[${this.start}-${this.end}]`;
  }
}
