/** An inclusive range of whole numbers. */
export interface Interval {
  readonly start: number;
  readonly end: number;
}

// A Boolean operation as a truth table: bit (inLeft + 2 * inRight) says whether the result holds the number.
const ONLY_LEFT = 0b0010;
const ONLY_RIGHT = 0b0100;
const BOTH = 0b1000;
const UNION = ONLY_LEFT | ONLY_RIGHT | BOTH;
const INTERSECTION = BOTH;
const DIFFERENCE = ONLY_LEFT;
const SYMMETRIC_DIFFERENCE = ONLY_LEFT | ONLY_RIGHT;

/** An immutable set of characters or bytes, stored as ranges. It stands behind every character class in reglang. */
export class IntervalSet {
  /**
   * The numbers at which membership flips, strictly increasing: the set is
   * `[bounds[0], bounds[1]) ∪ [bounds[2], bounds[3]) ∪ …`. So equal sets have equal bounds.
   */
  readonly bounds: readonly number[];

  /** Takes bounds that already keep the invariant. They are neither checked nor copied. */
  constructor(bounds: readonly number[]) {
    this.bounds = bounds;
  }

  /** The numbers from `start` to `end`, inclusive; empty if `start` is the greater. */
  static range(start: number, end: number): IntervalSet {
    return new IntervalSet(start <= end ? [start, end + 1] : []);
  }

  /** The given numbers. */
  static of(...members: number[]): IntervalSet {
    return IntervalSet.fromRanges(members.map((member) => ({ start: member, end: member })));
  }

  /** The union of ranges, which may overlap and come in any order. A descending range is empty. */
  static fromRanges(ranges: Iterable<Interval>): IntervalSet {
    const bounds: number[] = [];
    for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
      if (start > end) continue;
      const last = bounds.length - 1;
      if (last < 0 || start > bounds[last]) bounds.push(start, end + 1);
      else if (end >= bounds[last]) bounds[last] = end + 1;
    }
    return new IntervalSet(bounds);
  }

  /** The union of many sets, merged in pairs so that n ranges take O(n log n). */
  static unionAll(sets: readonly IntervalSet[], from = 0, to: number = sets.length): IntervalSet {
    if (to - from <= 1) return to > from ? sets[from] : new IntervalSet([]);
    const middle = (from + to) >> 1;
    return IntervalSet.unionAll(sets, from, middle).union(IntervalSet.unionAll(sets, middle, to));
  }

  /** Whether there is no member. */
  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  /** The number of members. */
  get size(): number {
    let size = 0;
    for (let i = 0; i < this.bounds.length; i += 2) size += this.bounds[i + 1] - this.bounds[i];
    return size;
  }

  /** The least member. */
  get min(): number | undefined {
    return this.isEmpty ? undefined : this.bounds[0];
  }

  /** The greatest member. */
  get max(): number | undefined {
    return this.isEmpty ? undefined : this.bounds[this.bounds.length - 1] - 1;
  }

  /** The maximal ranges, in order. */
  ranges(): Interval[] {
    const ranges: Interval[] = [];
    for (let i = 0; i < this.bounds.length; i += 2) ranges.push({ start: this.bounds[i], end: this.bounds[i + 1] - 1 });
    return ranges;
  }

  /** The members, in order. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let i = 0; i < this.bounds.length; i += 2) {
      for (let member = this.bounds[i]; member < this.bounds[i + 1]; member++) yield member;
    }
  }

  /** Whether `value` is a member, in logarithmic time. */
  has(value: number): boolean {
    return (countAtMost(this.bounds, value) & 1) === 1;
  }

  /** The members of either set. */
  union(other: IntervalSet): IntervalSet {
    if (other.isEmpty) return this;
    return this.isEmpty ? other : combine(this.bounds, other.bounds, UNION);
  }

  /** The members of both sets. */
  intersect(other: IntervalSet): IntervalSet {
    return combine(this.bounds, other.bounds, INTERSECTION);
  }

  /** The members that `other` lacks. */
  subtract(other: IntervalSet): IntervalSet {
    return combine(this.bounds, other.bounds, DIFFERENCE);
  }

  /** The members of exactly one of the sets. */
  symmetricDifference(other: IntervalSet): IntervalSet {
    return combine(this.bounds, other.bounds, SYMMETRIC_DIFFERENCE);
  }

  /** The numbers from 0 to `max` that are not members. */
  complement(max: number): IntervalSet {
    return combine([0, max + 1], this.bounds, DIFFERENCE);
  }

  /** Whether both sets have the same members. */
  equals(other: IntervalSet): boolean {
    return this.bounds.length === other.bounds.length && this.bounds.every((bound, i) => bound === other.bounds[i]);
  }

  /** Whether `other` has every member of this set. */
  isSubsetOf(other: IntervalSet): boolean {
    for (let i = 0; i < this.bounds.length; i += 2) {
      const rank = countAtMost(other.bounds, this.bounds[i]);
      if ((rank & 1) === 0 || other.bounds[rank] < this.bounds[i + 1]) return false;
    }
    return true;
  }

  /** Whether the sets share a member. */
  overlaps(other: IntervalSet): boolean {
    if (other.bounds.length < this.bounds.length) return other.overlaps(this);
    for (let i = 0; i < this.bounds.length; i += 2) {
      const rank = countAtMost(other.bounds, this.bounds[i]);
      if ((rank & 1) === 1 || (rank < other.bounds.length && other.bounds[rank] < this.bounds[i + 1])) return true;
    }
    return false;
  }
}

/** The minterms of some sets: the fewest parts of `whole` such that each set holds all of a part, or none of it. */
export function partitionBy(whole: IntervalSet, sets: Iterable<IntervalSet>): IntervalSet[] {
  let parts = [whole];
  for (const set of new Set(sets)) {
    parts = parts.flatMap((part) => [part.intersect(set), part.subtract(set)]).filter((part) => !part.isEmpty);
  }
  return parts;
}

/** How many entries of a sorted list are at most `value`. */
export function countAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function combine(left: readonly number[], right: readonly number[], table: number): IntervalSet {
  const bounds: number[] = [];
  let i = 0;
  let j = 0;
  while (i < left.length && j < right.length) {
    const nextLeft = left[i];
    const nextRight = right[j];
    if (nextLeft <= nextRight) i++;
    if (nextRight <= nextLeft) j++;
    // An odd number of bounds passed means inside, for the operands and for the result.
    const inside = (table >> ((i & 1) + 2 * (j & 1))) & 1;
    if (inside !== (bounds.length & 1)) bounds.push(Math.min(nextLeft, nextRight));
  }
  // Past one operand's last bound, the result is all of the other's rest or none of it. Copying that in one go makes
  // `[\w.-]` cost little more than its ASCII part.
  if (i < left.length && table & ONLY_LEFT) return new IntervalSet(bounds.concat(left.slice(i)));
  if (j < right.length && table & ONLY_RIGHT) return new IntervalSet(bounds.concat(right.slice(j)));
  return new IntervalSet(bounds);
}
