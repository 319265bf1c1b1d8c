// Simplifies intersections and complements. These laws hold for languages, so a result may stand only where the text
// ends with it, or behind `TermStore.seal`.
import type { TermStore } from "./store.js";
import { BEHIND_FIRST, countsOf, hasMember, repeatedSetOf, type Term, UNBOUNDED } from "./term.js";
import { sortDistinct } from "./union-rules.js";

/** The operands of an intersection, sorted by what can be done with them. */
class Conjunction {
  readonly #store: TermStore;
  readonly positive: Term[] = [];
  /** The bodies of the complements. */
  readonly negative: Term[] = [];
  /** The intersection of the operands of the forms `S` and `S{m,n}`. */
  window: Term | undefined = undefined;

  constructor(store: TermStore) {
    this.#store = store;
  }

  add(operand: Term): void {
    let term = operand;
    // (?=x)·y = x∩y
    for (; term.kind === "concat" && term.head.kind === "ahead"; term = term.tail) this.#addFlat(term.head.body);
    if (term.kind === "ahead") {
      this.#addFlat(term.body);
      term = this.#store.epsilon;
    }
    this.#addFlat(term);
  }

  #addFlat(term: Term): void {
    if (term.kind !== "intersection") this.#addOne(term);
    else for (const member of term.members) this.#addOne(member);
  }

  #addOne(term: Term): void {
    if (term === this.#store.all) return;
    if (term.kind === "complement") this.negative.push(term.body);
    else if (repeatedSetOf(term) === undefined) this.positive.push(term);
    else if (this.window === undefined) this.window = term;
    else {
      const narrowed = intersectWindows(this.#store, this.window, term);
      if (repeatedSetOf(narrowed)) this.window = narrowed;
      else this.positive.push(narrowed);
    }
  }
}

/** S{a,b} ∩ T{c,d} = (S∩T){max(a,c),min(b,d)} */
function intersectWindows(store: TermStore, left: Term, right: Term): Term {
  const set = store.sets.intersect(repeatedSetOf(left) ?? store.sets.empty, repeatedSetOf(right) ?? store.sets.empty);
  const [a, b] = [countsOf(left), countsOf(right)];
  return store.loop(store.oneOf(set), Math.max(a.min, b.min), Math.min(a.max, b.max));
}

/** The intersection of the operands: flat, sorted, and with at most one complement and one window. */
export function buildIntersection(store: TermStore, operands: readonly Term[]): Term {
  const conjunction = new Conjunction(store);
  for (const operand of operands) conjunction.add(operand);
  const { positive: members, negative, window } = conjunction;

  let minLength = 0;
  let maxLength = UNBOUNDED;
  for (const member of members) {
    minLength = Math.max(minLength, member.minLength);
    maxLength = Math.min(maxLength, member.maxLength);
  }
  if (window !== undefined && !allowsAllLengths(store, window, minLength, maxLength)) {
    members.push(window);
    minLength = Math.max(minLength, window.minLength);
    maxLength = Math.min(maxLength, window.maxLength);
  }
  // x∩y = ∅, where no length suits both
  if (minLength > maxLength) return store.none;

  if (negative.length > 0) {
    // ¬x ∩ ¬y = ¬(x|y)
    const excluded = withoutSharedMembers(store, store.union(negative), members);
    if (members.length === 1 && members[0] === window) {
      const remainder = subtractWindow(store, window, excluded);
      if (remainder !== undefined) return remainder;
    }
    if (excluded === store.all || members.some((member) => isAlternativeOf(excluded, member))) return store.none;
    // x ∩ ¬y = x, where no length suits both
    if (excluded.minLength <= maxLength && excluded.maxLength >= minLength && excluded.kind !== "none") {
      if (excluded.kind === "complement") return store.intersection([...members, excluded.body]);
      members.push(store.table.unary("complement", excluded));
    }
  }
  // x∩ε is ε or ∅, as x accepts the empty string or not
  if (maxLength === 0 && members.every((member) => !(member.flags & BEHIND_FIRST))) {
    return members.every((member) => member.nullable) ? store.epsilon : store.none;
  }
  if (sortDistinct(members).length <= 1) return members[0] ?? store.all;
  const term = store.table.group("intersection", members);
  return term.minLength > term.maxLength ? store.none : term;
}

/** x ∩ ¬(x∩y) = x ∩ ¬y */
function withoutSharedMembers(store: TermStore, excluded: Term, members: Term[]): Term {
  if (excluded.kind !== "intersection") return excluded;
  sortDistinct(members);
  const rest = excluded.members.filter((member) => !hasMember(members, member));
  if (rest.length === excluded.members.length) return excluded;
  return rest.length > 1 ? store.table.group("intersection", rest) : (rest[0] ?? store.all);
}

/** S{a,b} ∩ ¬T{c,d} = S{a,min(b,c-1)} | S{max(a,d+1),b}, where T includes S */
function subtractWindow(store: TermStore, window: Term, excluded: Term): Term | undefined {
  const [set, excludedSet] = [repeatedSetOf(window), repeatedSetOf(excluded)];
  if (!set || !excludedSet || !store.sets.isSubset(set, excludedSet)) return undefined;
  const [kept, cut, unit] = [countsOf(window), countsOf(excluded), store.oneOf(set)];
  const longer = cut.max < kept.max ? store.loop(unit, Math.max(kept.min, cut.max + 1), kept.max) : store.none;
  return store.union([store.loop(unit, kept.min, Math.min(kept.max, cut.min - 1)), longer]);
}

/** x ∩ Σ{m,n} = x, where every length of x is from m to n */
function allowsAllLengths(store: TermStore, window: Term, minLength: number, maxLength: number): boolean {
  const { min, max } = countsOf(window);
  if (repeatedSetOf(window) !== store.sets.full || min > minLength) return false;
  return max === Infinity || (maxLength < UNBOUNDED && maxLength <= max);
}

/** x ∩ ¬(x|y) = ∅ */
function isAlternativeOf(union: Term, term: Term): boolean {
  return union === term || (union.kind === "union" && hasMember(union.members, term));
}

/** Every string that `body` lacks. */
export function buildComplement(store: TermStore, body: Term): Term {
  if (body.kind === "none") return store.all;
  if (body === store.all) return store.none;
  // ¬¬x = x
  if (body.kind === "complement") return body.body;
  // The lengths on both sides of a window would make a union, and an intersection of many unions multiplies out.
  const lengths = subtractWindow(store, store.all, body);
  return lengths !== undefined && lengths.kind !== "union" ? lengths : store.table.unary("complement", body);
}
