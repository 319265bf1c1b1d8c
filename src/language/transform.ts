import { optionsOf, requireString, wrongArgument } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { formatSource, type Source } from "../dialects/registry.js";
import { applyOperation } from "../transforms/apply.js";
import { type Operation, operationOf, replacingOf } from "../transforms/operation.js";
import { blaming } from "../transforms/refusal.js";
import type { Replacer, TransformStep } from "../transforms/step.js";

/** An immutable function from strings to strings: a chain of replacements. Each method that adds a step gives a new one. */
export class Transform {
  /** @internal */
  readonly chain: readonly Operation[];

  private constructor(chain: readonly Operation[]) {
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

function requireTransform(name: string, value: Transform): Transform {
  if (value instanceof Transform) return value;
  throw wrongArgument(name, "a Transform", value);
}
