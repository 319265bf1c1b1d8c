import type { SlowReport } from "../../backtracking/check.js";
import { describeEngine } from "../../backtracking/engine-notes.js";
import { type Offer, offersFor } from "../../backtracking/fixes/offers.js";
import { textOf } from "../../backtracking/slow-input.js";
import { roundedLengthOf, type Stall, stallOf } from "../../backtracking/stall.js";
import { Budget } from "../../core/limits.js";
import type { LintFinding, Remedy } from "../finding.js";
import { describeGrowth, describeInput, describeWhatToTry } from "../growth.js";
import { type PatternRule, SEARCH_CUT_SHORT } from "../rule.js";
import type { Subject } from "../subject.js";

/** A fix keeps all that the uses read. A near fix is what an author would write instead. */
export const EXPONENTIAL_BACKTRACKING: PatternRule = {
  description: "The engine can match a text in very many ways, and tries them all, so a short input can stall it.",
  advice:
    "Rewrite the marked repeats so that each text matches in one way only. The finding has a fix where one was found.",
  find: findBacktracking,
  remedy: fixBacktrackingFinding,
};

/** It has the same check and the same fixes. */
export const POLYNOMIAL_BACKTRACKING: PatternRule = {
  ...EXPONENTIAL_BACKTRACKING,
  description:
    "The time of a search grows with the square of the text's length, or faster, so a long input can stall it.",
  advice:
    "Anchor the pattern, keep neighbouring repeats from matching the same characters, or bound the input's length.",
};

/** How often an example repeats its parts: enough to show its form, and too few to stall whoever tries it. */
const EXAMPLE_SIZE = 8;
/** A growth is harmless on texts that take less than this. The margin to a second covers the error of the estimate. */
const HARMLESS_SECONDS = 0.1;

/** Finds that a pattern can be slow, in the worst of its uses. */
function* findBacktracking(subject: Subject): Generator<LintFinding> {
  const { runs = [], escape: escaping } = subject.pattern;
  const isConstant = escaping === undefined && runs.length > 0 && runs.every(({ isTextConstant }) => isTextConstant);
  const report = subject.growth;
  if (report.growth === "linear" || isHarmless(subject, report)) return;
  // A constant is too short for a polynomial to matter, but a few dozen characters are enough for an explosion.
  if (isConstant && report.growth === "polynomial") return;
  const stall = stallIn(subject, report, 1);
  const length = stall && roundedLengthOf(stall);
  const stallLength = stall?.outcome === undefined && length;
  const cost = stallLength ? `About ${stallLength.toLocaleString("en-US")} characters stall it for a second.` : "";
  const growth = `The pattern takes ${describeGrowth(report)} on ${describeInput(report.input)}.`;
  yield {
    rule: `${report.growth}-backtracking`,
    message: [growth, cost, describeEngine(subject.tree, report, stall)].filter(Boolean).join(" "),
    spans: report.spans,
    example: textOf(report.input, EXAMPLE_SIZE),
    ...(stallLength && { stallLength }),
  };
}

/** Searches for a faster pattern, and says what is left to do. */
function fixBacktrackingFinding(subject: Subject): Remedy {
  const { growth: report, tree, patternUses, settings } = subject;
  if (report.growth === "linear") return {};
  const offers = subject.attempt(() =>
    subject.ask((limits) => offersFor(tree, patternUses, report, settings.lookbehind ?? true, new Budget(limits))),
  );
  if (!offers) return { advice: `${SEARCH_CUT_SHORT} ${describeWhatToTry(report, tree.source)}` };
  const { fix, nearFix } = offers;
  const leftBy = (name: string, offer?: Offer) =>
    offer && offer.left.growth !== "linear" ? `The ${name} still takes ${describeGrowth(offer.left)}.` : [];
  const advice =
    fix || nearFix
      ? [leftBy("fix", fix), leftBy("near fix", nearFix)].flat().join(" ")
      : `No fix was found. ${describeWhatToTry(report, tree.source)}`;
  return {
    ...(fix && { fix: { source: fix.source, flags: fix.flags } }),
    ...(nearFix && { nearFix: { source: nearFix.source, flags: nearFix.flags, text: nearFix.text } }),
    ...(advice && { advice }),
  };
}

/** Whether no text that the project allows is long enough to matter. A lower bound never shows that. */
function isHarmless(subject: Subject, report: SlowReport): boolean {
  const { maxInputLength } = subject.settings;
  if (maxInputLength === undefined || (report.growth === "polynomial" && report.atLeast)) return false;
  return (stallIn(subject, report, HARMLESS_SECONDS)?.length ?? 0) > maxInputLength;
}

function stallIn(subject: Subject, report: SlowReport, seconds: number): Stall | undefined {
  const { tree, pattern } = subject;
  return subject.attempt(() =>
    subject.ask((limits) => stallOf(tree, pattern.uses, report, seconds, new Budget(limits))),
  );
}
