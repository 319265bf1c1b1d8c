import { checkStringLength } from "../../../core/limits.js";
import { type Answer, Solver, type SolverOptions, type SolverResponse } from "../../../solver/index.js";
import { type Failure, failureOf, Status, statusOf, withFlagNames } from "../../failure.js";
import { type Input, openFile } from "../../input/input.js";

/** What is needed to run any file of a call. It can be sent to a thread. */
export interface ScriptSettings {
  readonly solver: SolverOptions;
  readonly encoding: string | undefined;
  readonly directory: string;
}

/** All that a script gave. It can be sent from a thread. */
export interface ScriptResult {
  readonly answers: Answer[];
  readonly output: string;
  /** The responses that the script sent to standard error. A result that is gathered has them in `output`. */
  readonly errorOutput?: string;
  /** Each starts with `file:line:column: `. */
  readonly diagnostics: string[];
  readonly errorCount: number;
  /** How many of the errors report a limit. */
  readonly limitCount: number;
  /** What kept the script from being run to its end. */
  readonly failure?: Failure;
}

/** Runs a script as its text arrives, and gives what each piece adds. It reads no further than `(exit)`. */
export async function* runScript(input: Input, options: SolverOptions): AsyncGenerator<ScriptResult> {
  const solver = new Solver(options);
  let [errors, limits] = [0, 0];
  const resultOf = ({ answers, output, errorOutput, diagnostics }: SolverResponse): ScriptResult => {
    const [errorCount, limitCount] = [solver.errorCount - errors, solver.limitCount - limits];
    [errors, limits] = [solver.errorCount, solver.limitCount];
    return {
      answers,
      output: withFlagsInResponses(output),
      errorOutput: errorOutput && withFlagsInResponses(errorOutput),
      errorCount,
      limitCount,
      diagnostics: diagnostics.map((note) => `${input.name}:${withFlagNames(note)}`),
    };
  };
  let isEmpty = true;
  for await (const text of input.text) {
    isEmpty &&= text.trim() === "";
    for (const piece of cutAfterChecks(text)) {
      yield resultOf(solver.write(piece));
      if (solver.exited) return;
    }
  }
  yield resultOf(isEmpty ? { answers: [], output: "", diagnostics: ["1:1: the script is empty"] } : solver.end());
}

function withFlagsInResponses(responses: string): string {
  return responses.replace(/^\((error|:reason-unknown) .*/gm, withFlagNames);
}

/** A solver answers a whole piece at once. With these cuts no answer waits for a later check. Any cut is harmless. */
function* cutAfterChecks(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const check = text.indexOf("(check-sat", start + 1);
    const end = check < 0 ? text.length : check;
    yield text.slice(start, end);
    start = end;
  }
}

/** Runs a script to its end. A failure is part of the result. */
export async function gatherScript(input: Input, options: SolverOptions): Promise<ScriptResult> {
  const whole = { answers: [] as Answer[], output: "", diagnostics: [] as string[], errorCount: 0, limitCount: 0 };
  try {
    for await (const { answers, output, errorOutput = "", diagnostics, errorCount, limitCount } of runScript(
      input,
      options,
    )) {
      for (const answer of answers) whole.answers.push(answer);
      for (const diagnostic of diagnostics) whole.diagnostics.push(diagnostic);
      whole.errorCount += errorCount;
      whole.limitCount += limitCount;
      checkStringLength(whole.output.length + output.length + errorOutput.length);
      whole.output += output + errorOutput;
    }
    return whole;
  } catch (error) {
    return { ...whole, failure: failureOf(error) };
  }
}

/** Runs one file of many. */
export function gatherFile(path: string, { solver, encoding, directory }: ScriptSettings): Promise<ScriptResult> {
  return gatherScript(openFile(path, encoding, directory), solver);
}

/** The exit status once `result` is added to what gave `status`. Bad input outranks the `unknown` it may cause. */
export function statusAfter(status: Status, { answers, errorCount, limitCount, failure }: ScriptResult): Status {
  if (status === Status.badInput || errorCount > limitCount) return Status.badInput;
  if (failure !== undefined) return statusOf(failure);
  return limitCount > 0 || answers.includes("unknown") ? Status.undecided : status;
}
