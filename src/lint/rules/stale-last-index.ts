import { showString } from "../../core/abbreviation.js";
import { spanOf } from "../../core/span.js";
import { findMatches } from "../../language/matches.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** The near fix drops the `g` flag, where no other call needs it. */
export const STALE_LAST_INDEX: PatternRule = {
  description:
    "With the g or y flag, test and exec start where the last match ended, even in another text. So a shared pattern gives answers that depend on the call before.",
  advice: "Drop the flag, or set lastIndex to 0 before each call.",
  guessesIntent: true,
  find,
};

function* find(subject: Subject): Generator<LintFinding> {
  const { pattern, tree } = subject;
  const { source, flags, runs = [] } = pattern;
  if (!runs.some(({ isStale }) => isStale)) return;
  const mode = tree.sticky ? "sticky" : "first";
  const endOfMatch = (text: string, index: number) =>
    subject.ask((limits) => findMatches(pattern, text, { ...limits, mode, index }))[0]?.[0]?.[1];
  const example = subject.findSample(subject.root, (text) => {
    const end = endOfMatch(text, 0);
    return end !== undefined && endOfMatch(text, end) === undefined;
  });
  if (example === undefined) return;
  const needsFlag = tree.sticky || runs.some(({ use, isStale }) => use === "all" && !isStale);
  yield {
    rule: "stale-last-index",
    message: `With the ${tree.sticky ? "y" : "g"} flag, each call starts where the one before it ended: ${showString(example)} matches, and then does not.`,
    spans: [spanOf(source, 0, source.length)],
    example,
    ...(needsFlag
      ? { advice: "Set lastIndex to 0 before the call." }
      : { nearFix: { source, flags: flags.replace("g", ""), text: example } }),
  };
}
