import { Budget, type Limits } from "../../core/limits.js";
import type { Scanner } from "../../smt/script/scanner.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { TermReader } from "../../smt/script/term-reader.js";
import type { Solution } from "../reduction/optimization.js";
import { Statistics } from "../statistics.js";
import { AssertionStack } from "./assertion-stack.js";
import type { Note, Transcript } from "./transcript.js";

/** How a script is run. The limits apply to each `check-sat`, `get-model` and `get-value`. */
export interface SolverOptions extends Limits {
  /** Evaluates the assertions under the model of each `sat`. A failure is an error, and the answer is then `unknown`. */
  readonly checkModels?: boolean;
}

/** A named assertion or an assumption, which may be in an unsat core, and how it is printed there. */
export interface Suspect {
  readonly term: ScriptTerm;
  readonly written: string;
}

/** An `unsat`. Its core is found when it is first asked for. */
export interface Refutation {
  readonly answer: "unsat";
  readonly assumptions: readonly Suspect[];
  readonly premises: readonly ScriptTerm[];
  core?: readonly Suspect[];
}

/** What the latest `check-sat` found. */
export type Outcome =
  | { readonly answer: "sat"; readonly solution: Solution }
  | Refutation
  | { readonly answer: "unknown"; readonly note: Note; readonly solution?: Solution };

/** All that commands change, and that `reset` discards. */
export class Session {
  readonly options: SolverOptions;
  readonly stack: AssertionStack;
  /** The options that the script has set, as it wrote their values. */
  readonly settings: Map<string, string> = new Map();
  readonly statistics: Statistics = new Statistics();
  /** `undefined` before the first check, and once the assertions have changed. */
  outcome: Outcome | undefined;

  constructor(options: SolverOptions) {
    this.options = options;
    this.stack = new AssertionStack(options.maxStates);
  }

  /** Whether the script has sent its responses to standard error. */
  get isDiverted(): boolean {
    return this.settings.get(":regular-output-channel") === '"stderr"';
  }

  /** The budget of one command. A script's `:timeout` may lower the caller's limit, and never raises it. */
  newBudget(): Budget {
    const budget = new Budget(this.options);
    const timeoutMs = Number(this.settings.get(":timeout"));
    return timeoutMs > 0 && timeoutMs < budget.timeoutMs ? new Budget({ ...this.options, timeoutMs }) : budget;
  }
}

/** A command that has been read as far as its name. */
export interface Command {
  readonly session: Session;
  readonly scanner: Scanner;
  readonly reader: TermReader;
  readonly transcript: Transcript;
  /** The offset of its `(`. */
  readonly start: number;
}

/**
 * Reads the rest of a command, its `)` included, and only then runs it. Returns the response, or `undefined` for
 * `success`.
 */
export type Handler = (command: Command) => string | undefined;
