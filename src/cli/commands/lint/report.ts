import { showString } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { renderExcerpt } from "../../../core/excerpt.js";
import type { Lines } from "../../../files/text/lines.js";
import { severityOf } from "../../../lint/names.js";
import { patternText, showEdited } from "../../files/pattern-text.js";
import type { Terminal } from "../../output/terminal.js";
import type { PlacedFinding } from "./linter.js";

/** One form of the report. */
export interface Reporter {
  /** Takes the findings of a file. Those of `--pattern` have no path. */
  add(findings: readonly PlacedFinding[], path: string | undefined, lines: Lines): Promise<void>;
  /** Takes a line about what could not be read or decided, which also goes to standard error. */
  note?(message: string): void;
  /** Takes the summary, after the last file. */
  end(summary: string): Promise<void>;
}

/** For people: each finding with its source line. */
export function textReporter(terminal: Terminal): Reporter {
  return {
    async add(findings, path, lines) {
      if (findings.length === 0) return;
      // A tab that is shown as an escape would look like a part of the code.
      const text = lines.text.replaceAll("\t", " ");
      for (const placed of findings) {
        const { rule, message } = placed.finding;
        const { line, column } = placed.places[0].start;
        const place =
          path === undefined ? "" : `${terminal.style("bold", `${escapeInvisible(path)}:${line}:${column}:`)} `;
        const label = terminal.style(severityOf(rule) === "error" ? "red" : "yellow", `${rule}:`);
        const details = detailsOf(placed).map((detail) => `  ${detail}`);
        await terminal.print([`${place}${label} ${message}`, renderExcerpt(text, placed.places), ...details, ""]);
      }
    },
    end: (summary) => terminal.print(summary),
  };
}

/** One array of findings. */
export function jsonReporter(terminal: Terminal): Reporter {
  const all: object[] = [];
  return {
    async add(findings, file) {
      for (const { finding, pattern, places, notApplied } of findings) {
        const [{ start, end }] = places;
        const place = { file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
        const { dialect, source, flags } = pattern;
        all.push({ ...place, dialect, source, flags, ...finding, notApplied });
      }
    },
    async end(summary) {
      await terminal.printJson(all);
      await terminal.tell(summary);
    },
  };
}

/** The example and the fix of a finding, as lines that are safe to print. */
export function detailsOf({ finding: { example, fix }, pattern, notApplied }: PlacedFinding): string[] {
  return [
    ...(example === undefined ? [] : [`Example: ${showString(example)}`]),
    ...(fix === undefined ? [] : [`Fix: ${showEdited(patternText({ ...pattern, ...fix }), patternText(pattern))}`]),
    ...(notApplied === undefined ? [] : [`Not applied: ${notApplied}.`]),
  ];
}
