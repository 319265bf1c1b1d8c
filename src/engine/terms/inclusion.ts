import { liesInStar } from "./facts.js";
import type { TermStore } from "./store.js";
import { EMPTY_ANYWHERE, hasMember, LOOKS_AHEAD, starredSetOf, type Term, type TermOf } from "./term.js";

/** The most effort that one proof may take, which also bounds the depth of its recursion. */
export const MAX_EFFORT = 500;

/** Proves from their form alone that one term includes another. It gives up early, so "false" means "not shown". */
export class InclusionProver {
  readonly #store: TermStore;
  #effort = 0;

  constructor(store: TermStore) {
    this.#store = store;
  }

  /** Whether the language of `large` is shown to include that of `small` within `effort` steps. */
  includes(large: Term, small: Term, effort: number): boolean {
    this.#effort = effort;
    const shown = this.#includes(large, small, true);
    this.#store.budget.tick(effort - this.#effort);
    return shown;
  }

  /** With `atEnd`, the text ends where both terms do. Without it, `large` must match every stretch that `small` does. */
  #includes(large: Term, small: Term, atEnd: boolean): boolean {
    if (large === small || large === this.#store.all) return true;
    if (large.kind === "union" && hasMember(large.members, small)) return true;
    // A barrier ends the text for its operands, so a lookahead outside it sees more than the same one inside.
    const barriersAgree = atEnd || !((large.flags | small.flags) & LOOKS_AHEAD);
    if (barriersAgree && small.kind === "intersection" && hasMember(small.members, large)) return true;
    if (large.maxLength < small.maxLength || (large.minLength > small.minLength && large.kind !== "complement"))
      return false;
    if (this.#effort <= 0) return false;
    this.#effort--;
    if (small.kind === "epsilon") return (large.flags & EMPTY_ANYWHERE) !== 0;
    if (small.kind === "union") return small.members.every((member) => this.#includes(large, member, atEnd));
    if (barriersAgree && large.kind === "intersection") {
      return large.members.every((member) => this.#includes(member, small, true));
    }
    if (barriersAgree && small.kind === "intersection") {
      if (small.members.some((member) => this.#includes(large, member, true))) return true;
      return large.kind === "union" && large.members.some((member) => this.#includes(member, small, atEnd));
    }
    return this.#includesByKind(large, small, atEnd);
  }

  #includesByKind(large: Term, small: Term, atEnd: boolean): boolean {
    switch (large.kind) {
      case "chars":
        return small.kind === "chars" && this.#store.sets.isSubset(small.set, large.set);
      case "union":
        return large.members.some((member) => this.#includes(member, small, atEnd));
      case "concat":
        return this.#concatIncludes(large, small, atEnd);
      case "loop":
        return this.#loopIncludes(large, small);
      case "complement":
        return small.kind === "complement" && this.#includes(small.body, large.body, true);
      case "scope":
      case "utf16":
        return (
          small.kind === large.kind && small.detail === large.detail && this.#includes(large.body, small.body, true)
        );
      default:
        return false;
    }
  }

  #concatIncludes(large: TermOf<"concat">, small: Term, atEnd: boolean): boolean {
    const { head, tail } = large;
    if (small.kind === "concat" && this.#includes(head, small.head, false) && this.#includes(tail, small.tail, atEnd)) {
      return true;
    }
    // y{n}·z ⊆ x{m}·Σ*, where y ⊆ x and m ≤ n
    if (tail === this.#store.all && head.kind === "loop" && small.kind === "concat" && small.head.kind === "loop") {
      if (head.detail.min <= small.head.detail.min && this.#includes(head.body, small.head.body, false)) return true;
    }
    if (head.flags & EMPTY_ANYWHERE && this.#includes(tail, small, atEnd)) return true;
    if (small.kind !== "concat") return (tail.flags & EMPTY_ANYWHERE) !== 0 && this.#includes(head, small, false);
    // x·y ⊆ S*·r, where x ⊆ S* and y ⊆ S*·r
    const set = starredSetOf(head);
    return (
      set !== undefined && liesInStar(this.#store.sets, small.head, set) && this.#includes(large, small.tail, atEnd)
    );
  }

  #loopIncludes(large: TermOf<"loop">, small: Term): boolean {
    const { min, max } = large.detail;
    if (small.kind === "loop" && min <= small.detail.min && small.detail.max <= max) {
      if (this.#includes(large.body, small.body, false)) return true;
    }
    if (min <= 1 && this.#includes(large.body, small, false)) return true;
    // x·y ⊆ z*, where x ⊆ z* and y ⊆ z*
    if (min > 0 || max !== Infinity || small.kind !== "concat") return false;
    return this.#includes(large, small.head, false) && this.#includes(large, small.tail, false);
  }
}
