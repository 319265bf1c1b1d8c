import type { Budget } from "../core/limits.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import type { Assignment } from "./assignment.js";
import type { Result } from "./result.js";
import type { Statistics } from "./statistics.js";
import type { Formulas } from "./translation/formula.js";
import type { Translator } from "./translation/translator.js";

/** What the steps of a strategy work on. */
export interface Task {
  /** The assertions that are still open. A step may settle some, if they share no variable with the rest. */
  assertions: readonly ScriptTerm[];
  /** The values for those that are settled. */
  readonly assignment: Assignment;
  readonly statistics: Statistics;
  readonly budget: Budget;
  /** The assertions' meanings in the regular fragment. */
  readonly formulas: Formulas;
  readonly translator: Translator;
}

/**
 * Work that yields at the end of each turn, and so cannot be taken for a result while it is unfinished. It yields
 * `"waiting"` if it can do no more until another step has.
 */
export type Turns = Generator<"working" | "waiting", Result<Assignment, ScriptTerm>>;

/** A way to decide the open assertions. It need not end. If it reaches a limit on memory, the other steps go on. */
export interface Method {
  readonly name: string;
  run(task: Task): Turns;
}

/** The steps of a `Budget` in a first turn. Most scripts are decided by then. */
export const FIRST_TURN = 60_000;

/** The steps for each turn. */
export function* turnLengths(first = FIRST_TURN): Generator<number, never> {
  for (let steps = first; ; steps *= 2) yield steps;
}
