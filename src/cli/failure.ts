import { escapeInvisible } from "../core/display.js";
import { type ErrorData, errorDataOf } from "../core/error-data.js";
import { LimitError, ReglangError } from "../core/errors.js";

/** The exit statuses. */
export const Status = { success: 0, negative: 1, badInput: 2, undecided: 3 } as const;
/** An exit status. */
export type Status = (typeof Status)[keyof typeof Status];

/** The arguments do not make a command. */
export class UsageError extends ReglangError {
  override name = "UsageError";
}

/** A file or stream cannot be read or written. The message starts with its name. */
export class FileError extends ReglangError {
  override name = "FileError";
}

/** An error, and the words that say which input it is about. */
export class ErrorInContext extends Error {
  override readonly cause: ReglangError;

  constructor(context: string, cause: ReglangError, hint?: string) {
    super(`${context}: ${cause.message}${hint === undefined ? "" : `\n${hint}`}`);
    this.cause = cause;
  }
}

/** An error as plain data, in the form that `--json` prints. The message is safe to print on a terminal. */
export type Failure = ErrorData;

const FLAGS: ReadonlyMap<string, string> = new Map([
  ["dialect", "--dialect"],
  ["literals", "--literals or --no-literals"],
  ["timeoutMs", "--timeout"],
  ["maxStates", "--max-states"],
  ["nestLimit", "--nest-limit"],
]);

/** Where a message of the library names one of its options, names the flag that sets it. */
export function withFlagNames(message: string): string {
  return message.replace(/\bthe (\w+) option\b/g, (phrase, option) => FLAGS.get(option) ?? phrase);
}

/** What to tell the user about anything thrown. */
export function failureOf(thrown: unknown): Failure {
  const error = thrown instanceof ErrorInContext ? thrown.cause : thrown;
  if (!(error instanceof ReglangError)) {
    return { name: "InternalError", message: `a fault in reglang itself: ${escapeInvisible(String(error))}` };
  }
  return forTerminal({ ...errorDataOf(error), message: (thrown as Error).message });
}

/** An error of the library in the command's words. */
export function forTerminal(error: ErrorData): Failure {
  const lines = error.message.split("\n").map(escapeInvisible);
  // The later lines quote the user's text.
  return { ...error, message: lines.with(0, withFlagNames(lines[0])).join("\n") };
}

/** The exit status of a failure. */
export function statusOf({ name }: Failure): Status {
  return ["LimitError", "UnsupportedError", "InternalError"].includes(name) ? Status.undecided : Status.badInput;
}

/** The answer to a question, or the `LimitError` that it ran into. */
export function withinLimits<Answer>(ask: () => Answer): Answer | LimitError {
  try {
    return ask();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}
