import { escapeInvisible } from "../../../../core/display.js";
import type { RuleName } from "../../../../lint/names.js";
import type { Terminal } from "../../../output/terminal.js";
import type { Note } from "../result.js";
import type { Tally } from "../tally.js";
import type { ReportedFinding } from "./finding.js";

/** What a run has found. Its notes have already gone to standard error. */
export interface Report {
  readonly findings: readonly ReportedFinding[];
  readonly notes: readonly Note[];
  readonly tally: Tally;
  /** How to label a finding of a rule at some level. */
  labelOf(rule: RuleName, level: ReportedFinding["level"]): ReportedFinding["level"];
}

/** For people: each finding with its source line. */
export async function printText({ findings, tally, labelOf }: Report, terminal: Terminal): Promise<void> {
  for (const { finding, level, path, span, excerpt, details } of findings) {
    const { rule, message } = finding;
    const { line, column } = span.start;
    const place = path === undefined ? "" : `${terminal.style("bold", `${escapeInvisible(path)}:${line}:${column}:`)} `;
    const colour = labelOf(rule, level) === "error" ? "red" : "yellow";
    const label = terminal.style(colour, level === "error" ? `${rule}:` : `${rule} (warning):`);
    await terminal.print([`${place}${label} ${message}`, excerpt, ...details.map((detail) => `  ${detail}`), ""]);
  }
  await terminal.print(tally.summary);
}

/** One array of findings. */
export async function printJson({ findings, tally }: Report, terminal: Terminal): Promise<void> {
  await terminal.printJson(
    findings.map(({ finding, level, path: file, span: { start, end }, pattern, caveats }) => {
      const place = { file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
      return { ...place, ...pattern, ...finding, level, ...caveats };
    }),
  );
  await terminal.tell(tally.summary);
}
