import { CODE_POINTS, MAX_CODE_POINT, SURROGATES } from "../core/characters.js";
import { IntervalSet } from "../core/interval-set.js";
import type { Limits } from "../core/limits.js";
import { transitionsOf } from "../engine/derivatives/transitions.js";
import type { Domain } from "../engine/domain.js";
import { type Operand, Query } from "./query.js";

const LONE_SURROGATE = /[\ud800-\udfff]/u;
const REVERSED_PAIR = /[\udc00-\udfff][\ud800-\udbff]/u;
const ABOVE_SMT_RANGE = /[\u{30000}-\u{10ffff}]/u;

/** Whether the text is in the domain of a dialect, or of a mix of dialects. */
export function canBeGiven({ alphabet, joinsReversedPairs }: Domain, text: string): boolean {
  if (joinsReversedPairs && REVERSED_PAIR.test(text)) return false;
  if (alphabet === CODE_POINTS) return true;
  if (!alphabet.overlaps(SURROGATES) && LONE_SURROGATE.test(text)) return false;
  return alphabet.has(MAX_CODE_POINT) || !ABOVE_SMT_RANGE.test(text);
}

/** The characters that a language accepts on their own. */
export function singleCharactersOf(language: Operand, limits: Limits | undefined): IntervalSet {
  const query = new Query(language.domain, limits);
  const accepted = transitionsOf(query.store, query.term(language)).filter(({ target }) => target.nullable);
  return IntervalSet.unionAll(accepted.map(({ set }) => set.intervals)).intersect(language.domain.alphabet);
}
