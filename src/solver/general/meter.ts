import { LimitError } from "../../core/errors.js";
import { Budget, type Limits } from "../../core/limits.js";

/** What a `Meter` gives for work that did not end in its turn. */
export const UNFINISHED = Symbol("unfinished");

/** A budget that counts steps, so that work can be shared out in turns that do not depend on the clock. */
export class Meter extends Budget {
  /** The steps charged so far. */
  steps = 0;
  readonly #whole: Budget;
  #turnEnd = Infinity;

  /** It has the limits of `whole`, and starts from its states. */
  constructor(whole: Budget) {
    super({ maxStates: whole.maxStates });
    this.states = whole.states;
    this.#whole = whole;
  }

  override get remainder(): Limits {
    return this.#whole.remainder;
  }

  override get shareUsed(): number {
    return Math.max(this.#whole.shareUsed, this.states / this.maxStates);
  }

  override tick(steps = 1): void {
    this.steps += steps;
    if (this.steps > this.#turnEnd) throw new LimitError("the turn is over", "turn", this.#turnEnd);
    this.#whole.tick(steps);
  }

  /** Runs work for at most so many steps. */
  within<Result>(steps: number, work: () => Result): Result | typeof UNFINISHED {
    this.#turnEnd = this.steps + steps;
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitError && error.limit === "turn") return UNFINISHED;
      throw error;
    } finally {
      this.#turnEnd = Infinity;
    }
  }

  /** Like `within`, for work that a check can do without. It gives `undefined` on any limit but that on time. */
  takeTurn<Result>(steps: number, work: () => Result): Result | typeof UNFINISHED | undefined {
    try {
      return this.within(steps, work);
    } catch (error) {
      if (error instanceof LimitError && error.limit !== "timeoutMs") return undefined;
      throw error;
    }
  }
}
