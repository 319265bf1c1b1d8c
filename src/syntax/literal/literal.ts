import { compareBytes } from "../utf8.js";

/** Bytes that a match starts or ends with. They must not be changed. */
export interface Literal {
  readonly bytes: Uint8Array;
  /** Whether the bytes are a whole match, looks aside. Otherwise they are only its start or its end. */
  readonly exact: boolean;
}

/** The end of a match at which literals lie. */
export type Side = "prefix" | "suffix";

/** `literal`, no longer claiming to be a whole match. */
export function inexact(literal: Literal): Literal {
  return literal.exact ? { bytes: literal.bytes, exact: false } : literal;
}

/** The `length` bytes at one side of `bytes`, which has at least as many. */
function bytesAt(side: Side, bytes: Uint8Array, length: number): Uint8Array {
  return side === "prefix" ? bytes.slice(0, length) : bytes.slice(bytes.length - length);
}

/** `literal` cut to at most `length` bytes at one side. */
export function trim(side: Side, literal: Literal, length: number): Literal {
  return literal.bytes.length <= length ? literal : { bytes: bytesAt(side, literal.bytes, length), exact: false };
}

/** The bytes that one or more literals all have at one side. */
export function commonBytes(side: Side, literals: readonly Literal[]): Uint8Array {
  const first = literals[0].bytes;
  const agreeAt = (index: number) => literals.every(({ bytes }) => bytes.at(index) === first.at(index));
  let length = 0;
  while (length < first.length && agreeAt(side === "prefix" ? length : -1 - length)) length++;
  return bytesAt(side, first, length);
}

/** The literals with each run of equal bytes as one, which is exact only if all of the run is. */
export function mergeNeighbours(literals: readonly Literal[]): Literal[] {
  const merged: Literal[] = [];
  for (const literal of literals) {
    const last = merged.at(-1);
    if (last === undefined || compareBytes(last.bytes, literal.bytes) !== 0) merged.push(literal);
    else if (!literal.exact) merged[merged.length - 1] = literal;
  }
  return merged;
}

/** The literals without those that have an earlier one at their `side`. That earlier one becomes inexact. */
export function dropShadowed(side: Side, literals: readonly Literal[]): Literal[] {
  const kept: Literal[] = [];
  // A trie of the kept literals. Its nodes are numbers, from 0 for the root, and an edge is keyed by node and byte.
  const edges = new Map<number, number>();
  const literalAt = new Map<number, number>();
  for (const literal of literals) {
    let node = 0;
    for (const byte of side === "prefix" ? literal.bytes : literal.bytes.toReversed()) {
      if (literalAt.has(node)) break;
      const edge = node * 256 + byte;
      node = edges.get(edge) ?? edges.size + 1;
      edges.set(edge, node);
    }
    const earlier = literalAt.get(node);
    if (earlier === undefined) literalAt.set(node, kept.push(literal) - 1);
    else kept[earlier] = inexact(kept[earlier]);
  }
  return kept;
}
