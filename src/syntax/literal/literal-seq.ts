import { requireCount } from "../../core/arguments.js";
import { LimitError } from "../../core/errors.js";
import { requireList, requireSwitch, wrongArgument } from "../arguments.js";
import { compareBytes, joinBytes, requireBytes } from "../utf8.js";
import { commonBytes, dropShadowed, inexact, type Literal, mergeNeighbours, type Side, trim } from "./literal.js";
import { choosePrefilter } from "./prefilter.js";

/** Bounds on one cross product, which is the only operation that multiplies sizes. */
const MAX_CROSS_LITERALS = 500_000;
const MAX_CROSS_BYTES = 50_000_000;

/** A literal as a caller gives it. Bare text or bytes are exact. */
export type LiteralInput = string | Uint8Array | { readonly bytes: string | Iterable<number>; readonly exact: boolean };

/**
 * An immutable sequence of literals, in order of preference. A finite one says that every match starts (or ends) with
 * one of them, so an empty one says that nothing matches. The infinite one says nothing.
 */
export class LiteralSeq {
  /** The literals, or `undefined` if the sequence is infinite. */
  readonly literals: readonly Literal[] | undefined;

  private constructor(literals: readonly Literal[] | undefined) {
    this.literals = literals;
  }

  /** The sequence of these literals. Text stands for its UTF-8 encoding. */
  static from(literals: Iterable<LiteralInput>): LiteralSeq {
    return new LiteralSeq(requireList("literals", literals).map(requireLiteral));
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
  static wrap(literals: readonly Literal[]): LiteralSeq {
    return new LiteralSeq(literals);
  }

  /** The number of literals, or `undefined` if the sequence is infinite. */
  get length(): number | undefined {
    return this.literals?.length;
  }

  /** Whether the literals are known. */
  get isFinite(): boolean {
    return this.literals !== undefined;
  }

  /** Whether the sequence is finite and has no literal. */
  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** Whether the sequence is finite and every literal is exact. */
  get isExact(): boolean {
    return this.literals?.every((literal) => literal.exact) ?? false;
  }

  /** Whether no literal is exact. */
  get isInexact(): boolean {
    return !this.literals?.some((literal) => literal.exact);
  }

  /** The length of the shortest literal, or `undefined` if the sequence is infinite or empty. */
  get minLiteralLength(): number | undefined {
    return this.#extremeLength(Math.min);
  }

  /** The length of the longest literal, or `undefined` if the sequence is infinite or empty. */
  get maxLiteralLength(): number | undefined {
    return this.#extremeLength(Math.max);
  }

  /** This sequence with every literal inexact. */
  toInexact(): LiteralSeq {
    return this.#map((literals) => literals.map(inexact));
  }

  /** The prefixes of this followed by `other`: each exact literal is extended by each of `other`'s. */
  crossForward(other: LiteralSeq): LiteralSeq {
    return this.#cross(other, (mine, theirs) =>
      mine.flatMap((first) => (first.exact ? theirs.map((second) => join(first, second)) : first)),
    );
  }

