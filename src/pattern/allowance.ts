import { UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import type { Extent, PatternNode } from "./tree.js";

/** How many strings a group may hold, and how many combinations of them may be in use at one place. */
const MAX_CASES = 1024;
/** How many nodes, roughly, may be made in expanding all the backreferences and atomic groups of a pattern. */
const MAX_WORK = 250_000;

const REFUSALS = {
  BackreferenceTooWide: {
    reason: `what this backreference refers to can take more than ${MAX_CASES} values, alone or with other groups`,
    advice:
      "Narrow the group to a few strings, as in ([\"']) or (={1,8}). Or put the group's own pattern in place of the backreference, which loosens the pattern.",
  },
  BackreferenceTooLarge: {
    reason: "expanding each string that this backreference can stand for makes the pattern too large",
    advice: "Narrow the groups that are referred to, or split the pattern.",
  },
  BackreferenceIntoLookaround: {
    reason: "this backreference reads a capture that depends on the order in which a lookaround tries its choices",
    advice: "Move the group out of the lookaround, or give it a fixed place and length there.",
  },
  BackreferenceInAtomicGroup: {
    reason: "the first match of this group depends on a group that is both set and read inside it",
    advice:
      "Move the backreference or the condition that reads it out of the group, or make the group an ordinary one.",
  },
  AtomicGroupTooLarge: {
    reason: "expanding which match of this group comes first makes the pattern too large",
    advice: "Lower the counts inside the group, or make the group an ordinary one.",
  },
} as const;

/** The refusal of a question that the bounds on a wide pattern did not settle. `cause` says why it has only bounds. */
export function leftOpen(cause: UnsupportedError): UnsupportedError {
  return new UnsupportedError({ ...cause, reason: `${cause.reason}, and neither a proof nor a witness was found` });
}

/** Bounds the work of expanding backreferences and atomic groups, and keeps track of the one to blame for a refusal. */
export class Allowance {
  readonly #source: string;
  #blamed: Extent & { readonly kind?: PatternNode["kind"] };
  #spent = 0;

  constructor(source: string) {
    this.#source = source;
    this.#blamed = { start: 0, end: source.length };
  }

  /** Lays the work that follows to `node`, unless that is not written in the pattern. */
  blame(node: PatternNode): void {
    if (node.end > node.start) this.#blamed = node;
  }

  /** Gives the whole allowance anew. */
  renew(): void {
    this.#spent = 0;
  }

  /** Charges for work, in nodes. */
  spend(work: number): void {
    this.#spent += work;
    if (this.#spent > MAX_WORK)
      this.refuse(this.#blamed.kind === "atomic" ? "AtomicGroupTooLarge" : "BackreferenceTooLarge");
  }

  /** Refuses if there are too many cases to tell apart. */
  checkCases(count: number): void {
    if (count > MAX_CASES) this.refuse("BackreferenceTooWide");
  }

  /** Throws an `UnsupportedError` that points at the blamed node. */
  refuse(kind: keyof typeof REFUSALS): never {
    const span = spanOf(this.#source, this.#blamed.start, this.#blamed.end);
    throw new UnsupportedError({ kind, ...REFUSALS[kind], source: this.#source, span });
  }
}
