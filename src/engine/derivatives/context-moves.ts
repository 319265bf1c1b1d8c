import type { Context, ContextMove, Lookbehind } from "../terms/context.js";
import type { TermStore } from "../terms/store.js";
import { LOOKS_BEHIND, partsOf, type Term, type TermOf } from "../terms/term.js";
import { type Deriver, SequenceWalk } from "./sequence-walk.js";
import { type Choice, determinize, extendChoices, targetsOf } from "./transition-lists.js";

/** The context of a scope, with an entry for every lookbehind that it must follow from here on. */
export function fullContextOf(store: TermStore, { body, detail: context }: TermOf<"scope">): Context {
  if (context !== store.start) return context;
  const seen = new Set([body]);
  const lookbehinds: Lookbehind[] = [];
  for (const term of seen) {
    store.budget.tick();
    if (term.kind === "behind" || term.kind === "notBehind") lookbehinds.push(term);
    for (const part of partsOf(term)) if (part.flags & LOOKS_BEHIND) seen.add(part);
  }
  lookbehinds.sort((a, b) => a.id - b.id);
  return store.context(
    lookbehinds,
    lookbehinds.map((lookbehind): Term => lookbehind.body),
  );
}

/** The context after each character: moves on disjoint sets that cover the alphabet. May postpone. */
export function movesOf(store: TermStore, context: Context, derive: Deriver, depth: number): readonly ContextMove[] {
  if (context.moves === undefined) {
    let choices: Choice[] | undefined;
    for (const remainder of context.remainders.values()) {
      const transitions = new SequenceWalk(store, context, false, derive, depth).run(remainder);
      choices = extendChoices(store, choices, determinize(store, transitions, store.sets.full));
    }
    const lookbehinds = [...context.remainders.keys()];
    context.moves = choices?.map((choice) => ({
      set: choice.set,
      context: store.context(lookbehinds, targetsOf(choice).reverse()),
    })) ?? [{ set: store.sets.full, context }];
  }
  return context.moves;
}
