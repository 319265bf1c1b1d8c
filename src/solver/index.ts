export type { Limits } from "../core/limits.js";
export type { SolverOptions } from "./commands/session.js";
export type { Answer } from "./commands/transcript.js";
export { type SolveResult, Solver, type SolverResponse, solve } from "./solver.js";
