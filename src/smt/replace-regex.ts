import { step } from "../engine/derivatives/step.js";
import { reverse } from "../engine/terms/reverse.js";
import type { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import type { SmtString } from "./smt-string.js";

/** `str.replace_re`: replaces the shortest of the leftmost matches, which may be empty. */
export function replaceRegex(store: TermStore, text: SmtString, pattern: Term, replacement: SmtString): SmtString {
  return text.splice(pattern.nullable ? [0, 0] : findMatches(store, text, pattern, 1), replacement);
}

/** `str.replace_re_all`: from left to right, replaces each shortest non-empty match. */
export function replaceRegexAll(store: TermStore, text: SmtString, pattern: Term, replacement: SmtString): SmtString {
  const nonEmpty = pattern.nullable ? store.intersection([pattern, store.loop(store.any, 1, Infinity)]) : pattern;
  return text.splice(findMatches(store, text, nonEmpty, Infinity), replacement);
}

/**
 * The bounds of the first `count` matches of a pattern that lacks ε. One pass backwards finds where matches start, so
 * no pass forwards fails, and each character is read at most twice.
 */
function findMatches(store: TermStore, text: SmtString, pattern: Term, count: number): number[] {
  const startsMatch = new Uint8Array(text.length);
  let state = store.concat(store.all, reverse(store, pattern));
  for (let at = text.length - 1; at >= 0; at--) {
    state = step(store, state, text.codeAt(at));
    if (state.nullable) startsMatch[at] = 1;
  }

  const bounds: number[] = [];
  for (let start = startsMatch.indexOf(1); start >= 0 && bounds.length < 2 * count; ) {
    let end = start;
    for (state = pattern; !state.nullable; end++) state = step(store, state, text.codeAt(end));
    bounds.push(start, end);
    start = startsMatch.indexOf(1, end);
  }
  return bounds;
}
