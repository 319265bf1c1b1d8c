import { ChildBudget } from "../../core/child-budget.js";
import type { Budget } from "../../core/limits.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { Assignment } from "../assignment.js";
import { Model } from "../model.js";

const MAX_MODELS = 4;
/** Trying a model may take this many steps, and more for each assertion. It may have strings that are too long to build. */
const STEPS = 100_000;
const STEPS_PER_ASSERTION = 1000;

/**
 * The solutions of the latest checks. A program that explores paths asks mostly about small changes, which the last
 * solution often survives, and to evaluate is much cheaper than to solve.
 */
export class RecentModels {
  readonly #solutions: Assignment[] = [];

  /** Keeps a solution, which must not change later. */
  add(solution: Assignment): void {
    this.#solutions.length = Math.min(this.#solutions.unshift(solution), MAX_MODELS);
  }

  /** Values for the variables of some assertions, from a solution under which they all hold. */
  find(assertions: readonly ScriptTerm[], variables: readonly ScriptTerm[], budget: Budget): Assignment | undefined {
    const steps = STEPS + STEPS_PER_ASSERTION * assertions.length;
    for (const solution of this.#solutions) {
      if (!variables.some((variable) => solution.has(variable))) continue;
      const attempt = new ChildBudget(budget).attempt((share) => {
        const model = new Model(solution, share);
        // The latest assertions are the likeliest to fail.
        if (assertions.findLast((assertion) => model.evaluate(assertion) !== true)) return undefined;
        // A definition may hold a variable that has gone, or that another group now owns. So values are copied.
        const values = new Assignment();
        for (const variable of variables) {
          const table = solution.functions.get(variable);
          if (table !== undefined) values.functions.set(variable, table);
          else if (solution.has(variable) && !values.set(variable, model.evaluate(variable))) return undefined;
        }
        return values;
      }, steps);
      if (attempt.isDone && attempt.value !== undefined) return attempt.value;
    }
    return undefined;
  }
}
