import { checkStringLength } from "../../core/limits.js";
import { chargeString } from "../../smt/script/operations.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { solved, UNKNOWN } from "../result.js";
import type { Expr } from "../rewriting/expr.js";
import type { Problem, Word } from "./problem.js";
import type { Procedure, Solution } from "./procedure.js";

/**
 * Looks for a solution of word equations in which every variable is a power of one letter. The other letters must then
 * face each other in order, and the runs between them have equal lengths. That is linear arithmetic, so the work does
 * not grow with the solution, which may be exponentially long. It refutes nothing.
 */
export const ONE_LETTER: Procedure = {
  name: "one-letter",
  decide(problem) {
    const symbols = new Set(problem.equations.flatMap(({ left, right }) => [...left, ...right]));
    const unknowns = [...symbols].filter((symbol) => typeof symbol !== "number");
    if (unknowns.some(({ operator }) => operator !== "variable")) return UNKNOWN;
    for (const letter of symbols) {
      const solution = typeof letter === "number" ? solveInPowersOf(problem, letter, unknowns) : undefined;
      if (solution !== undefined) return solved(solution);
    }
    return UNKNOWN;
  },
};

/** A word cut at each letter but one: those letters, and the runs around them. */
function cut(word: Word, letter: number): { marks: number[]; runs: Word[] } {
  const marks: number[] = [];
  const runs: (number | Expr)[][] = [[]];
  for (const symbol of word) {
    if (typeof symbol !== "number" || symbol === letter) runs[marks.length].push(symbol);
    else runs[marks.push(symbol)] = [];
  }
  return { marks, runs };
}

function solveInPowersOf(problem: Problem, letter: number, variables: readonly Expr[]): Solution | undefined {
  const { make, store } = problem;
  const conditions: Expr[] = [];
  for (const equation of problem.equations) {
    store.budget.tick(equation.left.length + equation.right.length);
    const [left, right] = [cut(equation.left, letter), cut(equation.right, letter)];
    if (left.marks.join() !== right.marks.join()) return undefined;
    for (const [i, run] of left.runs.entries())
      conditions.push(make.equal(problem.lengthOf(run), problem.lengthOf(right.runs[i])));
  }
  const lengths = problem.arithmetic();
  for (const condition of conditions) lengths.assert(condition);
  if (!lengths.check()) return undefined;
  const powerFor = (variable: Expr): SmtString => {
    const length = Number(lengths.valueOf(make.length(variable)));
    checkStringLength(length);
    return chargeString(store, SmtString.fromCode(letter).repeat(length));
  };
  return problem.solution(
    variables.map((variable) => [variable, powerFor(variable)]),
    lengths,
  );
}
