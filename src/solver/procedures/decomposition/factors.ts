import type { Budget } from "../../../core/limits.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import type { TermStore } from "../../../engine/terms/store.js";
import type { SmtString } from "../../../smt/values/smt-string.js";
import type { Expr } from "../../rewriting/expr.js";
import { type Automaton, explore, partition } from "../automata/automaton.js";

/** A class for each of some characters in a row. Two classes are the same or have nothing in common. */
export type Factor = readonly CharSet[];

/** A shortest factor, of at most some length, that occurs more often in one of two strings than in the other. */
export function findUnevenFactor(
  budget: Budget,
  texts: readonly [SmtString, SmtString],
  classes: readonly CharSet[],
  maxLength: number,
): Factor | undefined {
  budget.tick((texts[0].length + texts[1].length) * classes.length);
  const sides = texts.map((text) => text.toCodePoints().map((code) => classes.findIndex((set) => set.has(code))));
  for (let length = 1; length <= Math.min(maxLength, Math.max(sides[0].length, sides[1].length)); length++) {
    const leads = new Map<string, number>();
    for (const [index, side] of sides.entries()) {
      budget.tick(side.length * (4 + length));
      for (let end = length; end <= side.length; end++) {
        const key = side.slice(end - length, end).join();
        leads.set(key, (leads.get(key) ?? 0) + (index === 0 ? 1 : -1));
      }
    }
    for (const [key, lead] of leads) if (lead !== 0) return key.split(",").map((index) => classes[Number(index)]);
  }
  return undefined;
}

/** The automaton of all words that has a gain for each occurrence of a factor. A state is how much of it has been read. */
export function countingFactor(store: TermStore, factor: Factor, gain: Expr): Automaton {
  const classes = partition(store, factor);
  const { edges } = explore(store, 0, (matched, add) => {
    for (const set of classes) {
      const text = [...factor.slice(0, matched), set];
      const endsInPrefix = (length: number): boolean =>
        text.slice(text.length - length).every((each, i) => each === factor[i]);
      let next = Math.min(text.length, factor.length - 1);
      store.budget.tick(text.length * text.length);
      while (!endsInPrefix(next)) next--;
      add(set, next, text.length === factor.length && set === factor[matched] ? gain : undefined);
    }
  });
  return { edges, accepting: edges.map(() => true) };
}
