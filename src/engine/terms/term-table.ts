import type { Budget } from "../../core/limits.js";
import type { CharSet, CharSetStore } from "./char-set.js";
import type { Context } from "./context.js";
import {
  describeChars,
  describeComplement,
  describeConcat,
  describeIntersection,
  describeLook,
  describeLoop,
  describeScope,
  describeUnion,
  describeUtf16,
} from "./facts.js";
import { HashTable, mix } from "./hash-table.js";
import { EMPTY_ANYWHERE, NULLABLE, OPAQUE, type PairReading, type Term, TermNode, UNBOUNDED } from "./term.js";

/** Interns terms exactly as given. `TermStore` simplifies first, and is the only way in for other code. */
export class TermTable {
  readonly none: Term;
  readonly epsilon: Term;
  readonly #owner: { readonly budget: Budget };
  readonly #sets: CharSetStore;
  readonly #table = new HashTable<Term>(128);
  #count = 0;

  constructor(owner: { readonly budget: Budget }, sets: CharSetStore) {
    this.#owner = owner;
    this.#sets = sets;
    const none = new TermNode("none", 0);
    none.flags = OPAQUE;
    none.minLength = UNBOUNDED;
    none.minHalves = UNBOUNDED;
    this.none = this.#number(none);
    const epsilon = new TermNode("epsilon", 1);
    epsilon.flags = NULLABLE | EMPTY_ANYWHERE;
    this.epsilon = this.#number(epsilon);
  }

  /** How many terms have been made. */
  get size(): number {
    return this.#count;
  }

  /** One character of a non-empty set. */
  chars(set: CharSet): Term {
    if (set.term === undefined) {
      const node = new TermNode("chars", set.hash);
      node.set = set;
      describeChars(node, set);
      set.term = this.#number(node);
    }
    return set.term;
  }

  /** `head·tail`. */
  concat(head: Term, tail: Term): Term {
    const hash = mix(head.id << 8, tail.id);
    for (let term = this.#table.chain(hash); term !== undefined; term = term.next) {
      if (term.kind === "concat" && term.head === head && term.tail === tail) return term;
    }
    const node = new TermNode("concat", hash);
    node.head = head;
    node.tail = tail;
    describeConcat(node, head, tail, this.#sets);
    return this.#add(node);
  }

  /** `body{min,max}`. */
  loop(body: Term, min: number, max: number): Term {
    const hash = mix(mix(body.hash, min), max === Infinity ? -1 : max);
    for (let term = this.#table.chain(hash); term !== undefined; term = term.next) {
      if (term.kind === "loop" && term.body === body && term.detail.min === min && term.detail.max === max) return term;
    }
    const node = new TermNode("loop", hash);
    node.body = body;
    node.detail = { min, max };
    describeLoop(node, body, node.detail);
    return this.#add(node);
  }

  /** A union or intersection of members that keep the invariant of `Term`. */
  group(kind: "union" | "intersection", members: readonly Term[]): Term {
    let hash = kind.length;
    for (const member of members) hash = mix(hash, member.id);
    this.#owner.budget.tick(members.length);
    for (let term = this.#table.chain(hash); term !== undefined; term = term.next) {
      if (term.hash === hash && term.kind === kind && sameMembers(term.members, members)) return term;
    }
    const node = new TermNode(kind, hash);
    // A copy has no spare capacity.
    node.members = members.slice();
    if (kind === "union") describeUnion(node, members);
    else describeIntersection(node, members, this.#sets);
    this.#owner.budget.addStates(members.length >> 4);
    return this.#add(node);
  }

  /** A complement or a lookaround. */
  unary(kind: "complement" | "ahead" | "behind" | "notBehind", body: Term): Term {
    const hash = mix(kind.length << 24, body.id);
    for (let term = this.#table.chain(hash); term !== undefined; term = term.next) {
      if (term.kind === kind && term.body === body) return term;
    }
    const node = new TermNode(kind, hash);
    node.body = body;
    if (kind === "complement") describeComplement(node, body);
    else describeLook(node, body);
    return this.#add(node);
  }

  /** A `scope` term for a context, or a `utf16` term for a reading. */
  wrapper(detail: Context | PairReading, body: Term): Term {
    const isReading = typeof detail === "string";
    const hash = mix(mix(isReading ? -detail.length : detail.id, 0x5bd1e995), body.id);
    for (let term = this.#table.chain(hash); term !== undefined; term = term.next) {
      if ((term.kind === "scope" || term.kind === "utf16") && term.body === body && term.detail === detail) return term;
    }
    const node = new TermNode(isReading ? "utf16" : "scope", hash);
    node.body = body;
    node.detail = detail;
    if (isReading) describeUtf16(node, body);
    else describeScope(node, body, detail);
    return this.#add(node);
  }

  /** The budget is charged before anything is stored, so a `LimitError` leaves the table whole. */
  #number(node: TermNode): Term {
    this.#owner.budget.addStates();
    node.id = this.#count++;
    return node as Term;
  }

  #add(node: TermNode): Term {
    const term = this.#number(node);
    this.#table.add(term);
    return term;
  }
}

function sameMembers(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
