import { LimitError, UnsupportedError } from "../../../core/errors.js";
import { Budget } from "../../../core/limits.js";
import { treeOf } from "../../../dialects/registry.js";
import type { Reading } from "../../../input/pattern.js";
import { modeOf } from "../../../language/matches.js";
import { compareTrees, type MatchComparison } from "../../../matches/comparison/compare.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { ErrorInContext, UsageError } from "../../failure.js";
import { limitsOf, type PatternOptions } from "../../options.js";
import { drawDifference } from "../../output/match-difference.js";
import { describeNames } from "../../output/name-differences.js";
import { showPattern, showString } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn } from "../../patterns.js";

/** A comparison of matches, and the mode that it was made in. */
export interface MatchAnswer {
  readonly comparison: MatchComparison;
  readonly mode: Mode;
}

/** The question was about strings, so its answer waits no longer than this for the note. */
const NOTE_SECONDS = 1;

const SEARCHES: Readonly<Record<Mode, string>> = {
  first: "the first match in a text",
  all: "every match in a text, in turn",
  sticky: "the match that starts at a given index",
};

/** `compareMatches` of the two patterns. An error about one of them names it. */
export function compareReadings(readings: readonly Reading[], options: PatternOptions & { mode?: Mode }): MatchAnswer {
  const limits = limitsOf(options);
  try {
    const trees = readings.map(({ dialect, source, flags }) => {
      if (dialect === "smt") throw new UsageError("an SMT-LIB term has no matches; compare it without --matches");
      return treeOf({ dialect, source, flags }, { ...limits, nestLimit: options.nestLimit });
    });
    const mode = modeOf(trees, options);
    return { comparison: compareTrees(trees[0], trees[1], mode, new Budget(limits)), mode };
  } catch (error) {
    const culprit = error instanceof UnsupportedError && readings.find(({ source }) => source === error.source);
    throw culprit ? errorIn(showPattern(culprit.text, 60), culprit, error) : error;
  }
}

/** The verdict of `--matches`, what it is about, and the witness. */
export function describeMatches({ comparison, mode }: MatchAnswer, terminal: Terminal): string[] {
  const names = describeNames(comparison.names ?? [], ["A", "B"]);
  const verdict = {
    same: `A and B find the same matches and groups${names.length > 0 ? " by number, but their names differ" : ""}.`,
    spansDiffer: "A and B find different matches.",
    groupsDiffer: "A and B find the same matches, but their groups differ.",
  }[comparison.relation];
  const colour = comparison.relation !== "same" ? "red" : names.length > 0 ? "yellow" : "green";
  const lines = [
    terminal.style("bold", terminal.style(colour, verdict)),
    terminal.style("dim", `The mode is ${mode}: ${SEARCHES[mode]}.`),
    ...names,
  ];
  if (comparison.relation === "same") return lines;
  const start = mode === "sticky" ? [`From index ${comparison.index}:`] : [];
  return [...lines, "", ...start, ...drawDifference(comparison, ["A", "B"], terminal)];
}

/** What must be added to "equivalent", which people take to mean that one pattern can replace the other. */
export function noteOnMatches(readings: readonly Reading[], options: PatternOptions): string | undefined {
  try {
    const timeout = Math.min(options.timeout ?? Infinity, NOTE_SECONDS);
    const { comparison } = compareReadings(readings, { ...options, timeout });
    if (comparison.relation === "same") {
      return comparison.names && "But the names of their groups differ. To see how, give --matches.";
    }
    const what = comparison.relation === "spansDiffer" ? "matches" : "groups";
    return `But their ${what} differ, as on ${showString(comparison.text)}. To see how, give --matches.`;
  } catch (error) {
    if (!(error instanceof LimitError || isUnsupported(error))) throw error;
    return "Their matches and groups may still differ. To find out, give --matches.";
  }
}

function isUnsupported(error: unknown): boolean {
  return (error instanceof ErrorInContext ? error.cause : error) instanceof UnsupportedError;
}
