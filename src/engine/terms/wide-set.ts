import { ASTRAL, MAX_CODE_POINT, SURROGATES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { CharSet } from "./char-set.js";
import { type Chained, HashTable, mix } from "./hash-table.js";

/** The first character that is not ASCII. */
export const FIRST_WIDE = 0x80;
const FIRST_SURROGATE = 0xd800;
const FIRST_ASTRAL = 0x10000;

/** The interned part of a character set above ASCII. Sets with hundreds of ranges share it, and its results. */
export class WideSet implements Chained<WideSet> {
  readonly id: number;
  readonly hash: number;
  readonly intervals: IntervalSet;
  /** Whether it has a surrogate. */
  readonly hasSurrogate: boolean;
  /** Whether it has a surrogate or an astral character. */
  readonly touchesPairs: boolean;
  /** Whether it has every surrogate and every astral character. */
  readonly coversPairs: boolean;
  next: WideSet | undefined = undefined;
  complement: WideSet | undefined = undefined;
  intersections: Map<WideSet, WideSet> | undefined = undefined;
  /** The astral characters that start with one of these surrogates and end with one of the key's. */
  pairs: Map<WideSet, CharSet> | undefined = undefined;

  constructor(id: number, hash: number, intervals: IntervalSet) {
    this.id = id;
    this.hash = hash;
    this.intervals = intervals;
    const { bounds } = intervals;
    const end = bounds.length === 0 ? 0 : bounds[bounds.length - 1];
    // Every store starts with the empty set and the full one, which are known by their last range.
    this.coversPairs = end > MAX_CODE_POINT && bounds[bounds.length - 2] <= FIRST_SURROGATE;
    this.hasSurrogate = this.coversPairs || (end > FIRST_SURROGATE && SURROGATES.overlaps(intervals));
    this.touchesPairs = this.hasSurrogate || end > FIRST_ASTRAL;
    this.coversPairs ||= this.hasSurrogate && SURROGATES.isSubsetOf(intervals) && ASTRAL.isSubsetOf(intervals);
  }
}

/** Interns `WideSet`s, and does each operation on a pair of them once. */
export class WideSetStore {
  readonly empty: WideSet;
  readonly full: WideSet;
  readonly #table = new HashTable<WideSet>(8);
  readonly #owner: { readonly budget: Budget };

  constructor(owner: { readonly budget: Budget }, maxCharacter: number) {
    this.#owner = owner;
    this.empty = this.intern(new IntervalSet([]));
    this.full = this.intern(IntervalSet.range(FIRST_WIDE, maxCharacter));
  }

  /** `intervals` lies within `full`. */
  intern(intervals: IntervalSet): WideSet {
    let hash = 0;
    for (const bound of intervals.bounds) hash = mix(hash, bound);
    this.#owner.budget.tick(intervals.bounds.length >> 2);
    for (let set = this.#table.chain(hash); set !== undefined; set = set.next) {
      if (set.hash === hash && set.intervals.equals(intervals)) return set;
    }
    this.#owner.budget.addStates(intervals.bounds.length >> 4);
    const set = new WideSet(this.#table.size, hash, intervals);
    this.#table.add(set);
    return set;
  }

  /** The members of both. */
  intersect(left: WideSet, right: WideSet): WideSet {
    if (left === right || left === this.empty || right === this.full) return left;
    if (right === this.empty || left === this.full) return right;
    left.intersections ??= new Map();
    let both = left.intersections.get(right);
    if (both === undefined) {
      this.#owner.budget.addStates(left.intersections.size % 4 === 3 ? 1 : 0);
      this.#owner.budget.tick((left.intervals.bounds.length + right.intervals.bounds.length) >> 2);
      both = this.intern(left.intervals.intersect(right.intervals));
      left.intersections.set(right, both);
    }
    return both;
  }

  /** The members of either. */
  union(left: WideSet, right: WideSet): WideSet {
    if (left === right || right === this.empty) return left;
    if (left === this.empty) return right;
    return this.complement(this.intersect(this.complement(left), this.complement(right)));
  }

  /** The members of `full` that `set` lacks. */
  complement(set: WideSet): WideSet {
    if (set.complement === undefined) {
      set.complement = this.intern(this.full.intervals.subtract(set.intervals));
      set.complement.complement = set;
    }
    return set.complement;
  }
}
