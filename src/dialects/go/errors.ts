import type { Scanner } from "../reading/scanner.js";

/** The `kind` and reason of each `PatternError` in a Go pattern. A cause that other dialects share has the same name there. */
export const REASONS = {
  ClassAsciiInvalid: "there is no ASCII class of this name",
  ClassRangeInvalid: "the range starts after its end",
  ClassUnclosed: "this class is never closed",
  EscapeHexInvalid: "\\x must be followed by two hexadecimal digits, or by a code point in braces",
  EscapeUnexpectedEof: "the pattern ends inside an escape",
  EscapeUnrecognized: "Go does not take this escape here",
  GroupInvalid: "in Go, (? must be followed by :, P<name>, <name>, or the flags i, m, s and U",
  GroupNameInvalid: "a group's name must be ASCII letters, digits and underscores between < and >",
  GroupUnclosed: "this group is never closed",
  GroupUnopened: "this parenthesis closes no group",
  LoneSurrogate: "a Go pattern is UTF-8, which has no lone surrogates",
  RepetitionCountInvalid: "the least count is above the greatest",
  RepetitionCountTooLarge: "Go allows no count above 1000, and multiplies the counts of nested repeats",
  RepetitionMissing: "there is nothing here that can be repeated",
  RepetitionNested: "a repeat must be in a group to be repeated again",
  UnicodePropertyNotFound: "expected the short name of a category, as in \\p{Lu}, or a script, as in \\p{Greek}",
} as const;

/** A scanner with Go's errors. */
export type GoScanner = Scanner<keyof typeof REASONS>;
