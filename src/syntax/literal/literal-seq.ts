import { requireCount, requireSwitch, wrongArgument } from "../../core/arguments.js";
import { requireList } from "../arguments.js";
import { requireBytes } from "../utf8.js";
import {
  commonUnits,
  compareLiterals,
  dropShadowed,
  inexact,
  type Literal,
  mergeNeighbours,
  type PackedLiteral,
  pack,
  reversed,
  type Side,
  trim,
  unpack,
} from "./literal.js";
import { choosePrefilter } from "./prefilter.js";
import { bytesIn, checkCrossSize, checkSize } from "./size-limits.js";

/** A literal as a caller gives it. Bare text or bytes are exact. */
export type LiteralInput = string | Uint8Array | { readonly bytes: string | Iterable<number>; readonly exact: boolean };

/**
 * An immutable sequence of literals, in order of preference. A finite one says that every match starts (or ends) with
 * one of them, so an empty one says that nothing matches. The infinite one says nothing.
 */
export class LiteralSeq {
  /** @internal It is an own member so that deep comparisons see it. */
  readonly packed: readonly PackedLiteral[] | undefined;

  private constructor(packed: readonly PackedLiteral[] | undefined) {
    this.packed = packed;
  }

  /** The sequence of these literals. Text stands for its UTF-8 encoding. */
  static from(literals: Iterable<LiteralInput>): LiteralSeq {
    let bytes = 0;
    const packed = requireList("literals", literals).map((input, index) => {
      const literal = requireLiteral(input);
      bytes += literal.units.length;
      checkSize(index + 1, bytes);
      return literal;
    });
    return new LiteralSeq(packed);
  }

  /** The sequence without literals. */
  static empty(): LiteralSeq {
    return new LiteralSeq([]);
  }

  /** The sequence that stands for every literal. */
  static infinite(): LiteralSeq {
    return new LiteralSeq(undefined);
  }

  /**
   * Like `from`, but neither checks nor copies.
   * @internal
   */
  static wrap(literals: readonly PackedLiteral[]): LiteralSeq {
    return new LiteralSeq(literals);
  }

  /** The literals, or `undefined` if the sequence is infinite. Each read gives new arrays. */
  get literals(): readonly Literal[] | undefined {
    return this.packed?.map(({ units, exact }) => ({ bytes: unpack(units), exact }));
  }

  /** The number of literals, or `undefined` if the sequence is infinite. */
  get length(): number | undefined {
    return this.packed?.length;
  }

  /** Whether the literals are known. */
  get isFinite(): boolean {
    return this.packed !== undefined;
  }

  /** Whether the sequence is finite and has no literal. */
  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** Whether the sequence is finite and every literal is exact. */
  get isExact(): boolean {
    return this.packed?.every((literal) => literal.exact) ?? false;
  }

  /** Whether no literal is exact. */
  get isInexact(): boolean {
    return !this.packed?.some((literal) => literal.exact);
  }

  /** The length of the shortest literal, or `undefined` if the sequence is infinite or empty. */
  get minLiteralLength(): number | undefined {
    return this.#extremeLength(Math.min);
  }

  /** The length of the longest literal, or `undefined` if the sequence is infinite or empty. */
  get maxLiteralLength(): number | undefined {
    return this.#extremeLength(Math.max);
  }

  /** The most literals that `union` with `other` can give, or `undefined` if either sequence is infinite. */
  maxUnionLength(other: LiteralSeq): number | undefined {
    const theirs = requireSequence(other).packed;
    return this.packed && theirs && this.packed.length + theirs.length;
  }

  /** The number of pairs of a literal of this sequence and one of `other`, or `undefined` if either is infinite. */
  maxCrossLength(other: LiteralSeq): number | undefined {
    const theirs = requireSequence(other).packed;
    return this.packed && theirs && this.packed.length * theirs.length;
  }

