import { MAX_DEPTH, Postponed, withoutOverflow } from "../deep-recursion.js";
import type { CharSet } from "./char-set.js";
import { BEHIND_FIRST, type Term, type TermOf, type Transition } from "./term.js";

/** A positive or negative lookbehind. */
export type Lookbehind = TermOf<"behind" | "notBehind">;

/** On a character of `set`, the context becomes `context`. */
export interface ContextMove {
  readonly set: CharSet;
  readonly context: Context;
}

/**
 * What the lookbehinds of a scope know of the text so far. The body of each is run alongside from the start of the
 * text, and the lookbehind holds where what is left of its body matches the empty string.
 */
export class Context {
  readonly id: number;
  /** What is left of each body. One that is absent has read nothing yet. */
  readonly remainders: ReadonlyMap<Lookbehind, Term>;
  /** Caches of what depends on the context as well as on a term. */
  readonly nullable = new Map<Term, boolean>();
  readonly conditions = new Map<Term, Term>();
  readonly transitions = new Map<Term, readonly Transition[]>();
  moves: readonly ContextMove[] | undefined = undefined;

  constructor(id: number, remainders: ReadonlyMap<Lookbehind, Term>) {
    this.id = id;
    this.remainders = remainders;
  }

  /** What is left of a lookbehind's body. */
  remainderOf(lookbehind: Lookbehind): Term {
    return this.remainders.get(lookbehind) ?? lookbehind.body;
  }

  /** Whether `term` matches here if the text ends here. */
  acceptsEnd(term: Term): boolean {
    return term.flags & BEHIND_FIRST ? withoutOverflow(() => this.#acceptsEnd(term, 0)) : term.nullable;
  }

  #acceptsEnd(term: Term, depth: number): boolean {
    if (term.minLength > 0) return false;
    if (!(term.flags & BEHIND_FIRST)) return term.nullable;
    let accepts = this.nullable.get(term);
    if (accepts === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.#acceptsEnd(term, 0));
      accepts = this.#decide(term, (part) => this.#acceptsEnd(part, depth + 1));
      this.nullable.set(term, accepts);
    }
    return accepts;
  }

  #decide(term: Term, accepts: (part: Term) => boolean): boolean {
    switch (term.kind) {
      case "concat":
        return accepts(term.head) && accepts(term.tail);
      case "loop":
        return term.detail.min === 0 || accepts(term.body);
      case "union":
        return term.members.some(accepts);
      case "intersection":
        return term.members.every(accepts);
      case "complement":
        return !accepts(term.body);
      case "ahead":
        return accepts(term.body);
      case "behind":
      case "notBehind":
        return accepts(this.remainderOf(term)) === (term.kind === "behind");
      default:
        return term.nullable;
    }
  }
}
