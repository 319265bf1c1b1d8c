import { accepts } from "../../engine/derivatives/step.js";
import { transitionsOf } from "../../engine/derivatives/transitions.js";
import type { TermStore } from "../../engine/terms/store.js";
import { OPAQUE, type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { type Result, refuted, solved } from "../result.js";
import type { Witness } from "../witness.js";
import { type Condition, findWitness } from "./find-witness.js";

/** The complement of a union of this many patterns with wildcards may have too many states to search. */
const MANY_PATTERNS = 6;
/** After so many strings that an exclusion has caught, all the exclusions are searched together. */
const MAX_CANDIDATES = 16;
/** A longer string is taken to be caught by every exclusion. */
const MAX_MATCHED_LENGTH = 10_000n;
/** How far down the Boolean operations of a regex are looked into. */
const MAX_DEPTH = 8;

const hasWildcard = ({ maxLength }: Term): boolean => maxLength >= UNBOUNDED;

/** Whether a regex is a Boolean combination of so many patterns that it may be better to split on them. */
export function isWide(language: Term): boolean {
  const countPatterns = (term: Term, depth: number): number => {
    if (depth < MAX_DEPTH && term.kind === "complement") return countPatterns(term.body, depth + 1);
    if (depth === MAX_DEPTH || (term.kind !== "union" && term.kind !== "intersection"))
      return Number(hasWildcard(term));
    let count = 0;
    for (let i = 0; i < term.members.length && count < MANY_PATTERNS; i++)
      count += countPatterns(term.members[i], depth + 1);
    return count;
  };
  return countPatterns(language, 0) >= MANY_PATTERNS;
}

/** The pattern with wildcards that a constraint excludes, if it does. */
function excludedBy(constraint: Condition): Term | undefined {
  const language = constraint.kind === "membership" ? constraint.language : undefined;
  return language?.kind === "complement" && hasWildcard(language.body) ? language.body : undefined;
}

/** Whether the constraints exclude so many patterns that `findUncovered` does better than one search. */
export function hasManyExclusions(constraints: readonly Condition[]): boolean {
  return constraints.filter(excludedBy).length >= MANY_PATTERNS;
}

/** One pattern meets many strings, so this follows the edges of its NFA, which are cached. */
function matches(store: TermStore, pattern: Term, codes: readonly number[]): boolean {
  if (pattern.flags & OPAQUE) return accepts(store, pattern, codes);
  let states = [pattern];
  for (let at = 0; at < codes.length && states.length > 0; at++) {
    const next: Term[] = [];
    for (const state of states) {
      store.budget.tick(1 + (next.length >> 3));
      for (const { set, target } of transitionsOf(store, state)) {
        if (set.has(codes[at]) && !next.includes(target)) next.push(target);
      }
    }
    states = next;
  }
  return states.some(({ nullable }) => nullable);
}

/**
 * A string that meets constraints on one variable, or some of them that none meets. Of many excluded patterns, only
 * those join the search that have caught one of its strings. So it finds the few that cover the rest of the constraints.
 */
export function findUncovered<Given extends Condition>(
  store: TermStore,
  constraints: readonly Given[],
): Exclude<Result<Witness, Given>, { answer: "unknown" }> {
  const waiting = new Set(hasManyExclusions(constraints) ? constraints.filter(excludedBy) : []);
  for (let candidates = 0; ; candidates++) {
    if (candidates === MAX_CANDIDATES) waiting.clear();
    const searched = constraints.filter((constraint) => !waiting.has(constraint));
    const witness = findWitness(store, searched);
    if (witness === undefined) return refuted(searched);
    const size = waiting.size;
    const codes = size > 0 && witness.length() <= MAX_MATCHED_LENGTH ? witness.spell().toCodePoints() : undefined;
    for (const exclusion of waiting) {
      if (codes === undefined || matches(store, excludedBy(exclusion) as Term, codes)) waiting.delete(exclusion);
    }
    if (waiting.size === size) return solved(witness);
  }
}
