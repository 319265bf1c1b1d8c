import { type BacktrackingReport, checkRuns, degreeOf } from "../../../backtracking/check.js";
import { modeOfUse, treeIn } from "../../../backtracking/uses.js";
import { PatternError, ReglangError } from "../../../core/errors.js";
import { Budget, type Limits } from "../../../core/limits.js";
import { treeOf } from "../../../dialects/registry.js";
import type { FoundPattern } from "../../../files/found.js";
import { sharedUses } from "../../../files/pairing.js";
import { type Comparison, compare } from "../../../language/compare.js";
import { Language } from "../../../language/language.js";
import type { TransformComparison } from "../../../language/transform.js";
import { anchoredTree } from "../../../lint/anchoring.js";
import type { Use } from "../../../lint/uses.js";
import { compareTrees, type MatchComparison } from "../../../matches/comparison/compare.js";
import { nodesOf, type PatternTree } from "../../../pattern/tree.js";
import { type Failure, failureOf } from "../../failure.js";
import { patternText, whyInvalid } from "../../files/pattern-text.js";
import { agreeOn, findRenumbering, groupsRead, type Renumbering } from "./groups.js";

/** What an edit did to a pattern, or to a chain of replacements. An answer is absent where `error` says why it could not be had. */
export interface Change {
  readonly before: string;
  readonly after: string;
  readonly dialect: string;
  readonly isChain?: true;
  readonly chain?: TransformComparison;
  readonly strings?: Comparison;
  readonly matches?: MatchComparison;
  /** The ways in which the pattern was and is run, if they have none in common. */
  readonly uses?: { readonly before: readonly Use[]; readonly after: readonly Use[] };
  /** Of a pattern that unseen code may match against a whole text: how those texts differ, if nothing else does. */
  readonly ifWhole?: Comparison;
  /** The first group that lost its name. Code that takes it by that name no longer finds it. */
  readonly renamed?: { readonly group: number; readonly before: string; readonly after?: string };
  readonly renumbered?: Renumbering;
  /** The versions differ only in groups that no code reads. */
  readonly onlyUnreadGroups?: true;
  /** The growth of both versions, where either is slow. */
  readonly growth?: { readonly before: BacktrackingReport; readonly after: BacktrackingReport };
  /** The new pattern's growth, if it is worse than the old one's. */
  readonly slower?: BacktrackingReport;
  /** Why not all that is done with the pattern is seen, so that the answers hold only of it alone. */
  readonly escapes?: string;
  readonly error?: Failure;
}

