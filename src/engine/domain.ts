import {
  ASTRAL,
  CODE_POINTS,
  HIGH_SURROGATES,
  LOW_SURROGATES,
  MAX_CODE_POINT,
  SURROGATES,
} from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { chars, complement, concat, type Expression, repeat, union } from "./expression.js";
import { lower } from "./lower.js";
import { type Goal, searchWord } from "./search/search.js";
import type { Word } from "./search/word.js";
import { PRINTABLE } from "./terms/readability.js";
import type { TermStore } from "./terms/store.js";
import type { Term } from "./terms/term.js";

/** The sequences of characters that a question ranges over. */
export interface Domain {
  readonly alphabet: IntervalSet;
  /** They are JavaScript strings, where a high surrogate and then a low one is one character and never two. */
  readonly joinsPairs: boolean;
  /** They are JavaScript strings when read backwards too: no lone low surrogate stands before a lone high one. */
  readonly joinsReversedPairs?: boolean;
}

/** The lengths from `minLength` to `maxLength`, which may be `Infinity`. */
export interface LengthWindow {
  readonly minLength: number;
  readonly maxLength: number;
}

const ANY_LENGTH: LengthWindow = { minLength: 0, maxLength: Infinity };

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

/** The sequences that a domain which joins pairs allows, whatever its alphabet. */
export function withoutSplitPairs({ joinsReversedPairs }: Domain): Expression {
  const anything = repeat(chars(CODE_POINTS), 0, Infinity);
  const halves = [chars(HIGH_SURROGATES), chars(LOW_SURROGATES)];
  const split = joinsReversedPairs ? union([concat(halves), concat(halves.toReversed())]) : concat(halves);
  return complement(concat([anything, split, anything]));
}

/** A term that has the members of `term` that are in the domain, and no others over the domain's alphabet. */
export function withinDomain(store: TermStore, term: Term, domain: Domain): Term {
  const { alphabet, joinsPairs } = domain;
  if (alphabet.overlaps(SURROGATES)) {
    return joinsPairs ? store.intersection([term, lower(store, withoutSplitPairs(domain))]) : term;
  }
  // Without pairs, code units are code points, and the body has the tighter length bounds.
  return term.kind === "utf16" && !alphabet.overlaps(ASTRAL) ? term.body : term;
}

/** The members of `term` that are in the domain and have a length in the window. */
export function restrict(store: TermStore, term: Term, domain: Domain, lengths: LengthWindow = ANY_LENGTH): Term {
  const window = store.loop(store.chars(domain.alphabet), lengths.minLength, lengths.maxLength);
  return store.intersection([withinDomain(store, term, domain), window]);
}

/** Whether a character is in the domain wherever it stands. */
export function isAlwaysAllowed({ alphabet }: Domain, character: number): boolean {
  return alphabet.has(character) && !SURROGATES.has(character);
}

/**
 * A member of `term` in the domain. The search prefers ordinary characters, so its word is nearly always in the domain
 * already, and the costlier restricted term is needed only when it is not.
 */
export function searchWithin(store: TermStore, term: Term, domain: Domain, goal: Goal): Word | undefined {
  const word = searchWord(store, term, goal);
  if (word === undefined || (word.isSurelyPrintable && PRINTABLE.isSubsetOf(domain.alphabet))) return word;
  if (word.every((character) => isAlwaysAllowed(domain, character))) return word;
  return searchWord(store, restrict(store, term, domain), goal);
}

/** The least length in the window that a member of `term` in the domain has. */
export function shortestLengthWithin(
  store: TermStore,
  term: Term,
  domain: Domain,
  lengths: LengthWindow,
): number | undefined {
  if (lengths.minLength > lengths.maxLength) return undefined;
  return searchWord(store, restrict(store, term, domain, lengths), "exactlyShortest")?.length;
}
