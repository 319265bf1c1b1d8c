import { LimitError } from "../../core/errors.js";
import type { PackedLiteral } from "./literal.js";

/** Bounds on a sequence, which a union can double and a cross product can square. */
const MAX_LITERALS = 500_000;
const MAX_BYTES = 50_000_000;

/** The bytes of all the literals together. */
export function bytesIn(literals: readonly PackedLiteral[]): number {
  return literals.reduce((total, { units }) => total + units.length, 0);
}

/** Throws a `LimitError` if a cross product would be too large. */
export function checkCrossSize(mine: readonly PackedLiteral[], theirs: readonly PackedLiteral[]): void {
  const extended = mine.filter((literal) => literal.exact);
  // Each exact literal of `mine` is there once already.
  const copies = theirs.length - 1;
  checkSize(
    mine.length + extended.length * copies,
    bytesIn(mine) + bytesIn(extended) * copies + bytesIn(theirs) * extended.length,
  );
}

/** Throws a `LimitError` if a sequence of this size is too large. */
export function checkSize(literals: number, bytes: number): void {
  if (literals > MAX_LITERALS) {
    throw new LimitError(`the sequence would have over ${MAX_LITERALS} literals`, "literalCount", MAX_LITERALS);
  }
  if (bytes > MAX_BYTES) {
    throw new LimitError(`the sequence would have over ${MAX_BYTES} bytes`, "literalBytes", MAX_BYTES);
  }
}
