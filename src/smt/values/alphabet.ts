import { requireIterable } from "../../core/arguments.js";
import { MAX_SMT_CHARACTER, NO_CHARACTERS, SMT_CHARACTERS } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import { type CharRange, rangesOf } from "./char-range.js";
import { type CharLike, codeOf, SmtChar } from "./smt-char.js";

/** An inclusive range of characters, such as a `CharRange`. */
export interface RangeLike {
  readonly start: CharLike;
  readonly end: CharLike;
}

/** A set of characters: one, a range, or any number of both. A string gives each of its code points. */
export type CharSetLike = Alphabet | CharLike | RangeLike | Iterable<CharLike | RangeLike>;

/** The characters of `value`. Throws an `ArgumentError` on one that is not from 0 to `max`. */
export function setOf(value: CharSetLike, max: number = MAX_SMT_CHARACTER): IntervalSet {
  if (value instanceof Alphabet) return value.set;
  const items = typeof value === "number" || value instanceof SmtChar || isRange(value) ? [value] : value;
  const ranges: Interval[] = [];
  // A long text has few distinct characters.
  const codes = new Set<number>();
  for (const item of requireIterable<CharLike | RangeLike>("characters", items)) {
    if (isRange(item)) ranges.push({ start: codeOf(item.start, max), end: codeOf(item.end, max) });
    else codes.add(codeOf(item, max));
  }
  for (const code of codes) ranges.push({ start: code, end: code });
  return IntervalSet.fromRanges(ranges);
}

function isRange(value: unknown): value is RangeLike {
  return typeof value === "object" && value !== null && "start" in value;
}

/** An immutable set of SMT-LIB characters. Operations on two sets take time linear in their numbers of ranges. */
export class Alphabet implements Iterable<SmtChar> {
  /** No character. */
  static readonly EMPTY: Alphabet = /* @__PURE__ */ new Alphabet(NO_CHARACTERS);
  /** Every character. */
  static readonly ALL: Alphabet = /* @__PURE__ */ new Alphabet(SMT_CHARACTERS);

  /** @internal */
  readonly set: IntervalSet;

  private constructor(set: IntervalSet) {
    this.set = set;
  }

  /** The set of the given characters and ranges, which may overlap and come in any order. */
  static from(characters: CharSetLike): Alphabet {
    return new Alphabet(setOf(characters));
  }

  /** The number of characters. */
  get size(): number {
    return this.set.size;
  }

  /** Whether there is no character. */
  get isEmpty(): boolean {
    return this.set.isEmpty;
  }

  /** Whether every character is in the set. */
  get isFull(): boolean {
    return this.set.equals(SMT_CHARACTERS);
  }

  /** The maximal ranges, in order: none is empty, and no two touch. */
  ranges(): CharRange[] {
    return rangesOf(this.set);
  }

  /** Whether `character` is in the set, in logarithmic time. */
  contains(character: CharLike): boolean {
    return this.set.has(codeOf(character));
  }

  /** The characters of either set. */
  union(other: CharSetLike): Alphabet {
    return new Alphabet(this.set.union(setOf(other)));
  }

  /** The characters of both sets. */
  intersect(other: CharSetLike): Alphabet {
    return new Alphabet(this.set.intersect(setOf(other)));
  }

  /** The characters that `other` lacks. */
  subtract(other: CharSetLike): Alphabet {
    return new Alphabet(this.set.subtract(setOf(other)));
  }

  /** The characters of exactly one of the sets. */
  symmetricDifference(other: CharSetLike): Alphabet {
    return new Alphabet(this.set.symmetricDifference(setOf(other)));
  }

  /** All other characters. */
  complement(): Alphabet {
    return Alphabet.ALL.subtract(this);
  }

  /** Whether both have the same characters. */
  equals(other: CharSetLike): boolean {
    return this.set.equals(setOf(other));
  }

  /** Whether `other` has every character of this set. */
  isSubsetOf(other: CharSetLike): boolean {
    return this.set.isSubsetOf(setOf(other));
  }

  /** Whether the sets share a character. */
  overlaps(other: CharSetLike): boolean {
    return this.set.overlaps(setOf(other));
  }

  /** The characters, in order. */
  *[Symbol.iterator](): IterableIterator<SmtChar> {
    for (const code of this.set) yield SmtChar.from(code);
  }

  /** The ranges in braces, such as `{[0-9], [_]}`. */
  toString(): string {
    return `{${this.ranges().join(", ")}}`;
  }
}
