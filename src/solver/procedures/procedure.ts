import type { Value } from "../../smt/script/operations.js";
import type { Result } from "../result.js";
import type { Expr } from "../rewriting/expr.js";
import type { Problem } from "./problem.js";

/** Values for a problem's variables. One that is left out keeps whatever value the search had for it. */
export type Solution = ReadonlyMap<Expr, Value>;

/** What a procedure makes of a problem. The premises of an `unsat` are among `problem.literals`. */
export type ProblemResult = Result<Solution, Expr>;

/** A way to decide some conjunctions of constraints. */
export interface Procedure {
  /** What statistics count it as. */
  readonly name: string;
  /**
   * An `unsat` is trusted. A solution is evaluated first, so a procedure may ignore what it does not understand.
   *
   * It must charge `problem.store.budget`, and need not end: it is stopped when its turn is over, and later started
   * again with a longer one.
   */
  decide(problem: Problem): ProblemResult;
}
