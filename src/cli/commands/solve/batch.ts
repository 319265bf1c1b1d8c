import { availableParallelism } from "node:os";
import { escapeInvisible } from "../../../core/display.js";
import type { Answer } from "../../../solver/index.js";
import { Status } from "../../failure.js";
import { counted } from "../../output/layout.js";
import { type Style, type Terminal, toJson } from "../../output/terminal.js";
import { gatherFile, type ScriptResult, type ScriptSettings, statusAfter } from "./script.js";
import { gatherOnThreads } from "./threads.js";

const STYLES: Readonly<Record<Answer, Style>> = { sat: "green", unsat: "green", unknown: "yellow" };

/** Runs many files. Each gets a line, in the order given, and a summary follows on standard error. */
export async function solveFiles(
  paths: readonly string[],
  settings: ScriptSettings,
  { jobs, json }: { readonly jobs: number; readonly json?: boolean },
  terminal: Terminal,
): Promise<Status> {
  // More threads than processors would only make each check likelier to reach its time limit.
  const threads = Math.min(jobs, availableParallelism());
  const results =
    jobs > 1 ? gatherOnThreads(paths, settings, threads, terminal.host.solveWorker) : gatherInTurn(paths, settings);
  const tally = new Tally();
  let status: Status = Status.success;

  terminal.progress(`0 of ${paths.length} files`);
  for await (const result of results) {
    const file = paths[tally.files];
    tally.add(result);
    status = statusAfter(status, result);
    if (json) {
      const entry = toJson({ file, answers: result.answers, output: result.output, error: result.failure });
      await terminal.print(`${tally.files === 1 ? "[" : " "}${entry}${tally.files === paths.length ? "]" : ","}`);
    } else await terminal.print(`${escapeInvisible(file)}: ${describe(result, terminal)}`);
    if (terminal.isClosed) return status;
    await tellTroubles(escapeInvisible(file), result, terminal);
    terminal.progress(`${tally.files} of ${paths.length} files: ${tally}`);
  }
  await terminal.tell(`${counted(tally.files, "file")}: ${tally}.`);
  return status;
}

async function* gatherInTurn(paths: readonly string[], settings: ScriptSettings): AsyncGenerator<ScriptResult> {
  for (const path of paths) yield await gatherFile(path, settings);
}

function hasErrors({ errorCount, failure }: ScriptResult): boolean {
  return errorCount > 0 || failure !== undefined;
}

function describe(result: ScriptResult, terminal: Terminal): string {
  const words = result.answers.map((answer) => terminal.style(STYLES[answer], answer));
  if (hasErrors(result)) words.push(terminal.style("red", "error"));
  return words.join(" ") || "no check-sat";
}

/** The responses are not printed, so the errors among them become messages. */
async function tellTroubles(name: string, result: ScriptResult, terminal: Terminal): Promise<void> {
  for (const [, message] of result.output.matchAll(/^\(error "(.*)"\)$/gm)) {
    await terminal.error(`${name}:${message.replaceAll('""', '"')}`);
  }
  if (result.diagnostics.length > 0) await terminal.tell(result.diagnostics);
  if (result.failure !== undefined) await terminal.error(result.failure.message);
}

class Tally {
  files = 0;
  #faultyFiles = 0;
  readonly #answers: Record<Answer, number> = { sat: 0, unsat: 0, unknown: 0 };

  add(result: ScriptResult): void {
    this.files++;
    if (hasErrors(result)) this.#faultyFiles++;
    for (const answer of result.answers) this.#answers[answer]++;
  }

  toString(): string {
    const parts = Object.entries(this.#answers).map(([answer, count]) => `${count} ${answer}`);
    if (this.#faultyFiles > 0) parts.push(`${counted(this.#faultyFiles, "file")} with errors`);
    return parts.join(", ");
  }
}
