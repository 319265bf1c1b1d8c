/** How many bytes are passed to one call as its arguments. */
const CHUNK = 4096;

/** Bytes that a match starts or ends with. */
export interface Literal {
  readonly bytes: Uint8Array;
  /** Whether the bytes are a whole match, looks aside. Otherwise they are only its start or its end. */
  readonly exact: boolean;
}

/** A literal with one code unit for each byte. Unlike an array, a string is immutable, and cheap to join, cut and sort. */
export interface PackedLiteral {
  readonly units: string;
  readonly exact: boolean;
}

/** The end of a match at which literals lie. */
export type Side = "prefix" | "suffix";

/** One code unit for each byte. */
export function pack(bytes: Uint8Array): string {
  let units = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    units += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  }
  return units;
}

/** The bytes that `pack` was given, in a new array. */
export function unpack(units: string): Uint8Array {
  const bytes = new Uint8Array(units.length);
  for (let at = 0; at < units.length; at++) bytes[at] = units.charCodeAt(at);
  return bytes;
}

/** `literal`, no longer claiming to be a whole match. */
export function inexact(literal: PackedLiteral): PackedLiteral {
  return literal.exact ? { units: literal.units, exact: false } : literal;
}

/** `literal` with its bytes in reverse order. */
export function reversed({ units, exact }: PackedLiteral): PackedLiteral {
  return { units: pack(unpack(units).reverse()), exact };
}

/** Orders literals by their bytes, as a dictionary does. */
export function compareLiterals(left: PackedLiteral, right: PackedLiteral): number {
  if (left.units === right.units) return 0;
  return left.units < right.units ? -1 : 1;
}

/** `literal` cut to at most `length` bytes at one side. */
export function trim(side: Side, literal: PackedLiteral, length: number): PackedLiteral {
  const { units } = literal;
  if (units.length <= length) return literal;
  return { units: side === "prefix" ? units.slice(0, length) : units.slice(units.length - length), exact: false };
}

/** The bytes that one or more literals all have at one side, packed. */
export function commonUnits(side: Side, literals: readonly PackedLiteral[]): string {
  const [first] = literals;
  const agreeAt = (index: number) => literals.every(({ units }) => units.at(index) === first.units.at(index));
  let length = 0;
  while (length < first.units.length && agreeAt(side === "prefix" ? length : -1 - length)) length++;
  return trim(side, first, length).units;
}

/** The literals with each run of equal bytes as one, which is exact only if all of the run is. */
export function mergeNeighbours(literals: readonly PackedLiteral[]): readonly PackedLiteral[] {
  if (literals.length <= 1) return literals;
  const merged: PackedLiteral[] = [];
  for (const literal of literals) {
    if (merged.at(-1)?.units !== literal.units) merged.push(literal);
    else if (!literal.exact) merged[merged.length - 1] = literal;
  }
  return merged;
}

/** The literals without those that start with an earlier one. That earlier one becomes inexact. */
export function dropShadowed(literals: readonly PackedLiteral[]): PackedLiteral[] {
  const kept: (PackedLiteral | undefined)[] = [...literals];
  const inOrder = [...literals.keys()].sort((left, right) => compareLiterals(literals[left], literals[right]));
  // In dictionary order a literal follows its prefixes. These are the indexes of the kept ones, shortest first.
  const prefixes: number[] = [];
  for (const index of inOrder) {
    const { units } = literals[index];
    while (prefixes.length > 0 && !units.startsWith(literals[prefixes[prefixes.length - 1]].units)) prefixes.pop();
    const earlier = prefixes.find((prefix) => prefix < index);
    if (earlier === undefined) {
      prefixes.push(index);
    } else {
      kept[earlier] = inexact(literals[earlier]);
      kept[index] = undefined;
    }
  }
  return kept.filter((literal) => literal !== undefined);
}
