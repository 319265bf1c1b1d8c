import { LimitError } from "./errors.js";
import { Budget, type Limits } from "./limits.js";

/** What a child may spend, beside the time of its parent. */
export interface Share {
  /** States of its own, counted from none. Without this, it counts on from its parent's. */
  readonly states?: number;
  /** Steps of work, which unlike a time are the same on every run. */
  readonly steps?: number;
}

/** How work within a share ended: with its value, or at the limit that is named. */
export type Attempt<Value> =
  { readonly isDone: true; readonly value: Value } | { readonly isDone: false; readonly limit: string };

/**
 * A share of a budget, for work that a call can do without. It runs on its parent's clock, and the states that it charges
 * are free again once it is dropped.
 */
export class ChildBudget extends Budget {
  /** The steps charged so far. */
  steps = 0;
  readonly #parent: Budget;
  #maxSteps: number;
  #isCancelled = false;

  constructor(parent: Budget, { states, steps = Infinity }: Share = {}) {
    const left = parent.maxStates - parent.states;
    super({ maxStates: states === undefined ? parent.maxStates : Math.max(1, Math.min(states, left)) });
    if (states === undefined) this.states = parent.states;
    this.#parent = parent;
    this.#maxSteps = steps;
  }

  override get remainder(): Limits {
    return { timeoutMs: this.#parent.remainder.timeoutMs, maxStates: this.maxStates };
  }

  override get shareUsed(): number {
    return Math.max(this.#parent.shareUsed, this.states / this.maxStates);
  }

  override tick(steps = 1): void {
    this.steps += steps;
    if (this.steps > this.#maxSteps)
      throw this.#isCancelled ? new ShareError(this, "cancelled", 0) : new ShareError(this, "steps", this.#maxSteps);
    this.#parent.tick(steps);
  }

  /** Ends all work that is charged to this budget, or to a child of it, at its next step. */
  cancel(): void {
    this.#isCancelled = true;
    this.#maxSteps = -Infinity;
  }

  /**
   * Runs work for at most so many more steps, and names the limit if one ends it. The time limit, and the steps of an
   * ancestor, end more than this attempt, so their errors pass through.
   */
  attempt<Value>(work: (budget: this) => Value, steps = Infinity): Attempt<Value> {
    try {
      return this.withinSteps(work, steps);
    } catch (error) {
      if (!(error instanceof LimitError) || error instanceof ShareError || error.limit === "timeoutMs") throw error;
      return { isDone: false, limit: error.limit };
    }
  }

  /** Like `attempt`, for work that is needed sooner or later: the error of a limit on memory passes through too. */
  withinSteps<Value>(work: (budget: this) => Value, steps: number): Attempt<Value> {
    const maxSteps = this.#maxSteps;
    this.#maxSteps = Math.min(maxSteps, this.steps + steps);
    try {
      return { isDone: true, value: work(this) };
    } catch (error) {
      if (error instanceof ShareError && error.budget === this) return { isDone: false, limit: error.limit };
      throw error;
    } finally {
      if (!this.#isCancelled) this.#maxSteps = maxSteps;
    }
  }
}

/** Knows its budget, so that an attempt inside another does not take the outer one's end for its own. */
class ShareError extends LimitError {
  readonly budget: ChildBudget;

  constructor(budget: ChildBudget, limit: "steps" | "cancelled", value: number) {
    super(limit === "steps" ? `the limit of ${value} steps was reached` : "the work was cancelled", limit, value);
    this.budget = budget;
  }
}

/** The result of work that a call can do without, or `undefined` if it needs more than its share. */
export function withinShare<Value>(budget: Budget, share: Share, work: (trial: Budget) => Value): Value | undefined {
  const attempt = new ChildBudget(budget, share).attempt(work);
  return attempt.isDone ? attempt.value : undefined;
}

/** `withinShare`, for a share of so many states. */
export function withinStates<Value>(budget: Budget, states: number, work: (trial: Budget) => Value): Value | undefined {
  return withinShare(budget, { states }, work);
}
