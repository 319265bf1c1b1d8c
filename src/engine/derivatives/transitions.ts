import { MAX_DEPTH, Postponed, withoutOverflow } from "../deep-recursion.js";
import type { CharSet } from "../terms/char-set.js";
import type { Context } from "../terms/context.js";
import type { TermStore } from "../terms/store.js";
import { BEHIND_FIRST, type Term, type TermOf, type Transition } from "../terms/term.js";
import { fullContextOf, movesOf } from "./context-moves.js";
import { SequenceWalk } from "./sequence-walk.js";
import { pairTransitions } from "./surrogate-pairs.js";
import { type Choice, determinize, extendChoices, targetsOf, tidy } from "./transition-lists.js";

/** Past this many combinations of its members' transitions, an intersection stops splitting the rest into alternatives. */
const MANY_CHOICES = 64;

/**
 * The derivative of `term` by every character at once, as the edges of an NFA: `c·w` is in the term exactly when some
 * transition has `c` in its set and `w` in its target. Sets may overlap, and no target comes twice. Only finitely many
 * terms can be reached in this way.
 */
export function transitionsOf(store: TermStore, term: Term): readonly Transition[] {
  return term.transitions ?? withoutOverflow(() => derive(store, term, undefined, 0));
}

/** Like `transitionsOf`, as the edges of a DFA: the sets are disjoint. A character that is in none leads nowhere. */
export function deterministicTransitionsOf(store: TermStore, term: Term): readonly Transition[] {
  const transitions = withoutOverflow(() => deriveAlternatives(store, term, undefined, 0));
  return tidy(store, disjointTransitions(store, transitions));
}

/** `transitionsOf` for a term whose lookbehinds see `context`. May postpone. */
export function derive(
  store: TermStore,
  term: Term,
  context: Context | undefined,
  depth: number,
): readonly Transition[] {
  const cache = term.flags & BEHIND_FIRST ? context?.transitions : undefined;
  let transitions = cache ? cache.get(term) : term.transitions;
  if (transitions === undefined) {
    if (depth > MAX_DEPTH) throw new Postponed(() => derive(store, term, context, 0));
    transitions = tidy(store, deriveByKind(store, term, context, depth + 1)).slice();
    store.budget.addStates(transitions.length >> 2);
    if (cache) cache.set(term, transitions);
    else term.transitions = transitions;
  }
  return transitions;
}

function deriveByKind(store: TermStore, term: Term, context: Context | undefined, depth: number): Transition[] {
  switch (term.kind) {
    case "intersection":
      return deriveIntersection(store, term, context, depth);
    case "complement":
      return deriveComplement(store, term, store.sets.full, context, depth);
    case "scope":
      return deriveScope(store, term, depth);
    case "utf16":
      return pairTransitions(store, term, (inner) => derive(store, inner, undefined, depth));
    default:
      // Most states start with one character.
      if (term.kind === "concat" && term.head.kind === "chars") {
        const target = store.close(term.tail);
        return target.kind === "none" ? [] : [{ set: term.head.set, target }];
      }
      return new SequenceWalk(store, context, true, derive, depth).run(term);
  }
}

/** The transitions of each member of a union. The subsets of a DFA share their members, and so this work. */
function deriveAlternatives(
  store: TermStore,
  term: Term,
  context: Context | undefined,
  depth: number,
): readonly Transition[] {
  if (term.kind !== "union") return derive(store, term, context, depth);
  const transitions: Transition[] = [];
  for (const member of term.members) {
    for (const transition of derive(store, member, context, depth)) transitions.push(transition);
  }
  return transitions;
}

function deriveComplement(
  store: TermStore,
  term: TermOf<"complement">,
  within: CharSet,
  context: Context | undefined,
  depth: number,
): Transition[] {
  const result: Transition[] = [];
  for (const { set, target } of determinize(store, deriveAlternatives(store, term.body, context, depth), within)) {
    if (target !== store.all) result.push({ set, target: store.complement(target) });
  }
  return result;
}

function deriveIntersection(
  store: TermStore,
  term: TermOf<"intersection">,
  context: Context | undefined,
  depth: number,
): Transition[] {
  let choices: Choice[] | undefined;
  let negative: TermOf<"complement"> | undefined;
  for (const member of term.members) {
    if (member.kind === "complement") negative = member;
    else {
      const transitions = derive(store, member, context, depth);
      const isCrowded = choices !== undefined && choices.length > MANY_CHOICES;
      choices = extendChoices(store, choices, isCrowded ? withoutBranching(store, transitions) : transitions);
    }
    if (choices?.length === 0) return [];
  }
  if (negative !== undefined) {
    // Where the other members leave one way on, the subset construction is spared all the characters that they forbid.
    const transitions =
      choices?.length === 1 && negative.transitions === undefined && choices[0].set !== store.sets.full
        ? deriveComplement(store, negative, choices[0].set, context, depth)
        : derive(store, negative, context, depth);
    choices = extendChoices(store, choices, transitions);
  }
  const result: Transition[] = [];
  for (const choice of choices ?? []) {
    const target = store.intersection(targetsOf(choice));
    if (target.kind !== "none") result.push({ set: choice.set, target });
  }
  return result;
}

/**
 * Transitions on disjoint sets, so that a product with them does not double. Targets that are intersections stay apart,
 * since unions of them inside an intersection could nest without end.
 */
function withoutBranching(store: TermStore, transitions: readonly Transition[]): readonly Transition[] {
  return transitions.some(({ target }) => target.kind === "intersection")
    ? transitions
    : disjointTransitions(store, transitions);
}

function disjointTransitions(store: TermStore, transitions: readonly Transition[]): Transition[] {
  return determinize(store, transitions, store.sets.full).filter(({ target }) => target.kind !== "none");
}

function deriveScope(store: TermStore, term: TermOf<"scope">, depth: number): Transition[] {
  const context = fullContextOf(store, term);
  const moves = movesOf(store, context, derive, depth);
  const result: Transition[] = [];
  for (const { set, target } of derive(store, term.body, context, depth)) {
    store.budget.tick(moves.length);
    for (const move of moves) {
      const shared = store.sets.intersect(set, move.set);
      if (shared !== store.sets.empty) result.push({ set: shared, target: store.scope(move.context, target) });
    }
  }
  return result;
}