  /** These literals and then one more, unless it repeats the last. The infinite sequence stays as it is. */
  withLiteral(literal: LiteralInput): LiteralSeq {
    const added = requireLiteral(literal);
    return this.#map((literals) => {
      const last = literals.at(-1);
      if (last?.units === added.units && last.exact === added.exact) return literals;
      checkSize(literals.length + 1, bytesIn(literals) + added.units.length);
      return [...literals, added];
    });
  }

  /** This sequence with every literal inexact. */
  toInexact(): LiteralSeq {
    return this.#map((literals) => literals.map(inexact));
  }

  /** The prefixes of this followed by `other`: each exact literal is extended by each of `other`'s. */
  crossForward(other: LiteralSeq): LiteralSeq {
    return this.#cross(other, (mine, theirs, product) => {
      for (const first of mine) {
        if (first.exact) for (const second of theirs) product.push(join(first, second));
        else product.push(first);
      }
    });
  }

  /** The suffixes of `other` followed by this: each of `other`'s literals is put before each exact one. */
  crossReverse(other: LiteralSeq): LiteralSeq {
    return this.#cross(other, (mine, theirs, product) => {
      const exact = mine.filter((literal) => literal.exact);
      for (const [index, first] of theirs.entries()) {
        for (const second of index === 0 ? mine : exact) product.push(second.exact ? join(first, second) : second);
      }
    });
  }

  /** These literals, and then those of `other`. */
  union(other: LiteralSeq): LiteralSeq {
    const theirs = requireSequence(other).packed;
    return theirs ? this.#map((mine) => unite(mine, theirs)) : other;
  }

  /** These literals, with those of `other` in the place of the first empty one, and with no other empty one. */
  unionIntoEmpty(other: LiteralSeq): LiteralSeq {
    const theirs = requireSequence(other).packed;
    const firstEmpty = this.packed?.findIndex(({ units }) => units === "") ?? -1;
    if (firstEmpty < 0) return this;
    if (theirs === undefined) return other;
    return this.#map((mine) => {
      const rest = mine.slice(firstEmpty).filter(({ units }) => units !== "");
      return unite(mine.slice(0, firstEmpty), theirs, rest);
    });
  }

  /** Merges neighbours with equal bytes. The result is exact only if they all are. */
  dedup(): LiteralSeq {
    return this.#map(mergeNeighbours);
  }

  /** The literals in dictionary order, inexact first among equals. This loses the order of preference. */
  sort(): LiteralSeq {
    const compare = (left: PackedLiteral, right: PackedLiteral) =>
      compareLiterals(left, right) || Number(left.exact) - Number(right.exact);
    return this.#map((literals) => literals.toSorted(compare));
  }

  /** Each literal with its bytes in reverse order. */
  reverseLiterals(): LiteralSeq {
    return this.#map((literals) => literals.map(reversed));
  }

  /** Drops each literal that starts with an earlier one, which a search would prefer. That one becomes inexact. */
  minimizeByPreference(): LiteralSeq {
    return this.#map(dropShadowed);
  }

  /** Cuts each longer literal to its first `length` bytes, which makes it inexact. */
  keepFirstBytes(length: number): LiteralSeq {
    return this.#trim("prefix", length);
  }

  /** Cuts each longer literal to its last `length` bytes, which makes it inexact. */
  keepLastBytes(length: number): LiteralSeq {
    return this.#trim("suffix", length);
  }

  /** The bytes that all literals start with, or `undefined` if the sequence is infinite or empty. */
  longestCommonPrefix(): Uint8Array | undefined {
    return this.#common("prefix");
  }

  /** The bytes that all literals end with, or `undefined` if the sequence is infinite or empty. */
  longestCommonSuffix(): Uint8Array | undefined {
    return this.#common("suffix");
  }

  /** Fewer or shorter prefixes that are quick to search for and miss no match; infinite if a search would not pay. */
  optimizeForPrefix(): LiteralSeq {
    return this.#map(choosePrefilter);
  }

  /** Like `optimizeForPrefix`, for suffixes. */
  optimizeForSuffix(): LiteralSeq {
    return this.reverseLiterals().optimizeForPrefix().reverseLiterals();
  }

  /** Whether both sequences have the same literals in the same order. */
  equals(other: LiteralSeq): boolean {
    const theirs = requireSequence(other).packed;
    if (this.packed === undefined || theirs?.length !== this.packed.length) return this.packed === theirs;
    return this.packed.every(({ units, exact }, at) => exact === theirs[at].exact && units === theirs[at].units);
  }

  /** The literals with their bytes as numbers, as `JSON.stringify` writes them. The infinite sequence has none. */
  toJSON(): { literals: { bytes: number[]; exact: boolean }[] | undefined } {
    return { literals: this.literals?.map(({ bytes, exact }) => ({ bytes: [...bytes], exact })) };
  }

  #map(change: (literals: readonly PackedLiteral[]) => readonly PackedLiteral[] | undefined): LiteralSeq {
    return this.packed ? new LiteralSeq(change(this.packed)) : this;
  }

  #cross(
    other: LiteralSeq,
    multiply: (mine: readonly PackedLiteral[], theirs: readonly PackedLiteral[], product: PackedLiteral[]) => void,
  ): LiteralSeq {
    const theirs = requireSequence(other).packed;
    // Anything may follow, so a literal is no longer a whole match, and an empty one tells nothing.
    if (theirs === undefined) return this.minLiteralLength === 0 ? other : this.toInexact();
    return this.#map((mine) => {
      checkCrossSize(mine, theirs);
      const product: PackedLiteral[] = [];
      multiply(mine, theirs, product);
      return mergeNeighbours(product);
    });
  }

  #trim(side: Side, length: number): LiteralSeq {
    requireCount("length", length);
    return this.#map((literals) => literals.map((literal) => trim(side, literal, length)));
  }

  #common(side: Side): Uint8Array | undefined {
    return this.packed?.length ? unpack(commonUnits(side, this.packed)) : undefined;
  }

  #extremeLength(choose: typeof Math.min): number | undefined {
    if (!this.packed?.length) return undefined;
    return this.packed.reduce((extreme, { units }) => choose(extreme, units.length), this.packed[0].units.length);
  }
}

function join(first: PackedLiteral, second: PackedLiteral): PackedLiteral {
  return { units: first.units + second.units, exact: first.exact && second.exact };
}

function unite(first: readonly PackedLiteral[], ...others: (readonly PackedLiteral[])[]): readonly PackedLiteral[] {
  const united = mergeNeighbours(first.concat(...others));
  checkSize(united.length, bytesIn(united));
  return united;
}

function requireSequence(other: LiteralSeq): LiteralSeq {
  if (other instanceof LiteralSeq) return other;
  throw wrongArgument("other", "a LiteralSeq", other);
}

function requireLiteral(input: LiteralInput): PackedLiteral {
  const isBare = typeof input === "string" || input instanceof Uint8Array;
  if (isBare) return { units: pack(requireBytes("a literal", input)), exact: true };
  return { units: pack(requireBytes("a literal's bytes", input?.bytes)), exact: requireSwitch("exact", input.exact) };
}