  /** The suffixes of `other` followed by this: each of `other`'s literals is put before each exact one. */
  crossReverse(other: LiteralSeq): LiteralSeq {
    return this.#cross(other, (mine, theirs) => {
      const exact = mine.filter((literal) => literal.exact);
      return theirs.flatMap((first, index) =>
        (index === 0 ? mine : exact).map((second) => (second.exact ? join(first, second) : second)),
      );
    });
  }

  /** These literals, and then those of `other`. */
  union(other: LiteralSeq): LiteralSeq {
    const theirs = requireSequence(other).literals;
    return theirs ? this.#map((mine) => mergeNeighbours(mine.concat(theirs))) : other;
  }

  /** These literals, with those of `other` in the place of the first empty one, and with no other empty one. */
  unionIntoEmpty(other: LiteralSeq): LiteralSeq {
    const theirs = requireSequence(other).literals;
    const firstEmpty = this.literals?.findIndex(({ bytes }) => bytes.length === 0) ?? -1;
    if (firstEmpty < 0) return this;
    if (theirs === undefined) return other;
    return this.#map((mine) => {
      const rest = mine.slice(firstEmpty).filter(({ bytes }) => bytes.length > 0);
      return mergeNeighbours(mine.slice(0, firstEmpty).concat(theirs, rest));
    });
  }

  /** Merges neighbours with equal bytes. The result is exact only if they all are. */
  dedup(): LiteralSeq {
    return this.#map(mergeNeighbours);
  }

  /** The literals in dictionary order, inexact first among equals. This loses the order of preference. */
  sort(): LiteralSeq {
    const compare = (left: Literal, right: Literal) =>
      compareBytes(left.bytes, right.bytes) || Number(left.exact) - Number(right.exact);
    return this.#map((literals) => literals.toSorted(compare));
  }

  /** Each literal with its bytes in reverse order. */
  reverseLiterals(): LiteralSeq {
    return this.#map((literals) => literals.map(({ bytes, exact }) => ({ bytes: bytes.toReversed(), exact })));
  }

  /** Drops each literal that starts with an earlier one, which a search would prefer. That one becomes inexact. */
  minimizeByPreference(): LiteralSeq {
    return this.#map((literals) => dropShadowed("prefix", literals));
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
    return this.#map((literals) => choosePrefilter("prefix", literals));
  }

  /** Like `optimizeForPrefix`, for suffixes. */
  optimizeForSuffix(): LiteralSeq {
    return this.#map((literals) => choosePrefilter("suffix", literals));
  }

  /** Whether both sequences have the same literals in the same order. */
  equals(other: LiteralSeq): boolean {
    const theirs = requireSequence(other).literals;
    if (this.literals === undefined || theirs?.length !== this.literals.length) return this.literals === theirs;
    return this.literals.every(
      ({ bytes, exact }, at) => exact === theirs[at].exact && compareBytes(bytes, theirs[at].bytes) === 0,
    );
  }

  #map(change: (literals: readonly Literal[]) => readonly Literal[] | undefined): LiteralSeq {
    return this.literals ? new LiteralSeq(change(this.literals)) : this;
  }

  #cross(other: LiteralSeq, multiply: (mine: readonly Literal[], theirs: readonly Literal[]) => Literal[]): LiteralSeq {
    const theirs = requireSequence(other).literals;
    // Anything may follow, so a literal is no longer a whole match, and an empty one tells nothing.
    if (theirs === undefined) return this.minLiteralLength === 0 ? other : this.toInexact();
    return this.#map((mine) => {
      checkCrossSize(mine, theirs);
      return mergeNeighbours(multiply(mine, theirs));
    });
  }

  #trim(side: Side, length: number): LiteralSeq {
    requireCount("length", length);
    return this.#map((literals) => literals.map((literal) => trim(side, literal, length)));
  }

  #common(side: Side): Uint8Array | undefined {
    return this.literals?.length ? commonBytes(side, this.literals) : undefined;
  }

  #extremeLength(choose: typeof Math.min): number | undefined {
    if (!this.literals?.length) return undefined;
    return this.literals.map(({ bytes }) => bytes.length).reduce((one, other) => choose(one, other));
  }
}

function join(first: Literal, second: Literal): Literal {
  return { bytes: joinBytes([first.bytes, second.bytes]), exact: first.exact && second.exact };
}

function checkCrossSize(mine: readonly Literal[], theirs: readonly Literal[]): void {
  const extended = mine.filter((literal) => literal.exact);
  const bytesIn = (literals: readonly Literal[]) => literals.reduce((total, { bytes }) => total + bytes.length, 0);
  if (extended.length * theirs.length > MAX_CROSS_LITERALS) {
    throw new LimitError(
      `the product would have over ${MAX_CROSS_LITERALS} literals`,
      "crossLiterals",
      MAX_CROSS_LITERALS,
    );
  }
  if (bytesIn(extended) * theirs.length + bytesIn(theirs) * extended.length > MAX_CROSS_BYTES) {
    throw new LimitError(`the product would have over ${MAX_CROSS_BYTES} bytes`, "crossBytes", MAX_CROSS_BYTES);
  }
}

function requireSequence(other: LiteralSeq): LiteralSeq {
  if (other instanceof LiteralSeq) return other;
  throw wrongArgument("other", "a LiteralSeq", other);
}

function requireLiteral(input: LiteralInput): Literal {
  const isBare = typeof input === "string" || input instanceof Uint8Array;
  if (isBare) return { bytes: requireBytes("a literal", input), exact: true };
  return { bytes: requireBytes("a literal's bytes", input?.bytes), exact: requireSwitch("exact", input.exact) };
}
