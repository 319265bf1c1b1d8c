import { ReglangError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { Transform } from "../language/transform.js";
import type { TransformStep } from "../transforms/step.js";

/** A chain of replacements, and what the code around it shows of its purpose. */
export interface Chain {
  readonly steps: readonly TransformStep[];
  /** The names of the function around it and of what it is assigned to. */
  readonly label: string;
  /** A loop or a recursion may run it until nothing changes. */
  readonly isRepeated: boolean;
}

/** The chain that is being linted. A question that has no answer within the limits gives `undefined`. */
export class ChainSubject {
  readonly chain: Chain;
  readonly #clock: Budget;
  readonly #transforms = new Map<string, Transform | undefined>();

  constructor(chain: Chain, limits: Limits) {
    this.chain = chain;
    this.#clock = new Budget(limits);
  }

  /** The answer to a question, which shares the time with the others. */
  attempt<Answer>(question: (limits: Limits) => Answer): Answer | undefined {
    try {
      this.#clock.tick(Number.MAX_SAFE_INTEGER);
      return question(this.#clock.remainder);
    } catch (error) {
      if (error instanceof ReglangError) return undefined;
      throw error;
    }
  }

  /** The steps from one index up to another, unless one of them is invalid. */
  transform(from = 0, to = this.chain.steps.length): Transform | undefined {
    return remember(this.#transforms, `${from} ${to}`, () =>
      this.attempt(() => Transform.of(this.chain.steps.slice(from, to))),
    );
  }

  /** What one step makes of a text. */
  applyStep(index: number, text: string): string | undefined {
    return this.attempt((limits) => this.transform(index, index + 1)?.apply(text, limits));
  }

  /** The text after each step. */
  trace(text: string): string[] | undefined {
    return this.attempt((limits) => this.transform()?.trace(text, limits));
  }
}
