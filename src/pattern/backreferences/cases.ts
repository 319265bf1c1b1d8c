import { type Expression, NOTHING, union } from "../../engine/expression.js";
import type { Allowance } from "../allowance.js";

/** The matches of a part that have something in common, such as the text that they read. */
export interface Case<Label> {
  readonly label: Label;
  readonly expression: Expression;
}

/** Collects cases, and joins those whose labels have the same key. */
export class Cases<Label> {
  readonly #byKey = new Map<string, { label: Label; choices: Expression[] }>();
  readonly #keyOf: (label: Label) => string;
  readonly #allowance: Allowance;

  constructor(keyOf: (label: Label) => string, allowance: Allowance) {
    this.#keyOf = keyOf;
    this.#allowance = allowance;
  }

  /** Adds the matches of `expression` to the case of `label`. */
  add(label: Label, expression: Expression): void {
    if (expression === NOTHING) return;
    const key = this.#keyOf(label);
    this.#allowance.spend(1 + key.length / 32);
    const known = this.#byKey.get(key);
    if (known) known.choices.push(expression);
    else this.#byKey.set(key, { label, choices: [expression] });
    this.#allowance.checkCases(this.#byKey.size);
  }

  /** The cases so far. */
  toArray(): Case<Label>[] {
    return Array.from(this.#byKey.values(), ({ label, choices }) => ({ label, expression: union(choices) }));
  }
}
