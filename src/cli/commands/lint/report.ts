import { showString } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { renderExcerpt } from "../../../core/excerpt.js";
import type { Span } from "../../../core/span.js";
import type { Lines } from "../../../files/text/lines.js";
import { applyEdits, type Range } from "../../../files/text/parts.js";
import { severityOf } from "../../../lint/names.js";
import type { PlacedFinding } from "../../../service/outcome.js";
import type { Status } from "../../failure.js";
import { patternText, showEdited } from "../../files/pattern-text.js";
import type { Terminal } from "../../output/terminal.js";

/** The findings of a file. Those of `--pattern` have no path. */
export interface Batch {
  readonly findings: readonly PlacedFinding[];
  readonly path: string | undefined;
  readonly lines: Lines;
  /** Whether fixes were applied, so that each one that is left needs a reason. */
  readonly isFixed: boolean;
}

/** One form of the report. */
export interface Reporter {
  add(batch: Batch): Promise<void>;
  /** Takes a line about what could not be read or decided, which also goes to standard error. */
  note?(message: string, isError: boolean): void;
  /** Takes the summary, after the last file. `isComplete` is false if some input was bad. */
  end(summary: string, status: Status, isComplete: boolean): Promise<void>;
}

/** More of a line than an excerpt shows on each side of a mark. */
const EXCERPT_REACH = 200;

/** For people: each finding with its source line. */
export function textReporter(terminal: Terminal): Reporter {
  return {
    async add(batch) {
      const { findings, path, lines } = batch;
      for (const placed of findings) {
        const { rule, message } = placed.finding;
        const { line, column } = lines.positionAt(placed.places[0].start);
        const place =
          path === undefined ? "" : `${terminal.style("bold", `${escapeInvisible(path)}:${line}:${column}:`)} `;
        const label = terminal.style(severityOf(rule) === "error" ? "red" : "yellow", `${rule}:`);
        const details = detailsOf(placed, batch).map((detail) => `  ${detail}`);
        await terminal.print([`${place}${label} ${message}`, excerptOf(lines, placed.places), ...details, ""]);
      }
    },
    end: (summary) => terminal.print(summary),
  };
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

/** One array of findings. */
export function jsonReporter(terminal: Terminal): Reporter {
  const all: object[] = [];
  return {
    async add({ findings, path: file, lines, isFixed }) {
      for (const placed of findings) {
        const { finding, pattern, places, notes, unsafe } = placed;
        const { start, end } = lines.spanOf(places[0]);
        const place = { file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
        const { dialect, source, flags } = pattern;
        const caveats = { notes: notes.length > 0 ? notes : undefined, unsafe };
        const notApplied = isFixed ? (placed.unwritable ?? unsafe) : undefined;
        all.push({ ...place, dialect, source, flags, ...finding, ...caveats, notApplied });
      }
    },
    async end(summary) {
      await terminal.printJson(all);
      await terminal.tell(summary);
    },
  };
}

/** All that goes with a finding's message, as lines that are safe to print. */
export function detailsOf(placed: PlacedFinding, { lines, path, isFixed }: Batch): string[] {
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
