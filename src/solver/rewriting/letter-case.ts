import { IntervalSet } from "../../core/interval-set.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import { subtermsOf, type Term } from "../../engine/terms/term.js";
import type { ExprOperator } from "./expr.js";

/** What `str.to_lower` or `str.to_upper` does: it adds `shift` to the codes from `first` to `last`. */
export interface CaseMap {
  readonly first: number;
  readonly last: number;
  readonly shift: number;
}

const TO_LOWER: CaseMap = { first: 0x41, last: 0x5a, shift: 0x20 };
const TO_UPPER: CaseMap = { first: 0x61, last: 0x7a, shift: -0x20 };

/** The map of an operator, if it is one of the two. */
export function caseMapOf(operator: ExprOperator): CaseMap | undefined {
  return operator === "str.to_lower" ? TO_LOWER : operator === "str.to_upper" ? TO_UPPER : undefined;
}

/** What a character becomes. */
export function mapCode({ first, last, shift }: CaseMap, code: number): number {
  return code >= first && code <= last ? code + shift : code;
}

/** The characters that become one of a set. */
export function preimageOfSet({ sets }: TermStore, { first, last, shift }: CaseMap, { intervals }: CharSet): CharSet {
  const images = intervals.intersect(IntervalSet.range(first + shift, last + shift));
  const letters = new IntervalSet(images.bounds.map((bound) => bound - shift));
  return sets.from(intervals.subtract(IntervalSet.range(first, last)).union(letters));
}

/** The strings that become members of a language. A map of characters commutes with every operation on regexes. */
export function preimageOfLanguage(store: TermStore, map: CaseMap, language: Term): Term {
  const preimages = new Map<Term, Term>();
  const of = (part: Term): Term => preimages.get(part) as Term;
  const rebuild = (term: Term): Term => {
    switch (term.kind) {
      case "none":
      case "epsilon":
        return term;
      case "chars":
        return store.oneOf(preimageOfSet(store, map, term.set));
      case "concat":
        return store.concat(of(term.head), of(term.tail));
      case "loop":
        return store.loop(of(term.body), term.detail.min, term.detail.max);
      case "union":
      case "intersection":
        return store[term.kind](term.members.map(of));
      case "complement":
        return store.complement(of(term.body));
      case "utf16":
        return store.utf16(term.detail, of(term.body));
      default:
        throw new Error("the solver's regexes have no lookarounds");
    }
  };
  // A part has a lower number than the whole.
  for (const term of subtermsOf(language, store.budget).sort((a, b) => a.id - b.id)) preimages.set(term, rebuild(term));
  return of(language);
}
