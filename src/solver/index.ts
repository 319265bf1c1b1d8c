export type { Limits } from "../core/limits.js";
export type { SolverOptions } from "./commands/session.js";
export type { Answer } from "./commands/transcript.js";
export { Constraints, type SortName } from "./constraints/constraints.js";
export type { CheckResult, ConstraintModel } from "./constraints/results.js";
export type {
  BooleanOperand,
  BooleanTerm,
  IntegerOperand,
  IntegerTerm,
  RegexTerm,
  StringOperand,
  StringTerm,
} from "./constraints/terms.js";
export { type SolveResult, Solver, type SolverResponse, solve } from "./solver.js";
