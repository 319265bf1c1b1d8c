import { wrongArgument } from "./arguments.js";
import { LimitError } from "./errors.js";

/** Bounds on the work of one call. Reaching one throws a `LimitError`. `Infinity` lifts a bound. */
export interface Limits {
  /** Wall-clock milliseconds. The default is 10,000. */
  readonly timeoutMs?: number;
  /** How many states and terms may be built, which bounds memory. The default is 1,000,000. */
  readonly maxStates?: number;
}

/** The limits of a call that sets none. */
export const DEFAULT_LIMITS: Required<Limits> = { timeoutMs: 10_000, maxStates: 1_000_000 };

/** The longest string, in characters, that is ever built as a witness, a sample, a model or printed output. */
export const MAX_STRING_LENGTH = 20_000_000;

/** Steps of work between two looks at the clock. */
const STEPS_PER_CHECK = 4096;

function requirePositive(name: keyof Limits, value: number | undefined): number {
  if (value === undefined) return DEFAULT_LIMITS[name];
  if (typeof value === "number" && value > 0) return value;
  throw wrongArgument(name, "a number above 0", value);
}

/** Throws a `LimitError` if a string of this many characters is too long to build. */
export function checkStringLength(length: number): void {
  if (length <= MAX_STRING_LENGTH) return;
  const reason = `the result would be longer than the limit of ${MAX_STRING_LENGTH} characters`;
  throw new LimitError(reason, "stringLength", MAX_STRING_LENGTH);
}

/** What is left of one call's `Limits`. The clock starts when it is made. */
export class Budget {
  readonly timeoutMs: number;
  readonly maxStates: number;
  /** The states charged so far. */
  states = 0;
  #deadline: number;
  #stepsToCheck = STEPS_PER_CHECK;

  constructor(limits?: Limits) {
    this.timeoutMs = requirePositive("timeoutMs", limits?.timeoutMs);
    this.maxStates = requirePositive("maxStates", limits?.maxStates);
    this.#deadline = performance.now() + this.timeoutMs;
  }

  /** Charges for time. A step is some tens of nanoseconds, and every loop that can run long must call this. */
  tick(steps = 1): void {
    this.#stepsToCheck -= steps;
    if (this.#stepsToCheck < 0) this.#checkClock();
  }

  /** Charges for memory that stays in use, and for the time to fill it. A state stands for about 200 bytes. */
  addStates(count = 1): void {
    this.states += count;
    if (this.states > this.maxStates) {
      throw new LimitError(
        `the limit of ${this.maxStates} states was reached`,
        "maxStates",
        this.maxStates,
        "maxStates",
      );
    }
    this.tick(count);
  }

  /** Gives the whole time limit anew, for a call that yields its results one by one. */
  restartClock(): void {
    this.#deadline = performance.now() + this.timeoutMs;
  }

  /** Limits for a step that has a store of its own, and must end by the same deadline. */
  get remainder(): Limits {
    return { timeoutMs: Math.max(Number.MIN_VALUE, this.#deadline - performance.now()), maxStates: this.maxStates };
  }

  /** The larger of the shares of time and of states that are spent, from 0 to 1. */
  get shareUsed(): number {
    const timeShare = this.timeoutMs === Infinity ? 0 : 1 - (this.#deadline - performance.now()) / this.timeoutMs;
    return Math.max(timeShare, this.states / this.maxStates);
  }

  #checkClock(): void {
    this.#stepsToCheck = STEPS_PER_CHECK;
    if (performance.now() <= this.#deadline) return;
    throw new LimitError(
      `the time limit of ${this.timeoutMs} ms was reached`,
      "timeoutMs",
      this.timeoutMs,
      "timeoutMs",
    );
  }
}
