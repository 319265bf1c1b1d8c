import { checkTree, type SlowReport } from "../backtracking/check.js";
import { describeEngine } from "../backtracking/engine-notes.js";
import { offersFor } from "../backtracking/fixes/offers.js";
import { stallOf } from "../backtracking/stall.js";
import type { ErrorData } from "../core/error-data.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import type { PatternTree } from "../pattern/tree.js";
import { Inquiry } from "./inquiry.js";

/** What `checkBacktracking` says of a pattern, and the fixes that `lint` would offer. */
export type BacktrackingFacts =
  | { readonly growth: "linear" }
  | { readonly growth: "undecided"; readonly error: ErrorData }
  | (SlowReport & {
      /** The growth in words, such as `quadratic`. */
      readonly label: string;
      /** A slow text, as an expression of the programming language that the dialect belongs to. */
      readonly expression: string;
      /** What the real engine does on that text, where it has a limit or a shortcut. */
      readonly note?: string;
      /** A linear pattern with the same matches and groups. */
      readonly fix?: { readonly source: string; readonly flags: string };
      /** A linear pattern that changes some matches, and a text on which it does. */
      readonly nearFix?: { readonly source: string; readonly flags: string; readonly text: string };
    });

/** An expression's size is chosen so that it takes about 10 to this power steps, which is seconds. */
const STEP_DIGITS = 10;
const EXPONENTIAL_SIZE = 40;

/** The growth of the search that the flags ask for or, with `whole`, of an attempt to span the text. */
export function backtrackingOf(tree: PatternTree, whole: boolean, limits: Limits): BacktrackingFacts {
  const inquiry = new Inquiry();
  const run = whole ? "whole" : tree.global ? "all" : tree.sticky ? "sticky" : "first";
  const report = inquiry.ask(() => checkTree(tree, new Budget(limits), run));
  if (report === undefined) return { growth: "undecided", error: inquiry.error as ErrorData };
  if (report.growth === "linear") return report;

  const { fix, nearFix } =
    inquiry.ask(() => offersFor(tree, [{ run, reads: "groups" }], report, true, new Budget(limits))) ?? {};
  // A capped explosion may be slow at some sizes only.
  const isCapped = report.growth === "exponential" && report.capped;
  const { engine, inputExpression } = dialectNamed(tree.dialect as Dialect);
  const stall = isCapped || engine ? inquiry.ask(() => stallOf(tree, [run], report, 1, new Budget(limits))) : undefined;
  const note = describeEngine(tree, report, stall);
  const size =
    isCapped && stall
      ? stall.size
      : report.growth === "exponential"
        ? EXPONENTIAL_SIZE
        : 10 ** Math.ceil(STEP_DIGITS / report.degree);
  const pieces = report.input.map(({ text, repeats }) => (repeats ? { text, times: size } : { text }));
  return {
    ...report,
    label: labelOf(report),
    expression: inputExpression(pieces, tree.flags),
    ...(note && { note }),
    ...(fix?.left.growth === "linear" && { fix: { source: fix.source, flags: fix.flags } }),
    ...(nearFix?.left.growth === "linear" && {
      nearFix: { source: nearFix.source, flags: nearFix.flags, text: nearFix.text },
    }),
  };
}

function labelOf(report: SlowReport): string {
  if (report.growth === "exponential") return report.capped ? "exponential, up to its counts" : "exponential";
  const growth = ["quadratic", "cubic"][report.degree - 2] ?? `polynomial, of degree ${report.degree}`;
  return `${report.atLeast ? "at least " : ""}${growth}${report.allMatches ? ", to find all matches" : ""}`;
}
