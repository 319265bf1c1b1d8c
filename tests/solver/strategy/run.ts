import { vi } from "vitest";
import { ChildBudget } from "../../../src/core/child-budget.js";
import { Budget } from "../../../src/core/limits.js";
import { Decider } from "../../../src/solver/decide.js";
import { solve } from "../../../src/solver/index.js";
import { Statistics } from "../../../src/solver/statistics.js";

/** The assertions of a script without a check, as the solver's core is given them. */
export function assertionsOf(script: string) {
  const spy = vi.spyOn(Decider.prototype, "decide").mockImplementation((premises) => ({ answer: "unsat", premises }));
  try {
    const { output } = solve(`${script.replace("(check-sat)", "")} (check-sat)`);
    if (output !== "unsat\n") throw new Error(output);
    return [...spy.mock.calls[0][0]];
  } finally {
    spy.mockRestore();
  }
}

/** What a strategy makes of some assertions in so many steps. */
export function decideBy(strategy, assertions, steps: number, statistics = new Statistics()) {
  const budget = new ChildBudget(new Budget({ timeoutMs: Infinity }));
  const attempt = budget.attempt(() => new Decider(statistics, budget, strategy).decide(assertions), steps);
  return attempt.isDone ? attempt.value : { answer: "unknown" };
}
