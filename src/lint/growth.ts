import type { BacktrackingReport } from "../backtracking/check.js";
import type { SlowInput } from "../backtracking/slow-input.js";
import { showString } from "../core/abbreviation.js";

type Slow = Exclude<BacktrackingReport, { growth: "linear" }>;

/** The power of the text's length that the time grows with. */
export function degreeOf(result: BacktrackingReport): number {
  return result.growth === "polynomial" ? result.degree : result.growth === "linear" ? 1 : Infinity;
}

/** `exponential time`, `quadratic time`. */
export function describeGrowth(result: Slow): string {
  if (result.growth === "exponential")
    return result.capped ? "exponential time, up to its counts," : "exponential time";
  return ["quadratic time", "cubic time"][result.degree - 2] ?? `time of order n^${result.degree}`;
}

/** `"a" × n + "!"`. */
export function describeInput(input: SlowInput): string {
  const parts = input.filter(({ text }) => text !== "");
  return parts.map(({ text, repeats }) => `${showString(text)}${repeats ? " × n" : ""}`).join(" + ");
}
