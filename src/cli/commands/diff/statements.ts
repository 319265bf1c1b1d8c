import { type BacktrackingReport, degreeOf } from "../../../backtracking/check.js";
import { showString } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { describeGrowth, describeInput } from "../../../lint/growth.js";
import type { Use } from "../../../lint/uses.js";
import type { MatchComparison, MatchDifference } from "../../../matches/comparison/compare.js";
import type { Match } from "../../../matches/execution/match-finder.js";
import { type Change, differs } from "./change.js";

/** Sets off text that is not ours. It is given text that is safe on a terminal. */
export type Code = (text: string) => string;

const MAX_SHOWN_MATCHES = 5;
const MAX_SHOWN_NAMES = 8;
const IF_WHOLE = "But if it is matched against a whole text, it";

const USES: Readonly<Record<Use, string>> = {
  first: "for its first match",
  all: "for every match",
  sticky: "at one place",
  start: "at the start",
  whole: "on the whole text",
};

/** What an edit did, as sentences. */
export function statementsOf(change: Change, code: Code): string[] {
  const { strings, matches, ifWhole, renamed, renumbered, onlyUnreadGroups, uses, growth, escapes, error } = change;
  const { onlyLeft, onlyRight } = strings ?? {};
  const ways = (list: readonly Use[]) => list.map((use) => USES[use]).join(" and ");
  // That one pattern matches a text and the other does not has been said already.
  const isNews =
    matches?.relation !== "same" &&
    (matches?.left.length !== 0 || onlyRight === undefined) &&
    (matches?.right.length !== 0 || onlyLeft === undefined);
  const { chain } = change;
  return [
    chain && describeChain(chain, code),
    onlyRight !== undefined && `It now also accepts ${code(showString(onlyRight))}.`,
    onlyLeft !== undefined && `It no longer accepts ${code(showString(onlyLeft))}.`,
    matches && isNews && !onlyUnreadGroups && describeMatches(matches, code),
    renumbered && `The groups are renumbered: what was group ${renumbered.before} is now group ${renumbered.after}.`,
    ...describeNames(matches?.names ?? [], code),
    onlyUnreadGroups && "It finds the same matches, and no group that is read has changed.",
    ifWhole?.onlyRight !== undefined && `${IF_WHOLE} now also accepts ${code(showString(ifWhole.onlyRight))}.`,
    ifWhole?.onlyLeft !== undefined && `${IF_WHOLE} no longer accepts ${code(showString(ifWhole.onlyLeft))}.`,
    renamed && !matches && `Group ${renamed.group} is no longer named ${code(escapeInvisible(renamed.before))}.`,
    uses && `It was run ${ways(uses.before)}, and is now run ${ways(uses.after)}.`,
    growth && describeGrowths(growth, code),
    escapes &&
      !error &&
      !differs(change) &&
      `Not all its uses are seen (${code(escapes)}). As a piece of a larger pattern, it may differ.`,
    error &&
      `${error.name === "PatternError" ? "It cannot be compared" : "Not all could be decided"}: ${code(error.message.split("\n")[0])}.`,
  ].filter((statement) => typeof statement === "string");
}

function describeChain(comparison: NonNullable<Change["chain"]>, code: Code): string {
  if (comparison.relation === "same") return "The chain gives the same output for every input.";
  const [input, left, right] = [comparison.input, comparison.left, comparison.right].map((text) =>
    code(showString(text)),
  );
  return `The chain turned ${input} into ${left}, and now turns it into ${right}.`;
}

function describeMatches(comparison: MatchDifference, code: Code): string {
  const { relation, text, index, left, right } = comparison;
  const show = (span: Match[number]) => (span ? `${code(showString(text.slice(...span)))} at ${span[0]}` : "unset");
  const where = `It extracts something else from ${code(showString(text))}${index > 0 ? `, tried at ${index}` : ""}`;
  if (relation === "spansDiffer") {
    const list = (found: readonly Match[]) =>
      found
        .map(([whole], at) => (at < MAX_SHOWN_MATCHES ? show(whole) : "…"))
        .slice(0, MAX_SHOWN_MATCHES + 1)
        .join(", ") || "nothing";
    return `${where}: it found ${list(left)}, and now finds ${list(right)}.`;
  }
  for (const [at, old] of left.entries()) {
    const groups = Array.from({ length: Math.max(old.length, right[at].length) }, (_, group) => group);
    const state = (match: Match, group: number) => (group < match.length ? show(match[group]) : "not there");
    const group = groups.find((each) => state(old, each) !== state(right[at], each));
    if (group !== undefined)
      return `${where}: group ${group} was ${state(old, group)}, and is now ${state(right[at], group)}.`;
  }
  return "It has another number of groups.";
}

function describeNames(names: NonNullable<MatchComparison["names"]>, code: Code): string[] {
  const groups = (numbers: readonly number[]) => `group ${numbers.join(" or ")}`;
  return names.slice(0, MAX_SHOWN_NAMES).map(({ name, left, right }) => {
    const now = right.length === 0 ? "is gone" : `is now ${groups(right)}`;
    return `The name ${code(escapeInvisible(name))} ${left.length === 0 ? `is new, for ${groups(right)}` : `was ${groups(left)}, and ${now}`}.`;
  });
}

function describeGrowths({ before, after }: NonNullable<Change["growth"]>, code: Code): string {
  const time = (report: BacktrackingReport) => (report.growth === "linear" ? "linear time" : describeGrowth(report));
  const on = (report: BacktrackingReport) =>
    report.growth === "linear" ? "" : ` on ${code(describeInput(report.input))}`;
  if (degreeOf(after) === degreeOf(before)) return `It still takes ${time(after)}${on(after)}.`;
  if (degreeOf(after) > degreeOf(before))
    return `It has become slower: it took ${time(before)}, and now takes ${time(after)}${on(after)}.`;
  return `It has become faster: it took ${time(before)}${on(before)}, and now takes ${time(after)}${on(after)}.`;
}
