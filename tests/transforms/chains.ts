// Random chains, and the checks that hold each answer against running the chain on all short texts.
import { expect } from "vitest";
import { UnsupportedError } from "../../src/core/errors.js";
import type { Random } from "../../src/core/random.js";
import { compareTransforms, type Transform } from "../../src/language/transform.js";

/** A transform, and what the real engine gives for each text of a list. */
export interface Subject {
  readonly name: string;
  readonly transform: Transform;
  readonly outputs: readonly string[];
}

/** Draws a pattern in the syntax that JavaScript and Python share. */
export function patternOver(random: Random, atoms: readonly string[], depth = 2): string {
  const pick = (items: readonly string[]) => items[random.below(items.length)];
  const inner = () => patternOver(random, atoms, depth - 1);
  const quantifier = () => pick(["", "", "*", "+", "?", "*?", "+?", "{2}"]);
  const piece = () => {
    const roll = random.below(depth === 0 ? 6 : 11);
    if (roll < 5) return pick(atoms) + quantifier();
    if (roll < 6) return pick(["^", "$", "\\b", `(?=${pick(atoms)})`, `(?!${pick(atoms)})`, `(?<!${pick(atoms)})`]);
    return roll < 9 ? `(${inner()})${quantifier()}` : `(${inner()}|${random.below(3) ? inner() : ""})`;
  };
  return piece() + (random.below(2) ? piece() : "");
}

/** Counts the answers of each kind, so that a test can tell that it saw them all. */
export class Answers {
  witnesses = 0;
  proofs = 0;
  refusals = 0;
  readonly #texts: readonly string[];

  /** The texts are in order of length. */
  constructor(texts: readonly string[]) {
    this.#texts = texts;
  }

  checkApply({ name, transform, outputs }: Subject): void {
    const wrong = this.#texts.find((text, at) => transform.apply(text) !== outputs[at]);
    expect(wrong, name).toBeUndefined();
  }

  checkInput({ name, transform, outputs }: Subject, goal: RegExp, input?: RegExp): void {
    const known = this.#texts.find((text, at) => goal.test(outputs[at]) && (input?.test(text) ?? true));
    this.#check(
      `${name} to ${goal} from ${input}`,
      known,
      () => transform.findInput(goal, { input }),
      (found) => {
        const isShort = known === undefined || [...found.input].length <= known.length;
        return isShort && goal.test(found.output) && (input?.test(found.input) ?? true);
      },
    );
  }

  checkCollision({ name, transform, outputs }: Subject, input?: RegExp): void {
    const seen = new Set<string>();
    const known = this.#texts.find(
      (text, at) => (input?.test(text) ?? true) && seen.size === seen.add(outputs[at]).size,
    );
    this.#check(
      `collision of ${name} from ${input}`,
      known,
      () => transform.findCollision({ input }),
      ({ inputs, output }) =>
        inputs[0] !== inputs[1] &&
        inputs.every((text) => transform.apply(text) === output && (input?.test(text) ?? true)),
    );
  }

  checkComparison(left: Subject, right: Subject, input?: RegExp): void {
    const known = this.#texts.find((text, at) => left.outputs[at] !== right.outputs[at] && (input?.test(text) ?? true));
    const ask = () => {
      const comparison = compareTransforms(left.transform, right.transform, { input });
      return comparison.relation === "same" ? undefined : comparison;
    };
    this.#check(
      `${left.name} against ${right.name} from ${input}`,
      known,
      ask,
      (found) =>
        found.left !== found.right &&
        found.left === left.transform.apply(found.input) &&
        found.right === right.transform.apply(found.input),
    );
  }

  #check<Witness>(
    name: string,
    known: string | undefined,
    ask: () => Witness | undefined,
    holds: (witness: Witness) => boolean,
  ): void {
    try {
      const witness = ask();
      if (witness) expect(holds(witness), `${name}: ${JSON.stringify(witness)}`).toBe(true);
      else expect(known, name).toBeUndefined();
      this[witness ? "witnesses" : "proofs"]++;
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw new Error(name, { cause: error });
      this.refusals++;
    }
  }

  /** Both kinds of answer were common, and refusals rare. */
  expectVariety(): void {
    const total = this.witnesses + this.proofs + this.refusals;
    expect(Math.min(this.witnesses, this.proofs)).toBeGreaterThan(total / 8);
    expect(this.refusals).toBeLessThan(total / 8);
  }
}
