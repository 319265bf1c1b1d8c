import { requireString } from "../core/arguments.js";
import { Source } from "../smt/script/source.js";
import { CommandSplitter } from "./commands/command-splitter.js";
import { Interpreter } from "./commands/interpreter.js";
import type { SolverOptions } from "./commands/session.js";
import { type Answer, Transcript } from "./commands/transcript.js";

/** What a script printed. */
export interface SolveResult {
  /** The answer to each `check-sat` and `check-sat-assuming`, in order. */
  readonly answers: Answer[];
  /** What a solver prints, `(error …)` lines included. Each response ends with a line feed. */
  readonly output: string;
}

/** What the commands that one chunk completed have printed. */
export interface SolverResponse extends SolveResult {
  /** The responses, if any, that the script has sent to standard error with `:regular-output-channel`. */
  readonly errorOutput?: string;
  /** Notes for standard error, such as the term behind an `unknown`. Each is one line that starts with `line:column: `. */
  readonly diagnostics: string[];
}

/** The most code units of an unfinished command that are kept while its end is awaited. */
const MAX_COMMAND_LENGTH = 100_000_000;

/**
 * An SMT-LIB solver that takes a script in chunks, cut anywhere, and runs each command as soon as it is complete. A
 * fault in the script is a response, never an exception.
 */
export class Solver {
  readonly #interpreter: Interpreter;
  readonly #splitter = new CommandSplitter();
  #errorCount = 0;
  #limitCount = 0;
  /** The text after the last complete command, and where in the script it starts. */
  #pending = "";
  #place = { line: 1, column: 1 };
  /** What the next chunk may start with that is not part of the script: a byte-order mark, or the rest of a CRLF. */
  #ignorable: string | undefined = "\ufeff";

  /** Throws an `ArgumentError` if a limit is not a number above 0. */
  constructor(options: SolverOptions = {}) {
    this.#interpreter = new Interpreter(options);
  }

  /** How many `(error …)` responses there have been. */
  get errorCount(): number {
    return this.#errorCount;
  }

  /**
   * How many of those report a limit.
   * @internal
   */
  get limitCount(): number {
    return this.#limitCount;
  }

  /** Whether the script is over, by `exit`, by `end` or by an error that stops it. Any further text is ignored. */
  get exited(): boolean {
    return this.#interpreter.exited;
  }

  /** Adds text to the script, and runs the commands that it completes. */
  write(chunk: string): SolverResponse {
    const text = this.#normalize(chunk);
    const transcript = new Transcript();
    if (this.exited) return this.#respond(transcript);
    const cut = this.#splitter.lastBoundary(text);
    if (cut > 0) {
      const source = this.#takePending(text.slice(0, cut));
      this.#interpreter.run(source, transcript);
      this.#place = source.positionOf(source.text.length);
    }
    this.#pending += text.slice(cut);
    if (this.#pending.length > MAX_COMMAND_LENGTH) {
      const reason = `the command is longer than the limit of ${MAX_COMMAND_LENGTH} characters`;
      this.#interpreter.abort({ source: this.#takePending(""), start: 0, reason }, transcript);
    }
    return this.#respond(transcript);
  }

  /** Adds the last text, if there is any, and ends the script. An unfinished command is an error. */
  end(chunk = ""): SolverResponse {
    const transcript = new Transcript();
    this.#interpreter.run(this.#takePending(this.#normalize(chunk)), transcript);
    this.#interpreter.exited = true;
    return this.#respond(transcript);
  }

  #respond(transcript: Transcript): SolverResponse {
    this.#errorCount += transcript.errorCount;
    this.#limitCount += transcript.limitCount;
    return transcript.toResponse();
  }

  #takePending(rest: string): Source {
    const source = new Source(this.#pending + rest, this.#place.line, this.#place.column);
    this.#pending = "";
    return source;
  }

  /** Makes every line end a line feed, so that the way a file was saved changes no literal and no line number. */
  #normalize(chunk: string): string {
    if (requireString("the script", chunk) === "") return chunk;
    const text = chunk[0] === this.#ignorable ? chunk.slice(1) : chunk;
    this.#ignorable = text.endsWith("\r") ? "\n" : undefined;
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}

/** Runs an SMT-LIB script. The limits apply to each `check-sat`, and reaching one answers `unknown`. */
export function solve(script: string, options?: SolverOptions): SolveResult {
  const { answers, output, errorOutput = "" } = new Solver(options).end(requireString("the script", script));
  return { answers, output: output + errorOutput };
}
