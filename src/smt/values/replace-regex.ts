import { step } from "../../engine/derivatives/step.js";
import { reverse } from "../../engine/terms/reverse.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import type { SmtString } from "./smt-string.js";
import type { Finder } from "./string-search.js";

/** `str.replace_re`: replaces the shortest of the leftmost matches, which may be empty. */
export function replaceRegex(store: TermStore, text: SmtString, pattern: Term, replacement: SmtString): SmtString {
  return text.replaceFound(matchFinder(store, text, pattern), replacement, "first");
}

/** `str.replace_re_all`: from left to right, replaces each shortest non-empty match. */
export function replaceRegexAll(store: TermStore, text: SmtString, pattern: Term, replacement: SmtString): SmtString {
  const nonEmpty = pattern.nullable ? store.intersection([pattern, store.loop(store.any, 1, Infinity)]) : pattern;
  return text.replaceFound(matchFinder(store, text, nonEmpty), replacement, "all");
}

/**
 * Finds the shortest of the leftmost matches. One pass backwards marks where matches start, so no pass forwards fails,
 * and each character is read at most twice.
 */
function matchFinder(store: TermStore, text: SmtString, pattern: Term): Finder {
  if (pattern.nullable) return (from) => [from, from];
  const startsMatch = new Uint8Array(text.length);
  let state = store.concat(store.all, reverse(store, pattern));
  for (let at = text.length - 1; at >= 0; at--) {
    state = step(store, state, text.codeAt(at));
    if (state.nullable) startsMatch[at] = 1;
  }

  return (from) => {
    const start = startsMatch.indexOf(1, from);
    if (start < 0) return undefined;
    let end = start;
    for (let rest = pattern; !rest.nullable; end++) rest = step(store, rest, text.codeAt(end));
    return [start, end];
  };
}
