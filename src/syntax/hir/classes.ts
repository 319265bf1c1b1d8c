import { wrongArgument } from "../../core/arguments.js";
import { SCALAR_VALUES, SURROGATES } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import { requireByte, requireList, requireScalar } from "../arguments.js";
import { foldAsciiCase, isAsciiSet } from "../ascii-classes.js";
import { requireData, type UnicodeOptions, unicodeOf } from "../unicode-data.js";
import { encodeUtf8, utf8Length } from "../utf8.js";

/** Every byte. */
export const BYTES: IntervalSet = /* @__PURE__ */ IntervalSet.range(0, 0xff);

/** What classes of characters and of bytes have in common. A class is immutable, so each operation returns a new one. */
abstract class CharacterClass implements Iterable<Interval> {
  /** Tells the two kinds of class apart. */
  abstract readonly kind: "unicode" | "bytes";
  /** @internal */
  readonly set: IntervalSet;

  /** @internal */
  constructor(set: IntervalSet) {
    this.set = set;
  }

  /** The maximal inclusive ranges, in order. Each read gives a new array. */
  get ranges(): readonly Interval[] {
    return this.set.ranges();
  }

  /** The number of members. */
  get size(): number {
    return this.set.size;
  }

  /** Whether there is no member, so that the class never matches. */
  get isEmpty(): boolean {
    return this.set.isEmpty;
  }

  /** Whether no member is outside ASCII. */
  get isAscii(): boolean {
    return isAsciiSet(this.set);
  }

  /** Whether the class matches only valid UTF-8. */
  get isUtf8(): boolean {
    return this.kind === "unicode" || this.isAscii;
  }

  /** How many bytes the least member takes, or `undefined` if there is no member. */
  get minimumLength(): number | undefined {
    return this.#lengthOf(this.set.min);
  }

  /** How many bytes the greatest member takes, or `undefined` if there is no member. */
  get maximumLength(): number | undefined {
    return this.#lengthOf(this.set.max);
  }

  /** The bytes of the only member, or `undefined` unless there is exactly one. */
  literal(): Uint8Array | undefined {
    const { min, max } = this.set;
    return min !== undefined && min === max ? this.encode(min) : undefined;
  }

  /** Whether this code point or byte is a member. */
  contains(member: number): boolean {
    return Number.isInteger(member) && this.set.has(member);
  }

  /** This class with one more range. */
  withRange(range: Interval): this {
    return this.union(this.create([range]));
  }

  /** The scalar values, or the bytes, that are not members. */
  negate(): this {
    return this.create((this.kind === "unicode" ? SCALAR_VALUES : BYTES).subtract(this.set));
  }

  /** The members of either class. */
  union(other: this): this {
    return this.create(this.set.union(this.#setOf(other)));
  }

  /** The members of both classes. */
  intersect(other: this): this {
    return this.create(this.set.intersect(this.#setOf(other)));
  }

  /** The members that `other` lacks. */
  difference(other: this): this {
    return this.create(this.set.subtract(this.#setOf(other)));
  }

  /** The members of exactly one of the classes. */
  symmetricDifference(other: this): this {
    return this.create(this.set.symmetricDifference(this.#setOf(other)));
  }

  /** Whether both classes are of one kind and have the same members. */
  equals(other: ClassUnicode | ClassBytes): boolean {
    if (!(other instanceof CharacterClass)) throw wrongArgument("other", "a ClassUnicode or a ClassBytes", other);
    return this.kind === other.kind && (this.set === other.set || this.set.equals(other.set));
  }

  /** The ranges, in order. */
  [Symbol.iterator](): Iterator<Interval> {
    return this.ranges.values();
  }

  /** The kind and the ranges, as `JSON.stringify` writes them. */
  toJSON(): { kind: "unicode" | "bytes"; ranges: readonly Interval[] } {
    return { kind: this.kind, ranges: this.ranges };
  }

  /**
   * The bytes that a member matches.
   * @internal
   */
  encode(member: number): Uint8Array {
    return this.kind === "unicode" ? encodeUtf8(member) : Uint8Array.of(member);
  }

  /** @internal */
  protected create(members: Iterable<Interval> | IntervalSet): this {
    return new (this.constructor as new (members: Iterable<Interval> | IntervalSet) => this)(members);
  }

  #lengthOf(member: number | undefined): number | undefined {
    if (member === undefined) return undefined;
    return this.kind === "unicode" ? utf8Length(member) : 1;
  }

  #setOf(other: CharacterClass): IntervalSet {
    if (other instanceof CharacterClass && other.kind === this.kind) return other.set;
    throw wrongArgument("other", this.kind === "unicode" ? "a ClassUnicode" : "a ClassBytes", other);
  }
}

/** A set of Unicode scalar values. A range may reach across the surrogates, but they are never members. */
export class ClassUnicode extends CharacterClass {
  readonly kind = "unicode";

  /** The union of inclusive ranges, which may overlap, come in any order, and have their ends either way round. */
  constructor(ranges?: Iterable<Interval>);
  /** @internal */
  constructor(scalars: IntervalSet);
  constructor(members: Iterable<Interval> | IntervalSet = []) {
    super(members instanceof IntervalSet ? members : setOfRanges(members, requireScalar).subtract(SURROGATES));
  }

  /** The class without members. */
  static empty(): ClassUnicode {
    return new this();
  }

  override get ranges(): readonly Interval[] {
    const spansGap = this.set.has(0xd7ff) && this.set.has(0xe000);
    return (spansGap ? this.set.union(SURROGATES) : this.set).ranges();
  }

  /**
   * This class with every character that has the same simple case folding as a member. Only `reglang/syntax/lite` needs
   * the options, and throws an `ArgumentError` if they lack the group `caseFolding`.
   */
  caseFoldSimple(options?: UnicodeOptions): this {
    return this.create(requireData(unicodeOf(options).caseFold(this.set), "caseFolding"));
  }

  /** The class of bytes that matches the same, or `undefined` unless this class is ASCII. */
  toByteClass(): ClassBytes | undefined {
    return this.isAscii ? new ClassBytes(this.set) : undefined;
  }
}

/** A set of bytes. */
export class ClassBytes extends CharacterClass {
  readonly kind = "bytes";

  /** The union of inclusive ranges, which may overlap, come in any order, and have their ends either way round. */
  constructor(ranges?: Iterable<Interval>);
  /** @internal */
  constructor(bytes: IntervalSet);
  constructor(members: Iterable<Interval> | IntervalSet = []) {
    super(members instanceof IntervalSet ? members : setOfRanges(members, requireByte));
  }

  /** The class without members. */
  static empty(): ClassBytes {
    return new this();
  }

  /** This class with the other case of each ASCII letter. */
  caseFoldSimple(): this {
    return this.create(foldAsciiCase(this.set));
  }

  /** The class of characters that matches the same, or `undefined` unless this class is ASCII. */
  toUnicodeClass(): ClassUnicode | undefined {
    return this.isAscii ? new ClassUnicode(this.set) : undefined;
  }
}

/** The class constructors of one entry point. Those of `reglang/syntax` bring the Unicode data with them. */
export interface ClassConstructors {
  readonly ClassUnicode: typeof ClassUnicode;
  readonly ClassBytes: typeof ClassBytes;
}

function setOfRanges(ranges: Iterable<Interval>, requireEnd: (name: string, value: number) => number): IntervalSet {
  return IntervalSet.fromRanges(
    requireList("ranges", ranges).map((range) => {
      const ends = [requireEnd("a range's start", range?.start), requireEnd("a range's end", range.end)];
      return { start: Math.min(...ends), end: Math.max(...ends) };
    }),
  );
}
