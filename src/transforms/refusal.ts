import { type Diagnostic, UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import type { TransformStep } from "./step.js";

/** Why something cannot be decided, and what to do instead. */
export type Obstacle = Diagnostic & { readonly advice: string };

/** The refusal of a question about a chain, with the step to blame. */
export class StepRefusal extends UnsupportedError {
  /** The step, as the very object that was given. */
  readonly step: TransformStep;
  /** Its place in its chain, from 0. */
  readonly index: number;

  constructor({ kind, reason, source, span, advice }: Obstacle, step: TransformStep, index: number) {
    super({ kind, reason: `step ${index + 1}: ${reason}`, source, span, advice });
    this.step = step;
    this.index = index;
  }
}

/** An error that marks the whole of `source`. */
export function unsupported(kind: string, reason: string, source: string, advice: string): UnsupportedError {
  return new UnsupportedError({ kind, reason, source, span: spanOf(source, 0, source.length), advice });
}

/** The result of work on one step. An `UnsupportedError` is made to name that step. */
export function blaming<Result>(step: TransformStep, index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UnsupportedError ? new StepRefusal(error, step, index) : error;
  }
}
