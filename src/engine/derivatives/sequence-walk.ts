import type { CharSet } from "../terms/char-set.js";
import type { Context } from "../terms/context.js";
import type { TermStore } from "../terms/store.js";
import type { Term, TermOf, Transition } from "../terms/term.js";
import { factorCommonHeads } from "./common-heads.js";
import { both, emptyCondition } from "./conditions.js";

/** Gives the transitions of a barrier or a condition, which the walk does not look into. */
export type Deriver = (
  store: TermStore,
  term: Term,
  context: Context | undefined,
  depth: number,
) => readonly Transition[];

/**
 * Finds the transitions of a term made of sequences, unions, loops and lookarounds, by walking to each character that
 * it can read first. A step of the walk has a part, what follows that part, and a guard: the language that the
 * lookarounds passed on the way demand of the rest of the text.
 */
export class SequenceWalk {
  readonly #store: TermStore;
  readonly #context: Context | undefined;
  readonly #derive: Deriver;
  readonly #depth: number;
  readonly #endsText: boolean;
  /** The steps still to take, three entries each. */
  readonly #pending: Term[] = [];
  readonly #found: Transition[] = [];

  /** Without `endsText`, as in a lookbehind, a guard that is still undecided stays in the target as a lookahead. */
  constructor(store: TermStore, context: Context | undefined, endsText: boolean, derive: Deriver, depth: number) {
    this.#store = store;
    this.#context = context;
    this.#endsText = endsText;
    this.#derive = derive;
    this.#depth = depth;
  }

  /** The transitions of `term`, which may repeat a target. May postpone. */
  run(term: Term): Transition[] {
    const pending = this.#pending;
    this.#visit(term, this.#store.epsilon, this.#store.all);
    while (pending.length > 0) {
      this.#store.budget.tick();
      this.#visit(pending.pop() as Term, pending.pop() as Term, pending.pop() as Term);
    }
    return this.#found;
  }

  #schedule(part: Term, after: Term, guard: Term): void {
    if (part.maxLength === 0 || guard.kind === "none") return;
    if (part.kind === "chars") this.#emit(part.set, after, guard);
    else this.#pending.push(guard, after, part);
  }

  #visit(part: Term, after: Term, guard: Term): void {
    const store = this.#store;
    if (part.maxLength === 0) return;
    switch (part.kind) {
      case "chars":
        this.#emit(part.set, after, guard);
        break;
      case "concat":
        if (part.head.maxLength > 0) this.#schedule(part.head, store.concat(part.tail, after), guard);
        if (part.head.minLength === 0) this.#schedule(part.tail, after, this.#passingOver(part.head, guard));
        break;
      case "union":
        for (const member of factorCommonHeads(store, part.members)) this.#schedule(member, after, guard);
        break;
      case "loop":
        this.#visitLoop(part, after, guard);
        break;
      default:
        for (const { set, target } of this.#derive(store, part, this.#context, this.#depth)) {
          this.#emit(set, after.kind === "epsilon" ? target : store.concat(store.seal(target), after), guard);
        }
    }
  }

  #visitLoop(loop: TermOf<"loop">, after: Term, guard: Term): void {
    const store = this.#store;
    const { body, detail } = loop;
    const isStar = detail.min === 0 && detail.max === Infinity;
    const rest = isStar ? loop : store.loop(body, Math.max(0, detail.min - 1), detail.max - 1);
    this.#schedule(body, store.concat(rest, after), guard);
    // Where the body can match the empty string here, it can do so for as many rounds as the minimum still needs.
    if (detail.min > 1 && body.minLength === 0) {
      this.#schedule(body, store.concat(store.loop(body, 0, detail.max - 1), after), this.#passingOver(body, guard));
    }
  }

  #passingOver(part: Term, guard: Term): Term {
    return both(this.#store, guard, emptyCondition(this.#store, part, this.#context, this.#depth));
  }

  #emit(set: CharSet, after: Term, guard: Term): void {
    const store = this.#store;
    if (guard === store.all) {
      this.#add(set, this.#endsText ? store.close(after) : after);
      return;
    }
    for (const { set: allowed, target: pending } of this.#derive(store, guard, this.#context, this.#depth)) {
      const shared = store.sets.intersect(set, allowed);
      if (shared === store.sets.empty) continue;
      this.#add(
        shared,
        this.#endsText ? both(store, pending, store.close(after)) : store.concat(store.ahead(pending), after),
      );
    }
  }

  #add(set: CharSet, target: Term): void {
    // Only a list that is far longer than usual is worth charging for before it is tidied.
    if (target.kind !== "none" && this.#found.push({ set, target }) % 1024 === 0) this.#store.budget.addStates(256);
  }
}
