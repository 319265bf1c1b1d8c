// Compares a changed chain of replacements as a whole.
import { type BacktrackingReport, checkRuns, degreeOf } from "../../../backtracking/check.js";
import { Budget, type Limits } from "../../../core/limits.js";
import { dialectNamed, treeOf } from "../../../dialects/registry.js";
import { codeOf, type FoundStep } from "../../../files/chains/chain.js";
import { type ChainEdit, pairChains } from "../../../files/chains/pairing.js";
import { transformStepOf } from "../../../files/chains/steps.js";
import type { FoundPattern } from "../../../files/found.js";
import type { Range } from "../../../files/text/parts.js";
import { compareMatches } from "../../../language/matches.js";
import { compareTransforms, Transform } from "../../../language/transform.js";
import type { PatternText } from "../../../lint/uses.js";
import { type Change, Questions } from "./change.js";
import type { ReadVersion } from "./read.js";

/** What became of a file's chains. */
export interface ChainChanges {
  readonly changes: readonly { readonly place: Range; readonly change: Change }[];
  /** The patterns of both versions that only those chains run. To compare them one by one would mislead. */
  readonly covered: ReadonlySet<FoundPattern>;
}

/** Whether a growth is a concern, in a pattern of the new version. */
type Matters = (growth: BacktrackingReport, pattern: FoundPattern) => boolean;

/** Compares the chains of two versions of a file. */
export function compareChains(before: ReadVersion, after: ReadVersion, limits: Limits, matters: Matters): ChainChanges {
  const [olds, news] = [before, after].map(({ lines, chains = [] }) => ({ text: lines.text, chains }));
  const changes: ChainChanges["changes"][number][] = [];
  const covered = new Set<FoundPattern>();
  for (const edit of pairChains(olds, news).filter(isAboutPatterns)) {
    const edited = patternsEditedInPlace(edit);
    if (edited && (edit.after.length === 1 || edited.every(([old, next]) => haveSameMatches(old, next, limits))))
      continue;
    const { dialect } = edit.chain;
    const questions = new Questions();
    const transformOf = (steps: readonly FoundStep[]) =>
      Transform.of(steps.map((step) => transformStepOf(step, dialect)));
    const chain = questions.ask(() => compareTransforms(transformOf(edit.before), transformOf(edit.after), limits));
    // The edited patterns are reported anyway, and say more than that the whole is undecided.
    if (edited && chain === undefined) continue;
    const own = [patternsOnlyIn(edit.before, before), patternsOnlyIn(edit.after, after)];
    const coversPatterns = chain !== undefined && (edited === undefined || chain.relation === "same");
    if (coversPatterns) for (const pattern of own.flat()) covered.add(pattern);
    const change: Change = {
      before: codeOfSteps(edit.before, olds.text),
      after: codeOfSteps(edit.after, news.text),
      dialect,
      isChain: true,
      chain,
      ...(coversPatterns && questions.ask(() => growthOf(own[0], own[1], limits, matters))),
      error: questions.error,
    };
    changes.push({ place: edit.after[0] ?? edit.chain.steps[0], change });
  }
  return { changes, covered };
}

/** One replacement of a plain text says what it does, and an edit of it needs no explaining. */
function isAboutPatterns({ before, after }: ChainEdit): boolean {
  return [before, after].some((steps) => steps.length > 1 || steps.some(patternOf));
}

/** The old and new patterns, if nothing but patterns was edited, and none took the place of another. */
function patternsEditedInPlace({ before, after, chain }: ChainEdit): [PatternText, PatternText][] | undefined {
  if (before.length !== after.length) return undefined;
  const choosesMode = dialectNamed(chain.dialect).flags.includes("g");
  const keyOf = (step: FoundStep) => JSON.stringify(patternOf(step));
  // In JavaScript the count is one of the pattern's flags.
  const restOf = (step: FoundStep) =>
    JSON.stringify({ ...step.action, ...(patternOf(step) && { pattern: 0, ...(choosesMode && { count: 0 }) }) });
  if (before.some((old, at) => restOf(old) !== restOf(after[at]))) return undefined;
  const edited = before.flatMap((old, at) => (keyOf(old) === keyOf(after[at]) ? [] : [[old, after[at]]]));
  const oldKeys = new Set(edited.map(([old]) => keyOf(old)));
  if (edited.some(([, next]) => oldKeys.has(keyOf(next)))) return undefined;
  return edited.map((steps) => steps.map(patternOf) as [PatternText, PatternText]);
}

function haveSameMatches(old: PatternText, next: PatternText, limits: Limits): boolean {
  const isSameMode = old.flags.includes("g") === next.flags.includes("g");
  return (
    isSameMode && new Questions().ask(() => compareMatches(old, next, { ...limits, mode: "all" }))?.relation === "same"
  );
}

/** The growth of the slowest pattern of each version, where the two differ. */
function growthOf(olds: readonly FoundPattern[], news: readonly FoundPattern[], limits: Limits, matters: Matters) {
  const [old, next] = [olds, news].map((patterns) =>
    patterns
      .map((pattern) => ({ pattern, report: checkRuns(treeOf(pattern, limits), pattern.uses, new Budget(limits)) }))
      .sort((a, b) => degreeOf(b.report) - degreeOf(a.report))
      .at(0),
  );
  const [before, after] = [old, next].map((worst): BacktrackingReport => worst?.report ?? { growth: "linear" });
  if (degreeOf(before) === degreeOf(after)) return {};
  const isSlower = next && degreeOf(after) > degreeOf(before) && matters(after, next.pattern);
  return { growth: { before, after }, slower: isSlower ? after : undefined };
}

function patternsOnlyIn(steps: readonly FoundStep[], { patterns }: ReadVersion): FoundPattern[] {
  const ends = new Set(steps.map(({ end }) => end));
  const isWrittenIn = ({ start }: Range) => steps.some((step) => step.start <= start && start < step.end);
  return patterns.filter(
    (pattern) =>
      pattern.runs?.length &&
      pattern.runs.every(({ end }) => ends.has(end)) &&
      (pattern.escape === undefined || isWrittenIn(pattern)),
  );
}

function patternOf({ action }: FoundStep): PatternText | undefined {
  return action.kind === "replace" && typeof action.pattern === "object" ? action.pattern : undefined;
}

function codeOfSteps(steps: readonly FoundStep[], text: string): string {
  return steps.map((step) => codeOf(step, text)).join(" → ") || "(no step)";
}
