import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { type Family, familiesOf } from "../lengths/families.js";
import { familiesOfAutomaton } from "../lengths/graph-search.js";
import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";

const familiesByLanguage = new WeakMap<Term, readonly Family[]>();

function allFamiliesOf(store: TermStore, language: Term): readonly Family[] {
  let families = familiesByLanguage.get(language);
  if (families === undefined) {
    families = language === store.none ? [] : (familiesOf(language) ?? [...familiesOfAutomaton(store, language)]);
    familiesByLanguage.set(language, families);
  }
  return families;
}

/** The formula that says, exactly, that the language has a member of this length. */
export function isLengthOf(make: Rewriter, language: Term, length: Expr): Expr {
  const cases = allFamiliesOf(make.store, language).map(({ start, step, last }) => {
    const excess = make.minus(length, start);
    return make.and(
      make.atMost(0n, excess),
      last === undefined ? make.true : make.atMost(excess, step * last),
      last === 0n ? make.true : make.equal(make.apply("mod", [excess, make.literal(step)]), 0n),
    );
  });
  return make.any(cases);
}
