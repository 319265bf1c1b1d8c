import { PatternError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";

const REASONS = {
  BackreferenceInvalid: "no group has this name or number",
  BackreferenceNameMissing: "\\k must be followed by a group's name, as in \\k<name>",
  BracketUnescaped: "with the u or v flag, a lone bracket or brace must be escaped",
  ClassCharacterInvalid: "with the v flag, this must be escaped in a class, unless it is an operator between operands",
  ClassNegatedStrings: "a class or property that may hold strings cannot be negated",
  ClassRangeInvalid: "the range starts after its end",
  ClassRangeLiteral: "with the u or v flag, both ends of a range must be single characters",
  ClassStringUnclosed: "this \\q{ is never closed",
  ClassUnclosed: "this class is never closed",
  EscapeUnexpectedEof: "the pattern ends inside an escape",
  EscapeUnicodeInvalid: "\\u must be followed by four hexadecimal digits, or by a code point in braces",
  EscapeUnrecognized: "this escape is not valid here",
  FlagDuplicate: "the group names a flag twice",
  FlagsEmpty: "the group neither adds nor removes a flag",
  GroupInvalid: "(? must be followed by :, =, !, <=, <!, <name>, or the modifiers i, m and s with a colon",
  GroupNameDuplicate: "two groups that can both match have this name",
  GroupNameInvalid: "a group's name must be an identifier between < and >",
  GroupUnclosed: "this group is never closed",
  GroupUnopened: "this parenthesis closes no group",
  RepetitionCountInvalid: "the least count is above the greatest",
  RepetitionCountUnclosed: "this is not a whole quantifier such as {2} or {2,5}",
  RepetitionMissing: "there is nothing here that can be repeated",
  UnicodePropertyNotFound:
    "ECMAScript has no such property in Unicode 17.0 under these flags; names must match exactly",
} as const;

/** The `kind` of a `PatternError` in a JavaScript pattern. A cause that Rust's syntax shares has the same name there. */
export type JsErrorKind = keyof typeof REASONS;

/** A stretch of the pattern, in code units. Every node of the syntax tree is one. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The error for a fault at `place`. `earlier` is a second place that takes part in it. */
export function syntaxError(kind: JsErrorKind, source: string, place: Extent, earlier?: Extent): PatternError {
  const [span, auxiliarySpan] = [
    spanOf(source, place.start, place.end),
    earlier && spanOf(source, earlier.start, earlier.end),
  ];
  return new PatternError({ kind, reason: REASONS[kind], source, span, auxiliarySpan });
}
