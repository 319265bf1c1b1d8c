import type { SolverOptions } from "../../../solver/index.js";
import { Status, UsageError } from "../../failure.js";
import { resolveEncoding } from "../../input/encodings.js";
import { type Input, openInput, STANDARD_INPUT } from "../../input/input.js";
import { type CommonOptions, limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { solveFiles } from "./batch.js";
import { gatherScript, runScript, statusAfter } from "./script.js";

interface SolveOptions extends CommonOptions {
  readonly checkModels?: boolean;
  readonly jobs: number;
  readonly encoding?: string;
}

/** `reglang solve` */
export async function runSolve(files: string[], options: SolveOptions, terminal: Terminal): Promise<Status> {
  const { host } = terminal;
  const solver = { ...limitsOf(options), checkModels: options.checkModels };
  const encoding = resolveEncoding(options.encoding);
  if (files.length > 1) {
    if (files.includes(STANDARD_INPUT)) throw new UsageError("standard input cannot be one of several files");
    return solveFiles(files, { solver, encoding, directory: host.directory }, options, terminal);
  }
  if (files.length === 0 && host.stdin.isTTY) await terminal.tell("Type SMT-LIB commands, and end with (exit).");
  const input = openInput(files[0] ?? STANDARD_INPUT, encoding, host);
  return (options.json ? printResult : printResponses)(input, solver, terminal);
}

async function printResponses(input: Input, solver: SolverOptions, terminal: Terminal): Promise<Status> {
  let status: Status = Status.success;
  for await (const result of runScript(input, solver)) {
    status = statusAfter(status, result);
    await terminal.write(result.output);
    if (terminal.isClosed) break;
    if (result.errorOutput) await terminal.tell(result.errorOutput.replace(/\n$/, ""));
    if (result.diagnostics.length > 0) await terminal.tell(result.diagnostics);
  }
  return status;
}

async function printResult(input: Input, solver: SolverOptions, terminal: Terminal): Promise<Status> {
  const result = await gatherScript(input, solver);
  const { answers, output, diagnostics, failure } = result;
  await terminal.printJson({ answers, output, error: failure });
  if (diagnostics.length > 0) await terminal.tell(diagnostics);
  if (failure !== undefined) await terminal.error(failure.message);
  return statusAfter(Status.success, result);
}
