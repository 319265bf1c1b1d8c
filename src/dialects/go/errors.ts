import { SHARED_REASONS } from "../reading/errors.js";
import type { Scanner } from "../reading/scanner.js";

/** The `kind` and reason of each `PatternError` in a Go pattern. A cause that other dialects share has the same name there. */
export const REASONS = {
  ...SHARED_REASONS,
  ClassAsciiInvalid: "there is no ASCII class of this name",
  EscapeHexInvalid: "\\x must be followed by two hexadecimal digits, or by a code point in braces",
  EscapeUnrecognized: "Go does not take this escape here",
  GroupInvalid: "in Go, (? must be followed by :, P<name>, <name>, or the flags i, m, s and U",
  GroupNameInvalid: "a group's name must be ASCII letters, digits and underscores between < and >",
  LoneSurrogate: "a Go pattern is UTF-8, which has no lone surrogates",
  RepetitionCountTooLarge: "Go allows no count above 1000, and multiplies the counts of nested repeats",
  UnicodePropertyNotFound: "expected a category, as in \\p{Lu}, or a script, as in \\p{Greek}",
} as const;

/** A scanner with Go's errors. */
export type GoScanner = Scanner<keyof typeof REASONS>;
