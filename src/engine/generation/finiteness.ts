import { type Domain, isAlwaysAllowed, restrict } from "../domain.js";
import { type Explorer, exploreDerivatives } from "../graph/explorer.js";
import { isEmpty } from "../search/search.js";
import type { TermStore } from "../terms/store.js";
import { OPAQUE, subtermsOf, type Term, UNBOUNDED } from "../terms/term.js";

/** Whether the term has only finitely many members in the domain. */
export function hasFinitelyManyMembers(store: TermStore, term: Term, domain: Domain): boolean {
  if (term.maxLength < UNBOUNDED) return true;
  const parts = subtermsOf(term, store.budget);
  if (!parts.some((part) => part.kind === "complement" || (part.kind === "loop" && part.detail.max === Infinity)))
    return true;
  // Every part of a transparent term takes part in some member, so its open loop does too.
  const staysInDomain = (part: Term): boolean =>
    part.kind !== "chars" || isAlwaysAllowed(domain, part.set.representative);
  if (!(term.flags & OPAQUE) && parts.every((part) => part.kind !== "utf16" && staysInDomain(part))) return false;
  return !hasLiveCycle(exploreDerivatives(store, term, "nfa", domain), domain);
}

/** A depth-first walk that stops at the first cycle from which some string is accepted. */
function hasLiveCycle(graph: Explorer<Term>, domain: Domain): boolean {
  const { store } = graph;
  const onPath = new Set<number>();
  const finished = new Set<number>();
  const path: { state: number; nextEdge: number }[] = [];
  const enter = (state: number): void => {
    onPath.add(state);
    path.push({ state, nextEdge: 0 });
  };
  const leave = (): number => {
    const { state } = path.pop() as (typeof path)[number];
    onPath.delete(state);
    finished.add(state);
    return state;
  };

  enter(0);
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    store.budget.tick();
    const to = graph.edgesOf(top.state)[top.nextEdge++]?.to;
    if (to === undefined) leave();
    else if (onPath.has(to)) {
      if (!isEmpty(store, restrict(store, graph.keys[to], { alphabet: domain.alphabet, joinsPairs: false })))
        return true;
      // Nothing is accepted from there, nor from anywhere that it leads.
      while (leave() !== to);
    } else if (!finished.has(to) && graph.keys[to].maxLength === UNBOUNDED) enter(to);
  }
  return false;
}
