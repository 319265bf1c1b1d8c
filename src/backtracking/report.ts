import type { Span } from "../core/span.js";
import type { SlowInput } from "./slow-input.js";

/**
 * How the steps of a backtracking matcher grow with the length of the text, at worst. `input` shows the growth, and `spans`
 * are the repeats to blame. An explosion is `capped` if the pattern bounds it, but only past a million steps on a short
 * text. With `atLeast`, part of the pattern could not be analysed, so the true growth may be worse. With `allMatches`, it
 * takes the loop over every match to show the growth.
 */
export type BacktrackingReport =
  | { growth: "linear" }
  | { growth: "polynomial"; degree: number; atLeast?: true; allMatches?: true; input: SlowInput; spans: Span[] }
  | { growth: "exponential"; capped?: true; input: SlowInput; spans: Span[] };

/** The report of a pattern that is not linear. */
export type SlowReport = Exclude<BacktrackingReport, { growth: "linear" }>;

/** The power of the text's length that the steps grow with. */
export function degreeOf(report: BacktrackingReport): number {
  return report.growth === "polynomial" ? report.degree : report.growth === "linear" ? 1 : Infinity;
}
