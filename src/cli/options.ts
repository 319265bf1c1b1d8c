import type { Limits } from "../core/limits.js";
import type { InputDialect } from "../input/pattern.js";

/** The options of every command. */
export interface CommonOptions {
  readonly json?: boolean;
  /** In seconds. */
  readonly timeout?: number;
  readonly maxStates?: number;
}

/** The options of the commands that read patterns. */
export interface PatternOptions extends CommonOptions {
  readonly dialect?: readonly InputDialect[];
  readonly whole?: boolean;
  readonly nestLimit?: number;
}

/** A window of lengths, in code points. */
export interface LengthOptions {
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** The options of the commands that take the strings which match some patterns and not others. */
export interface SelectionOptions extends PatternOptions, LengthOptions {
  readonly not?: readonly string[];
}

/** The library's form of `--timeout` and `--max-states`. */
export function limitsOf({ timeout, maxStates }: CommonOptions): Limits {
  // Without the rounding, a message would call 1.1 seconds 1100.0000000000002 ms.
  return { timeoutMs: timeout && Number((timeout * 1000).toPrecision(12)), maxStates };
}
