import { describeValue, requireIterable } from "../../core/arguments.js";
import { ArgumentError } from "../../core/errors.js";
import { Alphabet } from "./alphabet.js";
import { CharRange, requireRange } from "./char-range.js";
import type { CharLike } from "./smt-char.js";

type Entry<Value> = readonly [range: CharRange, value: Value];

function notRefinable(other: unknown): ArgumentError {
  return new ArgumentError(`refine takes a partition of the same class, not ${describeValue(other)}`);
}

/**
 * An immutable map from disjoint, non-empty ranges to values. Unlike those of an `Alphabet`, ranges that touch stay
 * apart. A look-up takes logarithmic time and a change linear time, so give many ranges to the constructor at once.
 */
export class AlphabetPartitionMap<Value> implements Iterable<readonly [CharRange, Value]> {
  /** @internal In order. */
  readonly entries: readonly Entry<Value>[];

  /** Leaves out empty ranges. Throws an `ArgumentError` that names two ranges if they overlap. */
  constructor(entries: Iterable<readonly [CharRange, Value]> = []) {
    this.entries = [...requireIterable("entries", entries)]
      .map((entry) => Object.freeze([requireRange(entry?.[0]), entry[1]] as const))
      .filter(([range]) => !range.isEmpty)
      .sort(([left], [right]) => left.compare(right));
    for (let at = 1; at < this.entries.length; at++) {
      const [before, after] = [this.entries[at - 1][0], this.entries[at][0]];
      if (after.start.code <= before.end.code) throw new ArgumentError(`the range ${after} overlaps ${before}`);
    }
  }

  /** The number of ranges. */
  get size(): number {
    return this.entries.length;
  }

  /** Whether there is no range. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** A map that also has `range`. Throws an `ArgumentError` if that overlaps a range of this one. */
  insert(range: CharRange, value: Value): AlphabetPartitionMap<Value> {
    return new AlphabetPartitionMap([...this.entries, [range, value]]);
  }

  /** A map without exactly this range. Ranges that only overlap it stay. */
  remove(range: CharRange): AlphabetPartitionMap<Value> {
    return this.has(range) ? new AlphabetPartitionMap(this.entries.filter(([own]) => !own.equals(range))) : this;
  }

  /** Whether exactly this range is a key. */
  has(range: CharRange): boolean {
    return this.find(requireRange(range).start)?.[0].equals(range) ?? false;
  }

  /** The value of exactly this range. */
  get(range: CharRange): Value | undefined {
    return this.has(range) ? this.find(range.start)?.[1] : undefined;
  }

  /** The range that holds `character`, and its value. */
  find(character: CharLike): readonly [CharRange, Value] | undefined {
    return this.overlapping(CharRange.singleton(character))[0];
  }

  /** The entries whose ranges share a character with `range`, in order. */
  overlapping(range: CharRange): (readonly [CharRange, Value])[] {
    if (requireRange(range).isEmpty) return [];
    const first = this.#countWhile((own) => own.end.code < range.start.code);
    const end = this.#countWhile((own) => own.start.code <= range.end.code);
    return this.entries.slice(first, end);
  }

  /**
   * The characters of either map, cut at the bounds of both. A piece that both maps hold gets `combine` of their values,
   * and any other piece keeps its value.
   */
  refine(
    other: AlphabetPartitionMap<Value>,
    combine: (own: Value, other: Value) => Value,
  ): AlphabetPartitionMap<Value> {
    if (!(other instanceof AlphabetPartitionMap)) throw notRefinable(other);
    if (typeof combine !== "function")
      throw new ArgumentError(`combine must be a function, not ${describeValue(combine)}`);
    const bounds = [...this, ...other].flatMap(([range]) => [range.start.code, range.end.code + 1]);
    const cuts = [...new Set(bounds)].sort((left, right) => left - right);
    const pieces: Entry<Value>[] = [];
    for (let at = 1; at < cuts.length; at++) {
      const piece = new CharRange(cuts[at - 1], cuts[at] - 1);
      const values = [...this.overlapping(piece), ...other.overlapping(piece)].map(([, value]) => value);
      if (values.length > 0) pieces.push([piece, values.length === 1 ? values[0] : combine(values[0], values[1])]);
    }
    return new AlphabetPartitionMap(pieces);
  }

  /** The ranges, in order. */
  ranges(): CharRange[] {
    return this.entries.map(([range]) => range);
  }

  /** The characters of all ranges. */
  toAlphabet(): Alphabet {
    return Alphabet.from(this.ranges());
  }

  /** The entries, in order. */
  [Symbol.iterator](): IterableIterator<readonly [CharRange, Value]> {
    return this.entries.values();
  }

  /** The ranges and their values in braces, such as `{[a-c]: 1, [d]: 2}`. */
  toString(): string {
    return `{${this.entries.map(([range, value]) => `${range}: ${String(value)}`).join(", ")}}`;
  }

  /** The length of the leading run of ranges that pass `test`, which must fail on all the rest. */
  #countWhile(test: (range: CharRange) => boolean): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(this.entries[middle][0])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** An immutable set of disjoint, non-empty ranges: an `AlphabetPartitionMap` without values. */
export class AlphabetPartition implements Iterable<CharRange> {
  /** @internal */
  readonly map: AlphabetPartitionMap<undefined>;

  /** Leaves out empty ranges. Throws an `ArgumentError` that names two ranges if they overlap. */
  constructor(ranges: Iterable<CharRange> = []) {
    this.map = new AlphabetPartitionMap(Array.from(requireIterable("ranges", ranges), (range) => [range, undefined]));
  }

  /** The number of ranges. */
  get size(): number {
    return this.map.size;
  }

  /** Whether there is no range. */
  get isEmpty(): boolean {
    return this.map.isEmpty;
  }

  /** A partition that also has `range`. Throws an `ArgumentError` if that overlaps a range of this one. */
  insert(range: CharRange): AlphabetPartition {
    return new AlphabetPartition([...this, range]);
  }

  /** A partition without exactly this range. Ranges that only overlap it stay. */
  remove(range: CharRange): AlphabetPartition {
    return new AlphabetPartition(this.map.remove(range).ranges());
  }

  /** Whether exactly this range is in the partition. */
  has(range: CharRange): boolean {
    return this.map.has(range);
  }

  /** The range that holds `character`. */
  find(character: CharLike): CharRange | undefined {
    return this.map.find(character)?.[0];
  }

  /** The ranges that share a character with `range`, in order. */
  overlapping(range: CharRange): CharRange[] {
    return this.map.overlapping(range).map(([own]) => own);
  }

  /** The characters of either partition, cut at the bounds of both. */
  refine(other: AlphabetPartition): AlphabetPartition {
    if (!(other instanceof AlphabetPartition)) throw notRefinable(other);
    return new AlphabetPartition(this.map.refine(other.map, () => undefined).ranges());
  }

  /** The characters of all ranges. */
  toAlphabet(): Alphabet {
    return this.map.toAlphabet();
  }

  /** The ranges, in order. */
  [Symbol.iterator](): IterableIterator<CharRange> {
    return this.map.ranges().values();
  }

  /** The ranges in braces, such as `{[a-c], [d]}`. */
  toString(): string {
    return `{${[...this].join(", ")}}`;
  }
}
