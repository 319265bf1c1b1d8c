import { severityOf } from "../../../lint/names.js";
import { Status } from "../../failure.js";
import { reportFormatOf } from "../../files/options.js";
import { loadSetup, type Setup } from "../../files/setup.js";
import { resolveEncoding } from "../../input/encodings.js";
import type { Terminal } from "../../output/terminal.js";
import { staleEntries, writeBaseline } from "./baseline.js";
import { checkUsage, type LintOptions } from "./options.js";
import { lintProject, type ProjectResult } from "./project.js";
import { worstFirst } from "./reports/finding.js";
import { printGithub } from "./reports/github.js";
import { printJson, printText, type Report } from "./reports/report.js";
import { printSarif } from "./reports/sarif.js";
import type { Note } from "./result.js";
import { Tally } from "./tally.js";

const PRINTERS = { text: printText, json: printJson, sarif: printSarif, github: printGithub };

/** `reglang lint` */
export async function runLint(operands: string[], given: LintOptions, terminal: Terminal): Promise<Status> {
  const { directory } = terminal.host;
  const options = { ...given, encoding: resolveEncoding(given.encoding) };
  const loaded = await loadSetup(directory, options.config);
  const setup = { ...loaded, configuration: loaded.configuration.withRules(options.rule ?? []) };
  const isImplied = operands.length === 0 && options.pattern === undefined && setup.configurationPath !== undefined;
  const paths = isImplied ? ["."] : operands;
  checkUsage(paths, options, directory);
  const print = PRINTERS[reportFormatOf(options)];

  const project = await lintOperands(paths, options, setup, terminal);
  const run = { ...project, paths, options, setup, directory };
  const results = [...project.results.values()];
  const stale = options.writeBaseline ? [] : staleEntries(run);
  const tally = new Tally();
  for (const result of results) tally.add(result);
  for (const path of project.skipped) tally.addSkipped(path);
  for (const { count } of stale) tally.counts.stale += count;

  const notes: Note[] = [...project.notes, ...results.flatMap((result) => result.notes), ...stale];
  for (const { message, isError } of notes) await (isError ? terminal.error(message) : terminal.warn(message));
  if (options.writeBaseline && tally.counts.unreadNamed > 0) return Status.badInput;
  const written = options.writeBaseline ? await writeBaseline(run) : undefined;
  const report: Report = {
    findings: worstFirst(results.flatMap(({ findings }) => findings)),
    notes,
    tally,
    labelOf: (rule, level) => (setup.configurationPath === undefined ? severityOf(rule) : level),
  };
  // With `--diff`, standard output holds the patch alone.
  if (options.diff || (written && print === printText)) await terminal.tell(tally.summary);
  else await print(report, terminal);
  if (written === undefined) return tally.status;
  await terminal.tell(written);
  return Status.success;
}

async function lintOperands(
  paths: readonly string[],
  options: LintOptions,
  setup: Setup,
  terminal: Terminal,
): Promise<ProjectResult> {
  if (options.pattern === undefined) return lintProject(paths, options, setup, terminal);
  const { lintPattern } = await import("./pattern.js");
  const result = lintPattern(options.pattern, options, setup.configuration.settingsFor());
  return { results: new Map([["", result]]), skipped: [], notes: [] };
}
