import type { BacktrackingReport } from "../../../backtracking/check.js";
import { PatternError, ReglangError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import { treeOf } from "../../../dialects/registry.js";
import type { FoundPattern } from "../../../files/found.js";
import { sharedUses } from "../../../files/pairing.js";
import { checkBacktracking } from "../../../language/backtracking.js";
import { type Comparison, compare } from "../../../language/compare.js";
import { Language } from "../../../language/language.js";
import { compareMatches } from "../../../language/matches.js";
import { degreeOf } from "../../../lint/growth.js";
import { forMatches, forSearch, type Use } from "../../../lint/uses.js";
import type { MatchComparison } from "../../../matches/comparison/compare.js";
import { nodesOf, type PatternTree } from "../../../pattern/tree.js";
import { type Failure, failureOf } from "../../failure.js";
import { patternText, whyInvalid } from "../../files/pattern-text.js";

/** What an edit did to a pattern. An answer is absent where `error` says why it could not be had. */
export interface Change {
  readonly before: string;
  readonly after: string;
  readonly dialect: string;
  readonly strings?: Comparison;
  readonly matches?: MatchComparison;
  /** The ways in which the pattern was and is run, if they have none in common. */
  readonly uses?: { readonly before: readonly Use[]; readonly after: readonly Use[] };
  /** Of a pattern that unseen code may match against a whole text: how those texts differ, if nothing else does. */
  readonly ifWhole?: Comparison;
  /** The first group that lost its name. Code that takes it by that name no longer finds it. */
  readonly renamed?: { readonly group: number; readonly before: string; readonly after?: string };
  /** The new pattern's growth, if it is worse than the old one's. */
  readonly slower?: BacktrackingReport;
  readonly error?: Failure;
}

/** Asks each question apart, so that one which has no answer does not hide the others. */
export function changeOf(before: FoundPattern, after: FoundPattern, limits: Limits): Change {
  const shared = sharedUses(before, after);
  const runs = shared.length > 0 ? shared.map((use) => [use, use]) : after.uses.map((use) => [before.uses[0], use]);
  let error: Failure | undefined;
  function ask<Answer>(question: () => Answer): Answer | undefined {
    try {
      return question();
    } catch (thrown) {
      if (!(thrown instanceof ReglangError)) throw thrown;
      error ??= failureOf(thrown);
      return undefined;
    }
  }
  /** The first answer that shows a difference, among those for each use. */
  function askEach<Answer>(question: (old: Use, use: Use) => Answer, isSame: (answer: Answer) => boolean) {
    const answers = runs.map(([old, use]) => ask(() => question(old, use)));
    return (
      answers.find((answer) => answer !== undefined && !isSame(answer)) ??
      (answers.includes(undefined) ? undefined : answers[0])
    );
  }

  /** The tree of one version. Its error comes first, since no other says which version is at fault. */
  function read(version: "old" | "new", pattern: FoundPattern): PatternTree {
    try {
      return treeOf(pattern, limits);
    } catch (thrown) {
      if (thrown instanceof PatternError) {
        const failure = failureOf(thrown);
        error ??= { ...failure, message: `the ${version} pattern is ${whyInvalid(pattern, thrown)}` };
      }
      throw thrown;
    }
  }

  const renamed = ask(() => {
    const next = read("new", after);
    return firstRenamed(read("old", before), next);
  });
  const strings = askEach(
    (old, use) => compare(forSearch(before, old), forSearch(after, use), limits),
    ({ relation }) => relation === "equivalent",
  );
  const matches = askEach(
    (old, use) => {
      const [right, mode] = forMatches(after, use);
      return compareMatches(forMatches(before, old)[0], right, { ...limits, mode });
    },
    ({ relation }) => relation === "same",
  );
  const slower = askEach(
    (old, use) => {
      const growth = checkBacktracking(forSearch(after, use), limits);
      const isWorse =
        growth.growth !== "linear" && degreeOf(growth) > degreeOf(checkBacktracking(forSearch(before, old), limits));
      return isWorse ? growth : undefined;
    },
    () => false,
  );
  const uses = shared.length > 0 ? undefined : { before: before.uses, after: after.uses };
  const change = {
    before: patternText(before),
    after: patternText(after),
    dialect: after.dialect,
    strings,
    matches,
    renamed,
    uses,
    slower,
  };
  const isInDoubt = after.mayBeAnchored && error === undefined && !differs(change);
  const whole = (pattern: FoundPattern) => Language.read(pattern, true, limits);
  const ifWhole = isInDoubt ? ask(() => compare(whole(before), whole(after), limits)) : undefined;
  return { ...change, ifWhole: ifWhole?.relation === "equivalent" ? undefined : ifWhole, error };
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

/** Whether an edit is known to change what the pattern does. */
export function differs({ strings, matches, renamed, uses, slower }: Change): boolean {
  const isSame = (strings?.relation ?? "equivalent") === "equivalent" && (matches?.relation ?? "same") === "same";
  return !isSame || renamed !== undefined || uses !== undefined || slower !== undefined;
}
