import { MAX_DEPTH, Postponed } from "../deep-recursion.js";
import type { Context } from "../terms/context.js";
import type { TermStore } from "../terms/store.js";
import { BEHIND_FIRST, EMPTY_ANYWHERE, LOOKS_AHEAD, type Term } from "../terms/term.js";

/** The language that the rest of the text must be in for `term` to match the empty string here. May postpone. */
export function emptyCondition(store: TermStore, term: Term, context: Context | undefined, depth: number): Term {
  if (term.flags & EMPTY_ANYWHERE) return store.all;
  if (term.minLength > 0 || !(term.flags & (LOOKS_AHEAD | BEHIND_FIRST))) return store.none;
  if (term.kind === "ahead") return term.body;
  const here = context ?? store.start;
  let condition = here.conditions.get(term);
  if (condition === undefined) {
    if (depth > MAX_DEPTH) throw new Postponed(() => emptyCondition(store, term, here, 0));
    condition = computeCondition(store, term, here, depth + 1);
    store.budget.addStates(here.conditions.size % 4 === 3 ? 1 : 0);
    here.conditions.set(term, condition);
  }
  return condition;
}

function computeCondition(store: TermStore, term: Term, context: Context, depth: number): Term {
  const of = (part: Term): Term => emptyCondition(store, part, context, depth);
  switch (term.kind) {
    case "concat": {
      const first = of(term.head);
      return first.kind === "none" ? first : both(store, first, of(term.tail));
    }
    case "loop":
      return of(term.body);
    case "union":
      return store.union(term.members.map(of));
    case "behind":
      return of(context.remainderOf(term));
    case "notBehind":
      return store.complement(of(context.remainderOf(term)));
    default:
      return context.acceptsEnd(term) ? store.all : store.none;
  }
}

/** The intersection of two conditions, of which one is usually no condition at all. */
export function both(store: TermStore, first: Term, second: Term): Term {
  if (first === store.all) return second;
  return second === store.all ? first : store.intersection([first, second]);
}
