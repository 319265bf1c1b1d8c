import { IntervalSet } from "../core/interval-set.js";
import type { Limits } from "../core/limits.js";
import { transitionsOf } from "../engine/derivatives/transitions.js";
import { type Operand, Query } from "./query.js";

/** The characters that a language accepts on their own. */
export function singleCharactersOf(language: Operand, limits: Limits | undefined): IntervalSet {
  const query = new Query(language.domain, limits);
  const accepted = transitionsOf(query.store, query.term(language)).filter(({ target }) => target.nullable);
  return IntervalSet.unionAll(accepted.map(({ set }) => set.intervals)).intersect(language.domain.alphabet);
}
