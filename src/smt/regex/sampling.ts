import { requireBound, requireCount } from "../../core/arguments.js";
import type { Limits } from "../../core/limits.js";
import type { LengthWindow } from "../../engine/domain.js";

/** Which words to draw. */
export interface SampleOptions extends Limits {
  /** One seed gives the same words on every host. Without one they differ from call to call. */
  readonly seed?: number;
  /** The least length. The default is 0. */
  readonly minLength?: number;
  /** The greatest length. By default, words are long enough to show each part of the language, and little longer. */
  readonly maxLength?: number;
}

/** The lengths that `options` allow. Throws an `ArgumentError` if a bound is no count. */
export function lengthsOf(options: SampleOptions | undefined): LengthWindow {
  return {
    minLength: requireCount("minLength", options?.minLength ?? 0),
    maxLength: requireBound("maxLength", options?.maxLength),
  };
}
