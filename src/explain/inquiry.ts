import { type ErrorData, errorDataOf } from "../core/error-data.js";
import { LimitError, UnsupportedError } from "../core/errors.js";

/** Asks questions that may go undecided, and keeps the first reason. */
export class Inquiry {
  error: ErrorData | undefined;

  /** The answer, or `undefined` if the question is unsupported or reaches a limit. */
  ask<Answer>(question: () => Answer): Answer | undefined {
    try {
      return question();
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof UnsupportedError)) throw error;
      this.error ??= errorDataOf(error);
      return undefined;
    }
  }
}
