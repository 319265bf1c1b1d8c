import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { provesEmpty } from "./exploration.js";

/** How many states one pair may take, and how many pairs are tried. */
const STATES_PER_PAIR = 200;
const MAX_PAIRS = 2500;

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
  const excluded = core.members.find((member) => member.kind === "complement")?.body ?? store.none;

  let pairs = 0;
  const areDisjoint = (a: Term, b: Term): boolean =>
    ++pairs <= MAX_PAIRS && provesEmpty(store, store.scope(context, store.intersection([a, b])), STATES_PER_PAIR);
  const isImplied = (part: Term): boolean =>
    pairs < MAX_PAIRS && positive.some((member) => areDisjoint(member, store.complement(part)));
  // x ∩ ¬(y∩z) = x ∩ ¬z, where y includes x
  const parts = excluded.kind === "intersection" ? excluded.members : [excluded];
  const needed = excluded.kind === "none" ? parts : parts.filter((part) => !isImplied(part));
  if (needed.length === 0) return store.none;
  if (positive.some((a) => pairs < MAX_PAIRS && positive.some((b) => a.id < b.id && areDisjoint(a, b))))
    return store.none;
  if (needed.length === parts.length) return term;
  return store.scope(context, store.intersection([...positive, store.complement(store.intersection(needed))]));
}
