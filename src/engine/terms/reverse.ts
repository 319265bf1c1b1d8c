import { MAX_DEPTH, Postponed, withoutOverflow } from "../deep-recursion.js";
import { combine, negate } from "./combine.js";
import type { TermStore } from "./store.js";
import { type PairReading, subtermsOf, type Term } from "./term.js";

const OPPOSITE: Readonly<Record<PairReading, PairReading>> = {
  units: "reversedUnits",
  reversedUnits: "units",
  fused: "reversedFused",
  reversedFused: "fused",
};

/** Whether `reverse` can take the term. It cannot once a lookbehind has read some text. */
export function isReversible(store: TermStore, term: Term): boolean {
  return subtermsOf(term, store.budget).every((part) => part.kind !== "scope" || part.detail === store.start);
}

/** The language of the members of `term`, each read backwards. Lookaheads and lookbehinds trade places. */
export function reverse(store: TermStore, term: Term): Term {
  const reverser = new Reverser(store);
  return withoutOverflow(() => reverser.language(term, 0));
}

class Reverser {
  readonly #store: TermStore;
  readonly #stretches = new Map<Term, Term>();
  readonly #conditions = new Map<Term, Term>();

  constructor(store: TermStore) {
    this.#store = store;
  }

  /** Reverses a term that spans its whole text. */
  language(term: Term, depth: number): Term {
    const store = this.#store;
    const reversed = this.#stretch(term, depth);
    if (reversed.kind === "scope") return store.scope(reversed.detail, reversed.body);
    return store.scope(store.start, store.close(reversed));
  }

  #stretch(term: Term, depth: number): Term {
    if (term.kind === "chars") return term;
    let reversed = this.#stretches.get(term);
    if (reversed === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.#stretch(term, 0));
      reversed = this.#reverseParts(term, depth + 1);
      this.#stretches.set(term, reversed);
    }
    return reversed;
  }

  #reverseParts(term: Term, depth: number): Term {
    const store = this.#store;
    switch (term.kind) {
      case "none":
      case "epsilon":
      case "chars":
        return term;
      case "concat": {
        let reversed = store.epsilon;
        let rest: Term = term;
        for (; rest.kind === "concat"; rest = rest.tail) {
          store.budget.tick();
          reversed = store.concat(this.#stretch(rest.head, depth), reversed);
        }
        return store.concat(this.#stretch(rest, depth), reversed);
      }
      case "loop":
        return store.loop(this.#stretch(term.body, depth), term.detail.min, term.detail.max);
      case "union":
        return store.union(term.members.map((member) => this.#stretch(member, depth)));
      case "intersection": {
        const members = term.members.map((member) => this.language(member, depth));
        return store.seal(combine(store, "intersection", members));
      }
      case "complement":
        return store.seal(negate(store, this.language(term.body, depth)));
      case "ahead":
        return this.#asLookbehind(term.body, depth);
      case "behind":
        return store.ahead(this.#stretch(term.body, depth));
      case "notBehind":
        return store.ahead(store.complement(this.#stretch(term.body, depth)));
      case "scope":
        return store.seal(this.language(term.body, depth));
      case "utf16":
        return store.utf16(OPPOSITE[term.detail], this.language(term.body, depth));
    }
  }

  /** The mirror of a lookahead for `rest`. A lookbehind holds no barrier, so Boolean operations move outside it. */
  #asLookbehind(rest: Term, depth: number): Term {
    let mirror = this.#conditions.get(rest);
    if (mirror === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => this.#asLookbehind(rest, 0));
      mirror = this.#mirror(rest, depth + 1);
      this.#conditions.set(rest, mirror);
    }
    return mirror;
  }

  #mirror(rest: Term, depth: number): Term {
    const store = this.#store;
    switch (rest.kind) {
      case "union":
        return store.union(rest.members.map((member) => this.#asLookbehind(member, depth)));
      case "intersection":
        return rest.members.reduce(
          (all, member) => store.concat(this.#asLookbehind(member, depth), all),
          store.epsilon,
        );
      case "complement": {
        const holds = this.#asLookbehind(rest.body, depth);
        if (holds.kind === "behind") return store.behind(holds.body, true);
        return store.ahead(store.complement(store.concat(holds, store.all)));
      }
      default:
        return store.behind(this.#stretch(rest, depth), false);
    }
  }
}
