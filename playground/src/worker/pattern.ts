import { type InputDialect, Language, type Reading, readPattern, type Source } from "reglang";
import { type Outcome, type Problem, problemOf } from "./problem.js";

/** A pattern as it was entered. */
export interface PatternInput {
  readonly dialect: InputDialect;
  readonly source: string;
  /** Empty in a dialect that has no flags apart from the source. */
  readonly flags: string;
  /** An SMT-LIB term spans the string in any case. */
  readonly whole: boolean;
}

/** The language of a pattern, and what may not be as its author meant. */
export type ReadPattern = Outcome<Language> & Pick<Reading, "warnings">;

/** Reads a pattern. */
export function read({ source, ...options }: PatternInput): ReadPattern {
  return outcomeOf(readPattern(source, options));
}

/** What came of a reading, as the page needs it. */
export function outcomeOf({ dialect, flags, outcome, warnings }: Reading): ReadPattern {
  if (outcome instanceof Language) return { value: outcome, warnings };
  // Trying the flags alone tells which of the two texts an error's span refers to.
  const inFlags = flags !== "" && !(readPattern("", { dialect, flags }).outcome instanceof Language);
  return { problem: { ...problemOf(outcome), inFlags }, warnings };
}

/** The pattern as it is written. An SMT-LIB term is only a set of strings. */
export function sourceOf({ dialect, source, flags }: PatternInput): Source | undefined {
  return dialect === "smt" ? undefined : { dialect, source, flags };
}

/** The pattern, if it is searched for and so has matches. One that must span the string has none. */
export function searchOf(pattern: PatternInput): Source | undefined {
  return pattern.whole ? undefined : sourceOf(pattern);
}

/** What there is to say about a pattern's text. */
export interface Notes {
  readonly problem: Problem | undefined;
  readonly warnings: readonly string[];
}

/** The part of a reading that can be sent to the page. */
export function notesOf({ problem, warnings }: ReadPattern): Notes {
  return { problem, warnings: warnings.map((words) => `The pattern ${words}.`) };
}
