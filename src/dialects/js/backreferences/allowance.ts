import type { AST } from "@eslint-community/regexpp";
import { UnsupportedError } from "../../../core/errors.js";
import { spanOf } from "../../../core/span.js";

/** How many strings a group may hold, and how many combinations of them may be in use at one place. */
const MAX_CASES = 1024;
/** How many nodes, roughly, may be made in writing out all the backreferences of a pattern. */
const MAX_WORK = 250_000;

const REFUSALS = {
  BackreferenceTooWide: {
    reason: `what this backreference refers to can take more than ${MAX_CASES} values, alone or with other groups`,
    advice:
      "Narrow the group to a few strings, as in ([\"']) or (={1,8}). Or put the group's own pattern in place of the backreference, which loosens the pattern.",
  },
  BackreferenceTooLarge: {
    reason: "writing out each string that this backreference can stand for makes the pattern too large",
    advice: "Narrow the groups that are referred to, or split the pattern.",
  },
  BackreferenceIntoLookaround: {
    reason: "this backreference reads a capture that depends on the order in which a lookaround tries its choices",
    advice: "Move the group out of the lookaround, or give it a fixed place and length there.",
  },
} as const;

/** Bounds the work of writing out backreferences, and keeps track of the one to blame for a refusal. */
export class Allowance {
  readonly #source: string;
  #blamed: AST.Backreference;
  #spent = 0;

  constructor(source: string, first: AST.Backreference) {
    this.#source = source;
    this.#blamed = first;
  }

  /** Lays the work that follows to `reference`. */
  blame(reference: AST.Backreference): void {
    this.#blamed = reference;
  }

  /** Charges for work, in nodes. */
  spend(work: number): void {
    this.#spent += work;
    if (this.#spent > MAX_WORK) this.refuse("BackreferenceTooLarge");
  }

  /** Refuses if there are too many cases to tell apart. */
  checkCases(count: number): void {
    if (count > MAX_CASES) this.refuse("BackreferenceTooWide");
  }

  /** Throws an `UnsupportedError` that points at the blamed reference. */
  refuse(kind: keyof typeof REFUSALS): never {
    const span = spanOf(this.#source, this.#blamed.start, this.#blamed.end);
    throw new UnsupportedError({ kind, ...REFUSALS[kind], source: this.#source, span });
  }
}
