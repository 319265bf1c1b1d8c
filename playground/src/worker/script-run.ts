import { type Limits, Solver, type SolverResponse } from "reglang/solver";

const GET_MODEL = "(get-model)";

/** Runs a script piece by piece, and can ask for a model in between without moving the places that the solver reports. */
export class ScriptRun {
  readonly #script: string;
  readonly #solver: Solver;
  readonly #lineStarts: number[];
  /** The offsets at which `(get-model)` was slipped in, ascending. */
  readonly #insertions: number[] = [];
  #offset = 0;

  constructor(script: string, limits: Limits) {
    this.#script = script;
    this.#solver = new Solver(limits);
    this.#lineStarts = [0, ...Array.from(script.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  /** Runs the script up to an offset. `hasError` tells an error from an `echo` that looks like one. */
  runTo(end: number): SolverResponse & { readonly hasError: boolean } {
    const errorCount = this.#solver.errorCount;
    const response = onOneChannel(this.#solver.write(this.#script.slice(this.#offset, end)));
    this.#offset = end;
    return { ...response, hasError: this.#solver.errorCount > errorCount };
  }

  /** Ends the script, which is an error if a command is unfinished. */
  end(): SolverResponse & { readonly hasError: boolean } {
    const response = onOneChannel(this.#solver.end());
    return { ...response, hasError: response.output !== "" };
  }

  /** The response to `(get-model)` at this point of the script. */
  model(): string {
    this.#insertions.push(this.#offset);
    return onOneChannel(this.#solver.write(GET_MODEL)).output;
  }

  /** The line of an offset. */
  lineOf(offset: number): number {
    return this.#lineStarts.findLastIndex((start) => start <= offset) + 1;
  }

  /** The offset in the script of the solver's `line:column`. Columns count code points. */
  locate(line: number, column: number): number {
    let offset = this.#lineStarts[line - 1];
    for (let seen = 1; offset < this.#script.length; seen++) {
      if (this.#insertions.includes(offset)) seen += GET_MODEL.length;
      if (seen >= column) break;
      offset += (this.#script.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }
}

/** The page has one place for responses, wherever the script sends them. */
function onOneChannel(response: SolverResponse): SolverResponse {
  return { ...response, output: response.output + (response.errorOutput ?? "") };
}
