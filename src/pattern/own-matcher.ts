import type { UnsupportedError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";

/** How a matcher is run. */
export interface OwnSearch {
  /** Where the search starts, in UTF-16 code units. */
  readonly index: number;
  /** It goes on after the first match. */
  readonly all: boolean;
  /** A match must start where its search does. */
  readonly sticky: boolean;
  /** A match must span the text. */
  readonly whole: boolean;
}

/** What came of a search. */
export interface OwnResult {
  /** For each match, where it is and then each group. */
  readonly matches: (readonly [start: number, end: number] | undefined)[][];
  /** How often a character, a lookaround or an end was tried. */
  readonly steps: number;
  /** For each loop that recurses, the most iterations that it had under way at once. */
  readonly depths: ReadonlyMap<object, number>;
}

/** A backtracking matcher that takes the very steps of one engine, for results that depend on those. */
export interface OwnMatcher {
  /** Whether the compiled tree may give other matches in this text, or there is no such tree. */
  isNeededFor(text: string): boolean;
  run(text: string, search: OwnSearch, budget: Budget): OwnResult;
  /** Why the compiled tree may not give the engine's groups. */
  groupsRefusal(): UnsupportedError | undefined;
  /** Why it may not give the engine's matches after the first. */
  laterMatchesRefusal(): UnsupportedError | undefined;
}
