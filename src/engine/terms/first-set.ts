import type { Term } from "./term.js";

/** How many parts of a term are looked at, which also bounds the recursion. */
const MAX_PARTS = 100;

/** At least the characters that a member of a term can start with. All that is not ASCII counts as one character. */
class FirstSet {
  bits0 = 0;
  bits1 = 0;
  bits2 = 0;
  bits3 = 0;
  hasWide = false;
  /** The parts that may still be looked at. Below 0, the set is not known. */
  effort = MAX_PARTS;

  add(term: Term): this {
    if (--this.effort < 0 || term.maxLength === 0) return this;
    switch (term.kind) {
      case "chars":
        this.bits0 |= term.set.bits0;
        this.bits1 |= term.set.bits1;
        this.bits2 |= term.set.bits2;
        this.bits3 |= term.set.bits3;
        this.hasWide ||= term.set.wide.intervals.bounds.length > 0;
        return this;
      case "concat":
        this.add(term.head);
        return term.head.minLength === 0 ? this.add(term.tail) : this;
      case "union":
        for (let i = 0; i < term.members.length && this.effort >= 0; i++) this.add(term.members[i]);
        return this;
      case "loop":
      case "scope":
      case "utf16":
        return this.add(term.body);
      default:
        this.effort = -1;
        return this;
    }
  }
}

/** Whether two whole languages are sure to share no string, because none starts as one of the other does. It builds no term. */
export function haveDisjointFirstSets(left: Term, right: Term): boolean {
  if (left.minLength === 0 && right.minLength === 0) return false;
  const a = new FirstSet().add(left);
  const b = new FirstSet().add(right);
  if (a.effort < 0 || b.effort < 0 || (a.hasWide && b.hasWide)) return false;
  return ((a.bits0 & b.bits0) | (a.bits1 & b.bits1) | (a.bits2 & b.bits2) | (a.bits3 & b.bits3)) === 0;
}
