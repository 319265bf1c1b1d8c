import { LimitError } from "../../core/errors.js";

/** The fixed limits on a JavaScript, Go or Python pattern, each with the words for what it counts. */
export const LIMITS = {
  patternLength: [1_000_000, "code units"],
  nestingDepth: [250, "levels of groups and classes"],
  capturingGroups: [32_767, "capturing groups"],
  namedGroups: [500, "named groups"],
  backreferences: [1_000, "backreferences"],
  repeatCount: [Number.MAX_SAFE_INTEGER, "repeats in one quantifier"],
  classSize: [5_000_000, "ranges and string characters in its distinct classes"],
  // Go allows a program 128 MB, at 40 bytes an instruction.
  programSize: [3_355_443, "instructions once its counts are written out"],
} as const;

/** Throws a `LimitError` if `amount` is past the limit. */
export function checkLimit(limit: keyof typeof LIMITS, amount: number): void {
  const [value, what] = LIMITS[limit];
  if (amount > value) throw new LimitError(`the pattern is past the limit of ${value} ${what}`, limit, value);
}
