// Simplifies unions. Each law holds for the stretches that terms match, so lookarounds cannot break it.
import type { TermStore } from "./store.js";
import { EMPTY_ANYWHERE, hasMember, headOf, type Term, type TermOf } from "./term.js";

/** Sorts terms by `id` and drops repeats, in place. */
export function sortDistinct(terms: Term[]): Term[] {
  if (terms.length > 16) terms.sort((a, b) => a.id - b.id);
  else {
    for (let i = 1; i < terms.length; i++) {
      const term = terms[i];
      let at = i;
      for (; at > 0 && terms[at - 1].id > term.id; at--) terms[at] = terms[at - 1];
      terms[at] = term;
    }
  }
  let kept = Math.min(1, terms.length);
  for (let i = 1; i < terms.length; i++) if (terms[i] !== terms[kept - 1]) terms[kept++] = terms[i];
  while (terms.length > kept) terms.pop();
  return terms;
}

/** The union of the operands: flat, sorted and free of repeats. */
export function buildUnion(store: TermStore, operands: readonly Term[]): Term {
  if (operands.length === 1) return operands[0];
  const members: Term[] = [];
  let characters = store.sets.empty;
  let hasEpsilon = false;
  let flags = 0;
  for (const operand of operands) {
    const count = operand.kind === "union" ? operand.members.length : 1;
    for (let i = 0; i < count; i++) {
      const member = operand.kind === "union" ? operand.members[i] : operand;
      // Σ*|x = Σ*
      if (member === store.all) return member;
      // S|T = S∪T, for sets of characters
      if (member.kind === "chars") characters = store.sets.union(characters, member.set);
      else if (member.kind === "epsilon") hasEpsilon = true;
      else if (member.kind !== "none") {
        members.push(member);
        flags |= member.flags;
      }
    }
    store.budget.tick(count);
  }
  if (characters !== store.sets.empty) members.push(store.table.chars(characters));
  // ε|x = x, where x always matches ε
  if (hasEpsilon && !(flags & EMPTY_ANYWHERE)) members.push(store.epsilon);
  const kept = members.length > 1 ? dropSubsumed(store, sortDistinct(members)) : members;
  if (kept.length <= 1) return kept[0] ?? store.none;
  return store.table.group("union", kept);
}

/** Drops members that another plainly includes. This keeps the subset construction small on counted loops and stars. */
function dropSubsumed(store: TermStore, members: Term[]): Term[] {
  let loops = 0;
  let absorbed = false;
  for (const member of members) {
    if (headOf(member).kind === "loop") loops++;
    absorbed ||= isAbsorbed(member, members);
  }
  const rest = absorbed ? members.filter((member) => !isAbsorbed(member, members)) : members;
  return loops > 1 ? dropNarrowerLoops(store, rest) : rest;
}

/** How far a chain of absorbers is followed. */
export const MAX_ABSORBERS = 16;

/** x·S*·r | S*·r = S*·r, where x lies in S* */
function isAbsorbed(member: Term, members: readonly Term[]): boolean {
  let absorber = member.absorber;
  for (let hops = 0; absorber !== undefined && hops < MAX_ABSORBERS; hops++, absorber = absorber.absorber) {
    if (hasMember(members, absorber)) return true;
  }
  return false;
}

/** x{a,b}·r | x{c,d}·r = x{a,b}·r, where a ≤ c, and either d ≤ b or r starts with Σ* */
function dropNarrowerLoops(store: TermStore, members: Term[]): Term[] {
  const loopOf = (member: Term): TermOf<"loop"> => headOf(member) as TermOf<"loop">;
  const restOf = (member: Term): Term => (member.kind === "concat" ? member.tail : store.epsilon);
  const looping: Term[] = [];
  let sharesRest = false;
  for (const member of members) {
    if (headOf(member).kind !== "loop") continue;
    const rest = restOf(member);
    sharesRest ||= rest.slot < looping.length && restOf(looping[rest.slot]) === rest;
    rest.slot = looping.push(member) - 1;
  }
  if (!sharesRest) return members;

  const byFamily = (a: Term, b: Term): number => restOf(a).id - restOf(b).id || loopOf(a).body.id - loopOf(b).body.id;
  looping.sort(
    (a, b) =>
      byFamily(a, b) || loopOf(a).detail.min - loopOf(b).detail.min || loopOf(b).detail.max - loopOf(a).detail.max,
  );
  const narrower = new Set<Term>();
  let widest = looping[0];
  for (const member of looping.slice(1)) {
    const fits = loopOf(member).detail.max <= loopOf(widest).detail.max || headOf(restOf(member)) === store.all;
    if (fits && byFamily(widest, member) === 0) narrower.add(member);
    else widest = member;
  }
  return narrower.size === 0 ? members : members.filter((member) => !narrower.has(member));
}
