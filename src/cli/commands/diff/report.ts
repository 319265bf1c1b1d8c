import { showString } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { describeGrowth, describeInput } from "../../../lint/growth.js";
import type { Use } from "../../../lint/uses.js";
import type { MatchComparison } from "../../../matches/comparison/compare.js";
import type { Match } from "../../../matches/execution/match-finder.js";
import { showEdited } from "../../files/pattern-text.js";
import type { Terminal } from "../../output/terminal.js";
import { type Change, differs } from "./change.js";

/** A change, and where the new pattern is. */
export interface PlacedChange extends Change {
  readonly file: string;
  readonly line: number;
}

/** Sets off text that is not ours. It is given text that is safe on a terminal. */
type Code = (text: string) => string;

const MAX_SHOWN_MATCHES = 5;
const IF_WHOLE = "But if it is matched against a whole text, it";

const USES: Readonly<Record<Use, string>> = {
  first: "for its first match",
  all: "for every match",
  sticky: "at one place",
  start: "at the start",
  whole: "on the whole text",
};

/** A change for people, as lines that end with a blank one. */
export function textLines(change: PlacedChange, terminal: Terminal): string[] {
  const verdict = verdictOf(change);
  const style = verdict === "the same" ? "green" : verdict === "undecided" ? "yellow" : "red";
  return [
    `${terminal.style("bold", `${escapeInvisible(change.file)}:${change.line}:`)} ${terminal.style(style, verdict)}`,
    `  - ${showEdited(change.before, change.after)}`,
    `  + ${showEdited(change.after, change.before)}`,
    ...statementsOf(change, (text) => text).map((statement) => `  ${statement}`),
    "",
  ];
}

/** A change in Markdown. All of the user's text is inside code spans, where nothing is markup. */
export function markdownLines(change: PlacedChange): string[] {
  return [
    `#### ${codeSpan(`${escapeInvisible(change.file)}:${change.line}`)}: ${verdictOf(change)}`,
    "",
    `- Before: ${codeSpan(showEdited(change.before, change.after))}`,
    `- After: ${codeSpan(showEdited(change.after, change.before))}`,
    ...statementsOf(change, codeSpan).map((statement) => `- ${statement}`),
    "",
  ];
}

/** What an edit comes to, in a word or two. */
export function verdictOf(change: Change): "different" | "the same" | "undecided" | "invalid" {
  if (differs(change)) return "different";
  return change.error === undefined ? "the same" : change.error.name === "PatternError" ? "invalid" : "undecided";
}

function statementsOf({ strings, matches, ifWhole, renamed, uses, slower, error }: Change, code: Code): string[] {
  const { onlyLeft, onlyRight } = strings ?? {};
  const ways = (list: readonly Use[]) => list.map((use) => USES[use]).join(" and ");
  // That one pattern matches a text and the other does not has been said already.
  const isNews =
    matches?.relation !== "same" &&
    (matches?.left.length !== 0 || onlyRight === undefined) &&
    (matches?.right.length !== 0 || onlyLeft === undefined);
  return [
    onlyRight !== undefined && `It now also accepts ${code(showString(onlyRight))}.`,
    onlyLeft !== undefined && `It no longer accepts ${code(showString(onlyLeft))}.`,
    matches && isNews && describeMatches(matches, code),
    ifWhole?.onlyRight !== undefined && `${IF_WHOLE} now also accepts ${code(showString(ifWhole.onlyRight))}.`,
    ifWhole?.onlyLeft !== undefined && `${IF_WHOLE} no longer accepts ${code(showString(ifWhole.onlyLeft))}.`,
    renamed &&
      `Group ${renamed.group} was named ${code(escapeInvisible(renamed.before))}, and ${renamed.after === undefined ? "that name is gone" : `is now named ${code(escapeInvisible(renamed.after))}`}.`,
    uses && `It was run ${ways(uses.before)}, and is now run ${ways(uses.after)}.`,
    slower &&
      slower.growth !== "linear" &&
      `It has become slow: it takes ${describeGrowth(slower)} on ${code(describeInput(slower.input))}.`,
    error &&
      `${error.name === "PatternError" ? "It cannot be compared" : "Not all could be decided"}: ${code(error.message.split("\n")[0])}.`,
  ].filter((statement) => typeof statement === "string");
}

function describeMatches(comparison: Exclude<MatchComparison, { relation: "same" }>, code: Code): string {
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

/** The fence is longer than any run of backticks inside, and the spaces keep one at an end from joining it. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return /^[` ]|[` ]$|^$/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}
