import type { TermStore } from "../terms/store.js";
import { alternativesOf, repeatedSetOf, type Term } from "../terms/term.js";
import { provesEmpty } from "./exploration.js";

/** How many states one pair may take, how many pairs are tried, and what share of the budget they may use. */
const STATES_PER_PAIR = 1000;
const MAX_PAIRS = 2500;
const MAX_SHARE = 0.25;

/**
 * Simplifies an intersection of many members by what small searches of two at a time can prove. The product of k
 * members can have 2^k states, while the reason why it is empty usually lies in one or two of them.
 */
export function simplifyPairwise(store: TermStore, term: Term): Term {
  if (term.kind === "utf16") return store.utf16(term.detail, simplifyScoped(store, term.body));
  return simplifyScoped(store, term);
}

function simplifyScoped(store: TermStore, term: Term): Term {
  const context = term.kind === "scope" ? term.detail : store.start;
  const core = term.kind === "scope" ? term.body : term;
  if (core.kind !== "intersection" || core.members.length < 3) return term;
  const positive = core.members.filter((member) => member.kind !== "complement");
  const excluded = alternativesOf(core.members.find((member) => member.kind === "complement")?.body ?? store.none);
  const wide = excluded.findLast((alternative) => alternative.kind === "intersection");
  const unexcluded = store.complement(store.union(excluded.filter((alternative) => alternative !== wide)));
  // Each pair is searched within what the whole allows cheaply: the characters of its window, and no excluded string.
  const allowed = positive.map(repeatedSetOf).find((set) => set !== undefined) ?? store.sets.full;
  const background = [store.loop(store.oneOf(allowed), 0, Infinity), unexcluded];

  const { budget } = store;
  const ceiling = budget.states + budget.maxStates * MAX_SHARE;
  let pairs = 0;
  const mayGoOn = (): boolean => pairs < MAX_PAIRS && budget.states < ceiling;
  const areDisjoint = (a: Term, b: Term): boolean => {
    pairs++;
    return provesEmpty(store, store.scope(context, store.intersection([a, b, ...background])), STATES_PER_PAIR);
  };
  const meetsNone = (other: Term, members: readonly Term[]): boolean =>
    mayGoOn() && members.some((member) => mayGoOn() && areDisjoint(member, other));

  if (wide?.kind === "intersection") {
    // x ∩ ¬(y∩z) = x ∩ ¬z, where y includes x
    const needed = wide.members.filter((part) => !meetsNone(store.complement(part), positive));
    if (needed.length < wide.members.length) {
      return store.scope(
        context,
        store.intersection([...positive, unexcluded, store.complement(store.intersection(needed))]),
      );
    }
  }
  return positive.some((member, index) => mayGoOn() && meetsNone(member, positive.slice(index))) ? store.none : term;
}
