import { LimitError } from "./errors.js";
import { Budget } from "./limits.js";

/** Shares the clock of a call's budget, and has states of its own, which are free again when the attempt is over. */
class TrialBudget extends Budget {
  readonly #whole: Budget;

  constructor(whole: Budget, states: number) {
    super({ maxStates: Math.max(1, Math.min(states, whole.maxStates - whole.states)) });
    this.#whole = whole;
  }

  override tick(steps?: number): void {
    this.#whole.tick(steps);
  }
}

/** The result of work that a call can do without, or `undefined` if it needs more than so many states. */
export function withinStates<Result>(
  budget: Budget,
  states: number,
  work: (trial: Budget) => Result,
): Result | undefined {
  try {
    return work(new TrialBudget(budget, states));
  } catch (error) {
    if (error instanceof LimitError && error.limit !== "timeoutMs") return undefined;
    throw error;
  }
}
