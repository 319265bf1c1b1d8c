import { Solver, type SolverOptions } from "../../src/solver/index.js";

const DECLARATIONS =
  "(declare-const x String)(declare-const y String)(declare-const z String)(declare-const p Bool)(declare-const q Bool)";

/** Runs commands from line 2 on, with models checked, and with the strings x, y, z and the Booleans p, q declared. */
export function run(commands: string, options?: SolverOptions) {
  return new Solver({ ...options, checkModels: true }).end(`${DECLARATIONS}\n${commands}`);
}

/** All that the commands and a `check-sat` print, so that an error cannot go unseen. */
export function answerOf(commands: string, options?: SolverOptions): string {
  return run(`${commands}\n(check-sat)`, options).output.trimEnd();
}
