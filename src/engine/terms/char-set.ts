import { countAtMost, IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { type Chained, HashTable, mix } from "./hash-table.js";
import { EXOTIC_PENALTY, mostReadable, penaltyOf } from "./readability.js";
import type { Term } from "./term.js";
import { FIRST_WIDE, type WideSet, WideSetStore } from "./wide-set.js";

const DIGIT_BITS = 0x03ff0000;
const LETTER_BITS = 0x07fffffe;
/** The hyphen, the full stop and the slash. */
const PATH_BITS = 0xe000;

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/**
 * An interned set of characters: four words of bits for ASCII, and a shared `WideSet` for the rest. So an operation is a
 * few machine instructions, and `\p{L}` costs what `[a-z]` does. Within one store, equal sets are the same object.
 */
export class CharSet implements Chained<CharSet> {
  readonly id: number;
  readonly hash: number;
  readonly bits0: number;
  readonly bits1: number;
  readonly bits2: number;
  readonly bits3: number;
  readonly wide: WideSet;
  /** The penalty of `representative`. */
  readonly penalty: number;
  next: CharSet | undefined = undefined;
  /** The term that matches one of these characters, once it is made. */
  term: Term | undefined = undefined;
  /** Scratch: an index into whichever list is being grouped by set. It means nothing unless that entry agrees. */
  slot = 0;
  #intervals: IntervalSet | undefined = undefined;

  constructor(id: number, hash: number, bits0: number, bits1: number, bits2: number, bits3: number, wide: WideSet) {
    this.id = id;
    this.hash = hash;
    this.bits0 = bits0;
    this.bits1 = bits1;
    this.bits2 = bits2;
    this.bits3 = bits3;
    this.wide = wide;
    if (bits1 & DIGIT_BITS || (bits2 | bits3) & LETTER_BITS) this.penalty = 0;
    else if (bits1 || bits2 || bits3 << 1) this.penalty = penaltyOf(0x20);
    else if (bits0 || bits3 || !wide.hasSurrogate) this.penalty = EXOTIC_PENALTY;
    else this.penalty = penaltyOf(mostReadable(wide.intervals));
  }

  /** Whether `character` is a member. */
  has(character: number): boolean {
    if (character >= FIRST_WIDE) return this.wide.intervals.has(character);
    const bits = character < 64 ? (character < 32 ? this.bits0 : this.bits1) : character < 96 ? this.bits2 : this.bits3;
    return ((bits >> character) & 1) === 1;
  }

  /** The member that reads best in a witness. The set must not be empty. */
  get representative(): number {
    // The order of `mostReadable`, for printable ASCII, without making ranges.
    const { bits1, bits2, bits3 } = this;
    if (bits3 & LETTER_BITS) return 96 + lowestBit(bits3 & LETTER_BITS);
    if (bits1 & DIGIT_BITS) return 32 + lowestBit(bits1 & DIGIT_BITS);
    if (bits2 & LETTER_BITS) return 64 + lowestBit(bits2 & LETTER_BITS);
    if (bits1 & ~1) return 32 + lowestBit(bits1 & PATH_BITS || bits1 & ~1);
    if (bits2) return 64 + lowestBit(bits2);
    if (bits3 << 1) return 96 + lowestBit(bits3);
    return bits1 ? 32 : mostReadable(this.intervals);
  }

  /** The same set as ranges. */
  get intervals(): IntervalSet {
    if (this.#intervals === undefined) {
      const bounds: number[] = [];
      let carry = 0;
      [this.bits0, this.bits1, this.bits2, this.bits3].forEach((bits, word) => {
        for (let flips = bits ^ ((bits << 1) | carry); flips !== 0; flips &= flips - 1) {
          bounds.push(word * 32 + lowestBit(flips));
        }
        carry = bits >>> 31;
      });
      if (carry === 1) bounds.push(FIRST_WIDE);
      this.#intervals = new IntervalSet(bounds).union(this.wide.intervals);
    }
    return this.#intervals;
  }
}

/** The bits, within the word that starts at `base`, of the characters below `bound`. */
function bitsBelow(bound: number, base: number): number {
  if (bound <= base) return 0;
  return bound >= base + 32 ? -1 : ~(-1 << (bound - base));
}

/** Interns the character sets of one `TermStore`, and operates on them. */
export class CharSetStore {
  readonly empty: CharSet;
  /** Every character of the alphabet. */
  readonly full: CharSet;
  readonly #owner: { readonly budget: Budget };
  readonly #table = new HashTable<CharSet>(64);
  readonly #wide: WideSetStore;
  readonly #asciiSingles: (CharSet | undefined)[] = new Array(FIRST_WIDE);
  #constants: Map<IntervalSet, CharSet> | undefined = undefined;

  constructor(owner: { readonly budget: Budget }, maxCharacter: number) {
    this.#owner = owner;
    this.#wide = new WideSetStore(owner, maxCharacter);
    this.empty = this.#intern(0, 0, 0, 0, this.#wide.empty);
    this.full = this.#intern(-1, -1, -1, -1, this.#wide.full);
  }

  /** The set of one character. */
  single(character: number): CharSet {
    if (character >= FIRST_WIDE) return this.#convert(IntervalSet.range(character, character));
    let set = this.#asciiSingles[character];
    if (set === undefined) {
      const word = character >> 5;
      const bit = 1 << character;
      set = this.#intern(
        word === 0 ? bit : 0,
        word === 1 ? bit : 0,
        word === 2 ? bit : 0,
        word === 3 ? bit : 0,
        this.#wide.empty,
      );
      this.#asciiSingles[character] = set;
    }
    return set;
  }

  /** The members of `intervals` that are in the alphabet. */
  from(intervals: IntervalSet): CharSet {
    const { bounds } = intervals;
    if (bounds.length === 2 && bounds[0] + 1 === bounds[1]) return this.single(bounds[0]);
    return bounds.length <= 16 ? this.#convert(intervals) : this.constant(intervals);
  }

  /** Like `from`, for an object that comes again and again: it is converted once. */
  constant(intervals: IntervalSet): CharSet {
    this.#constants ??= new Map();
    let set = this.#constants.get(intervals);
    if (set === undefined) {
      set = this.#convert(intervals);
      this.#constants.set(intervals, set);
    }
    return set;
  }

  /** The members of both. */
  intersect(a: CharSet, b: CharSet): CharSet {
    if (a === b || b === this.full) return a;
    if (a === this.full) return b;
    const bits0 = a.bits0 & b.bits0;
    const bits1 = a.bits1 & b.bits1;
    const bits2 = a.bits2 & b.bits2;
    const bits3 = a.bits3 & b.bits3;
    const wide = this.#wide.intersect(a.wide, b.wide);
    if ((bits0 | bits1 | bits2 | bits3) === 0 && wide === this.#wide.empty) return this.empty;
    return this.#intern(bits0, bits1, bits2, bits3, wide);
  }

  /** The members of either. */
  union(a: CharSet, b: CharSet): CharSet {
    if (a === b || b === this.empty) return a;
    if (a === this.empty) return b;
    const wide = this.#wide.union(a.wide, b.wide);
    return this.#intern(a.bits0 | b.bits0, a.bits1 | b.bits1, a.bits2 | b.bits2, a.bits3 | b.bits3, wide);
  }

  /** The members of `a` that `b` lacks. */
  subtract(a: CharSet, b: CharSet): CharSet {
    if (a === b || b === this.full) return this.empty;
    const wide = b.wide === this.#wide.empty ? a.wide : this.#wide.intersect(a.wide, this.#wide.complement(b.wide));
    return this.#intern(a.bits0 & ~b.bits0, a.bits1 & ~b.bits1, a.bits2 & ~b.bits2, a.bits3 & ~b.bits3, wide);
  }

  /** Whether the sets share a member. */
  overlap(a: CharSet, b: CharSet): boolean {
    if ((a.bits0 & b.bits0) | (a.bits1 & b.bits1) | (a.bits2 & b.bits2) | (a.bits3 & b.bits3)) return true;
    return this.#wide.intersect(a.wide, b.wide) !== this.#wide.empty;
  }

  /** Whether `b` has every member of `a`. */
  isSubset(a: CharSet, b: CharSet): boolean {
    if ((a.bits0 & ~b.bits0) | (a.bits1 & ~b.bits1) | (a.bits2 & ~b.bits2) | (a.bits3 & ~b.bits3)) return false;
    return this.#wide.intersect(a.wide, b.wide) === a.wide;
  }

  #convert(intervals: IntervalSet): CharSet {
    const { bounds } = intervals;
    const asciiBounds = countAtMost(bounds, FIRST_WIDE);
    // Each bound flips every character below it. An odd count leaves a range open to the end of ASCII.
    let bits0 = -(asciiBounds & 1) | 0;
    let bits1 = bits0;
    let bits2 = bits0;
    let bits3 = bits0;
    for (let i = 0; i < asciiBounds; i++) {
      bits0 ^= bitsBelow(bounds[i], 0);
      bits1 ^= bitsBelow(bounds[i], 32);
      bits2 ^= bitsBelow(bounds[i], 64);
      bits3 ^= bitsBelow(bounds[i], 96);
    }
    const wide =
      asciiBounds === bounds.length
        ? this.#wide.empty
        : this.#wide.intern(intervals.intersect(this.#wide.full.intervals));
    return this.#intern(bits0, bits1, bits2, bits3, wide);
  }

  #intern(bits0: number, bits1: number, bits2: number, bits3: number, wide: WideSet): CharSet {
    const hash = mix(mix(mix(mix(wide.id, bits0), bits1), bits2), bits3);
    for (let set = this.#table.chain(hash); set !== undefined; set = set.next) {
      if (
        set.bits0 === bits0 &&
        set.bits1 === bits1 &&
        set.bits2 === bits2 &&
        set.bits3 === bits3 &&
        set.wide === wide
      ) {
        return set;
      }
    }
    this.#owner.budget.addStates();
    const set = new CharSet(this.#table.size, hash, bits0, bits1, bits2, bits3, wide);
    this.#table.add(set);
    return set;
  }
}
