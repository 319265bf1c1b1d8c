import type { FoundPattern } from "../files/found.js";

/**
 * Why a fix of a pattern may change what its program does, or `undefined` if it cannot. A fix is proved for the uses and
 * the engine that are known, so it is safe just where those are all that there is.
 */
export function whyUnsafe(pattern: FoundPattern, departure: string | undefined): string | undefined {
  if (pattern.escape) return `not every use of the pattern is seen, as ${pattern.escape.reason}`;
  if (pattern.whyAssumed) return `the engine is assumed, as ${pattern.whyAssumed}`;
  if (pattern.mayBeAnchored) return "other code runs the pattern, and may match it against a whole text";
  return departure;
}

/** What a finding takes for granted about a pattern that may be a piece of a larger one. */
export function noteOnPiece({ escape: escaping }: FoundPattern): string[] {
  if (escaping?.piece === undefined) return [];
  const role = escaping.piece === "seen" ? "is likely" : "may be";
  return [`The pattern was judged alone, but ${role} a piece of a larger one, where this need not hold.`];
}
