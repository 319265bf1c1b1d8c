import { optionsOf, requireString, wrongArgument } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { formatSource, type Source } from "../dialects/registry.js";
import { applyOperation } from "../transforms/apply.js";
import { type Chain, operationOf, replacingOf } from "../transforms/operation.js";
import { findDifference, type TransformDifference } from "../transforms/questions/compare.js";
import { type Collision, findCollision } from "../transforms/questions/find-collision.js";
import { type Example, findInput } from "../transforms/questions/find-input.js";
import type { Texts } from "../transforms/questions/question.js";
import { blaming } from "../transforms/refusal.js";
import type { Replacer, TransformStep } from "../transforms/step.js";
import { Language, type Pattern } from "./language.js";

/** Limits, and the inputs that a question about a transform ranges over. */
export interface TransformOptions extends Limits {
  /** Only the texts that this pattern accepts count as inputs. By default all do. */
  readonly input?: Pattern;
}

/** Whether two transforms give the same output for every input, and if not, where they differ. */
export type TransformComparison = { relation: "same" } | TransformDifference;

/** An immutable function from strings to strings: a chain of replacements. Each method that adds a step gives a new one. */
export class Transform {
  /** @internal */
  readonly chain: Chain;

  private constructor(chain: Chain) {
    this.chain = chain;
  }

  /** @internal A step that is invalid throws a `PatternError`, and one whose meaning is not known a `StepRefusal`. */
  static of(steps: readonly TransformStep[]): Transform {
    return new Transform(steps.map((step, index) => blaming(step, index, () => operationOf(step))));
  }

  /** Replaces the first match, or every match of a pattern with the `g` flag. A string is a plain text to find. */
  replace(pattern: string | Source, replacement: string | Replacer): Transform {
    return this.#then({ kind: "replace", pattern, replacement });
  }

  /** Replaces every match. As with `String`, a JavaScript pattern must have the `g` flag. */
  replaceAll(pattern: string | Source, replacement: string | Replacer): Transform {
    const next = this.#then({ kind: "replace", pattern, replacement, count: Infinity });
    const last = next.chain[this.chain.length];
    const isGlobal = typeof pattern === "string" || (last.kind === "replace" && last.tree.global);
    if (isGlobal || !replacingOf(last.dialect).needsGlobalFlag) return next;
    throw new ArgumentError(`replaceAll needs a pattern with the g flag, not ${formatSource(pattern)}`);
  }

  /** Removes white space from both ends, as `String` does. */
  trim(): Transform {
    return this.#then({ kind: "trim", side: "both" });
  }

  /** Removes white space from the start. */
  trimStart(): Transform {
    return this.#then({ kind: "trim", side: "start" });
  }

  /** Removes white space from the end. */
  trimEnd(): Transform {
    return this.#then({ kind: "trim", side: "end" });
  }

  /** Maps to lower case as `String` does, by Unicode 17.0. So `İ` becomes two characters, and a final `Σ` becomes `ς`. */
  toLowerCase(): Transform {
    return this.#then({ kind: "case", to: "lower" });
  }

  /** Maps to upper case as `String` does, by Unicode 17.0. So `ß` becomes `SS`. */
  toUpperCase(): Transform {
    return this.#then({ kind: "case", to: "upper" });
  }

  /** The steps of this transform, and then those of `next`. */
  pipe(next: Transform): Transform {
    return new Transform([...this.chain, ...requireTransform("next", next).chain]);
  }

  /** The output for a text. Throws a `LimitError` if it would be too long. */
  apply(text: string, limits?: Limits): string {
    const budget = new Budget(optionsOf(limits));
    return this.chain.reduce(
      (input, operation) => applyOperation(operation, input, budget),
      requireString("text", text),
    );
  }

  /** A short input whose output the pattern accepts. `undefined` is a proof that there is none. */
  findInput(output: Pattern, options?: TransformOptions): Example | undefined {
    return findInput(this.chain, textsOf(output), ...settingsOf(options));
  }

  /** Two short inputs that have one output. `undefined` is a proof that the transform can be undone. */
  findCollision(options?: TransformOptions): Collision | undefined {
    return findCollision(this.chain, ...settingsOf(options));
  }

  /** @internal The text after each step. */
  trace(text: string, limits?: Limits): string[] {
    const budget = new Budget(limits);
    const texts = [text];
    for (const operation of this.chain) {
      texts.push(applyOperation(operation, texts[texts.length - 1], budget));
      budget.addStates(texts[texts.length - 1].length >> 7);
    }
    return texts.slice(1);
  }

  #then(step: TransformStep): Transform {
    return new Transform([...this.chain, blaming(step, this.chain.length, () => operationOf(step))]);
  }
}

/** The transform that leaves a text as it is, to which steps are added. */
export function transform(): Transform {
  return Transform.of([]);
}

/** Proves that two transforms give the same output for every input, or else gives a short input on which they do not. */
export function compareTransforms(left: Transform, right: Transform, options?: TransformOptions): TransformComparison {
  const [first, second] = [requireTransform("left", left), requireTransform("right", right)];
  return findDifference(first.chain, second.chain, ...settingsOf(options)) ?? { relation: "same" };
}

function settingsOf(options: TransformOptions | undefined): [inputs: Texts | undefined, budget: Budget] {
  const { input, ...limits } = optionsOf(options);
  return [input === undefined ? undefined : textsOf(input), new Budget(limits)];
}

function textsOf(pattern: Pattern): Texts {
  const language = Language.from(pattern);
  return {
    get expression() {
      return language.expression;
    },
    alphabet: language.domain.alphabet,
    has: (text, budget) => language.matches(text, budget.remainder),
  };
}

function requireTransform(name: string, value: Transform): Transform {
  if (value instanceof Transform) return value;
  throw wrongArgument(name, "a Transform", value);
}