/** Compares two versions of a pattern, in each way that both are run. A worse growth counts if it `matters`. */
export function changeOf(
  before: FoundPattern,
  after: FoundPattern,
  limits: Limits,
  matters: (growth: BacktrackingReport) => boolean = () => true,
): Change {
  const shared = sharedUses(before, after);
  const uses = shared.length > 0 ? undefined : { before: before.uses, after: after.uses };
  const written = { before: patternText(before), after: patternText(after), dialect: after.dialect, uses };
  const questions = new Questions();
  const [next, old] = [questions.read("new", after, limits), questions.read("old", before, limits)];
  if (old === undefined || next === undefined) return { ...written, error: questions.error };

  const runs = uses ? after.uses.map((use) => [before.uses[0], use]) : shared.map((use) => [use, use]);
  const compareStrings = ([oldUse, use]: Use[]) => compare(languageIn(old, oldUse), languageIn(next, use), limits);
  const anchored = ([oldUse, use]: Use[]) => [anchoredTree(old, oldUse), anchoredTree(next, use)] as const;
  const strings = questions.askEach(runs, compareStrings, "equivalent");
  const matches = questions.askEach(
    runs,
    (run) => compareTrees(...anchored(run), modeOfUse(run[1]), new Budget(limits)),
    "same",
  );

  const [oldUses, newUses] = [0, 1].map((side) => runs.map((run) => run[side]));
  const now = questions.ask(() => checkRuns(next, newUses, new Budget(limits)));
  // If the new version is linear, it is no slower, whatever is left open about the old one.
  const then =
    now &&
    (now.growth === "linear" ? new Questions() : questions).ask(() => checkRuns(old, oldUses, new Budget(limits)));
  const growth = then && now && degreeOf(then) + degreeOf(now) > 2 ? { before: then, after: now } : undefined;
  const slower = growth && degreeOf(growth.after) > degreeOf(growth.before) && matters(growth.after) ? now : undefined;
  const change = { ...written, strings, matches, renamed: firstRenamed(old, next), growth, slower };

  const isInDoubt = after.mayBeAnchored && questions.error === undefined && !differs(change);
  const ifWhole = isInDoubt ? questions.ask(() => compareStrings(["whole", "whole"])) : undefined;
  const read = groupsRead([before, after]);
  const differsInGroups = matches?.relation === "groupsDiffer" || (matches?.relation === "same" && change.renamed);
  const agreesOnRead = (keys: readonly (number | string)[]) =>
    runs.every((run) => {
      const [trees, mode, budget] = [anchored(run), modeOfUse(run[1]), new Budget(limits)];
      return compareTrees(...trees, mode, budget).relation !== "spansDiffer" && agreeOn(keys, trees, mode, budget);
    });
  const isUnread = differsInGroups && read && !uses && !slower && new Questions().ask(() => agreesOnRead(read));
  return {
    ...change,
    ifWhole: ifWhole?.relation === "equivalent" ? undefined : ifWhole,
    renumbered: differsInGroups ? findRenumbering(old, next) : undefined,
    onlyUnreadGroups: isUnread ? true : undefined,
    escapes: (after.escape ?? before.escape)?.reason,
    error: questions.error,
  };
}

/** Whether an edit is known to change what the pattern does. */
export function differs({ strings, matches, renamed, uses, slower, chain }: Change): boolean {
  if (chain?.relation === "different") return true;
  const isSame = (strings?.relation ?? "equivalent") === "equivalent" && (matches?.relation ?? "same") === "same";
  return !isSame || renamed !== undefined || uses !== undefined || slower !== undefined;
}

/** Asks each question apart, so that one which has no answer does not hide the others. It keeps the first error. */
export class Questions {
  error: Failure | undefined;

  ask<Answer>(question: () => Answer, reword?: (error: PatternError) => string): Answer | undefined {
    try {
      return question();
    } catch (thrown) {
      if (!(thrown instanceof ReglangError)) throw thrown;
      this.error ??= {
        ...failureOf(thrown),
        ...(thrown instanceof PatternError && reword && { message: reword(thrown) }),
      };
      return undefined;
    }
  }

  /** The first answer that shows a difference, among those for some cases. */
  askEach<Case, Answer extends { relation: string }>(
    cases: readonly Case[],
    question: (each: Case) => Answer,
    same: string,
  ) {
    const answers = cases.map((each) => this.ask(() => question(each)));
    const difference = answers.find((answer) => answer !== undefined && answer.relation !== same);
    return difference ?? (answers.includes(undefined) ? undefined : answers[0]);
  }

  read(version: "old" | "new", pattern: FoundPattern, limits: Limits): PatternTree | undefined {
    return this.ask(
      () => treeOf(pattern, limits),
      (error) => `the ${version} pattern is ${whyInvalid(pattern, error)}`,
    );
  }
}

/** The texts in which one search from the start finds a match. */
function languageIn(tree: PatternTree, use: Use): Language {
  return Language.ofTree(treeIn(tree, use), false);
}

function firstRenamed(before: PatternTree, after: PatternTree): Change["renamed"] {
  const [olds, news] = [before, after].map(({ written }) => nodesOf(written).filter((node) => node.kind === "capture"));
  const nameOf = new Map(news.map(({ index, name }) => [index, name]));
  // Where groups came or went, a name that stays may have another number. The comparison of matches tells of that.
  const moved = new Set(olds.length === news.length ? [] : nameOf.values());
  const lost = olds.find(({ index, name }) => name !== undefined && name !== nameOf.get(index) && !moved.has(name));
  if (lost?.name === undefined) return undefined;
  return { group: lost.index, before: lost.name, after: nameOf.get(lost.index) };
}
