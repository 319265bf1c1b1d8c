import { showString } from "../../../../core/abbreviation.js";
import { renderExcerpt } from "../../../../core/excerpt.js";
import type { Span } from "../../../../core/span.js";
import type { Lines } from "../../../../files/text/lines.js";
import { applyEdits, type Range } from "../../../../files/text/parts.js";
import type { LintFinding } from "../../../../lint/finding.js";
import type { PatternText } from "../../../../lint/uses.js";
import type { PlacedFinding } from "../../../../service/outcome.js";
import { patternText, showEdited } from "../../../files/pattern-text.js";

/** A finding with all that any report says of it, so that its file's text need not be kept. */
export interface ReportedFinding {
  readonly finding: LintFinding;
  readonly level: "error" | "warning";
  /** That of `--pattern` has none. */
  readonly path: string | undefined;
  readonly span: Span;
  readonly pattern: PatternText;
  /** The pattern may be a piece of a larger one. */
  readonly isInPiece: boolean;
  /** The marked source lines, and the lines that go with the message. Both are safe to print. */
  readonly excerpt: string;
  readonly details: readonly string[];
  readonly caveats: { readonly notes?: readonly string[]; readonly unsafe?: string; readonly notApplied?: string };
}

/** Where a finding comes from. */
interface Origin {
  readonly path: string | undefined;
  readonly lines: Lines;
  /** Whether fixes were applied, so that each one that is left needs a reason. */
  readonly isFixed: boolean;
}

/** More of a line than an excerpt shows on each side of a mark. */
const EXCERPT_REACH = 200;

/** A finding as the reports need it. */
export function reportedFinding(placed: PlacedFinding, level: "error" | "warning", origin: Origin): ReportedFinding {
  const { finding, pattern, places, notes, unsafe, unwritable } = placed;
  const { path, lines, isFixed } = origin;
  return {
    finding,
    level,
    path,
    span: lines.spanOf(places[0]),
    pattern: { dialect: pattern.dialect, source: pattern.source, flags: pattern.flags },
    isInPiece: pattern.escape?.piece !== undefined,
    excerpt: excerptOf(lines, places),
    details: detailsOf(placed, origin),
    caveats: {
      notes: notes.length > 0 ? notes : undefined,
      unsafe,
      notApplied: isFixed ? (unwritable ?? unsafe) : undefined,
    },
  };
}

/** Errors before warnings. Among each, exponential patterns lead and polynomial ones come last, the soonest to stall first. */
export function worstFirst(findings: readonly ReportedFinding[]): ReportedFinding[] {
  const rankOf = ({ finding: { rule } }: ReportedFinding) =>
    rule === "exponential-backtracking" ? 0 : rule === "polynomial-backtracking" ? 2 : 1;
  const stallOf = ({ finding }: ReportedFinding) => finding.stallLength ?? Number.MAX_SAFE_INTEGER;
  return findings.toSorted(
    (a, b) =>
      Number(a.level === "warning") - Number(b.level === "warning") || rankOf(a) - rankOf(b) || stallOf(a) - stallOf(b),
  );
}

/** Only the text near the places is looked at, so that many findings on one long line stay cheap. */
function excerptOf(lines: Lines, places: readonly Range[]): string {
  const from = Math.max(0, places.reduce((least, { start }) => Math.min(least, start), Infinity) - EXCERPT_REACH);
  const to = places.reduce((most, { end }) => Math.max(most, end), 0) + EXCERPT_REACH;
  const shifted = places.map((range): Span => {
    const { start, end } = lines.spanOf(range);
    return { start: { ...start, offset: start.offset - from }, end: { ...end, offset: end.offset - from } };
  });
  // A tab that is shown as an escape would look like a part of the code. A line feed brings the lines' numbers.
  const hasLines = lines.lineAt(lines.text.length) > 1;
  return renderExcerpt(lines.text.slice(from, to).replaceAll("\t", " ") + (hasLines ? "\n" : ""), shifted);
}

/** All that goes with a finding's message, as lines that are safe to print. */
export function detailsOf(placed: PlacedFinding, { lines, path, isFixed }: Origin): string[] {
  const { finding, pattern, notes, unsafe, unwritable } = placed;
  const { example, fix, nearFix, advice } = finding;
  // Flags that the file gives beside a pattern are no part of what the user would write.
  const textOf = (source: string, flags: string) =>
    path === undefined || flags !== pattern.flags ? patternText({ ...pattern, source, flags }) : source;
  const show = ({ source, flags }: { source: string; flags: string }) =>
    showEdited(textOf(source, flags), textOf(pattern.source, pattern.flags));
  const escapeLine = lines.lineAt((pattern.escape ?? pattern).start);
  const where = escapeLine === lines.lineAt(pattern.start) ? "" : ` (line ${escapeLine})`;
  return [
    example !== undefined && `Example: ${showString(example)}`,
    fix && `Fix: ${showWritten(placed, lines.text) ?? show(fix)}`,
    unsafe && `Unsafe: ${unsafe}${where}.`,
    isFixed && unwritable && `Not applied: ${unwritable}.`,
    nearFix && `Near fix: ${show(nearFix)}, which differs on ${showString(nearFix.text)}`,
    advice,
    ...notes.map((note) => `Note: ${note}`),
  ].filter((line) => typeof line === "string");
}

/** The pattern's expression as `--fix` would write it, if it is on one line and holds the edits. */
function showWritten({ pattern: { start, end }, edits }: PlacedFinding, text: string): string | undefined {
  const before = text.slice(start, end);
  if (before.includes("\n") || !edits?.every((edit) => start <= edit.start && edit.end <= end)) return undefined;
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return showEdited(applyEdits(before, moved), before);
}
