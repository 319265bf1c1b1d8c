/**
 * Lets a memoised recursive function run on input of any depth in bounded stack.
 *
 * The function counts its depth. Past `MAX_DEPTH` it throws `Postponed` with the call that it could not make.
 * `withoutOverflow` makes that call on a fresh stack, then starts again, and this time the result is in the memo.
 */
export const MAX_DEPTH = 150;

/** A call that is too deep to make now. Running it must store its result where the interrupted caller will look. */
export class Postponed {
  readonly call: () => unknown;

  constructor(call: () => unknown) {
    this.call = call;
  }
}

/** Runs `task`, and first any calls that it postpones. */
export function withoutOverflow<Result>(task: () => Result): Result {
  const pending: Postponed[] = [];
  for (;;) {
    try {
      for (; pending.length > 0; pending.pop()) pending[pending.length - 1].call();
      return task();
    } catch (thrown) {
      if (!(thrown instanceof Postponed)) throw thrown;
      pending.push(thrown);
    }
  }
}
