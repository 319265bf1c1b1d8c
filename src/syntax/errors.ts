import { PatternError } from "../core/errors.js";
import type { Span } from "../core/span.js";

const REASONS = {
  ClassEscapeInvalid: "an assertion cannot stand inside a class",
  ClassRangeInvalid: "this range starts after it ends",
  ClassRangeLiteral: "each end of a range must be one character; write \\- for a hyphen",
  ClassUnclosed: "this class has no closing ]",
  DecimalInvalid: "a repetition count can be at most 4294967295",
  EscapeHexEmpty: "this escape has no hexadecimal digits",
  EscapeHexInvalid: "this number is a surrogate or is above 10FFFF, so it is no Unicode scalar value",
  EscapeHexInvalidDigit: "expected a hexadecimal digit",
  EscapeUnexpectedEof: "the pattern ends inside an escape",
  EscapeUnrecognized: "unknown escape",
  FlagDanglingNegation: "expected a flag after this -",
  FlagDuplicate: "this flag is given twice",
  FlagRepeatedNegation: "a list of flags can have only one -",
  FlagUnexpectedEof: "the pattern ends inside a list of flags",
  FlagUnrecognized: "unknown flag; the flags are i, m, s, R, U, u and x",
  GroupNameDuplicate: "two groups have this name",
  GroupNameEmpty: "a group name cannot be empty",
  GroupNameInvalid: "a group name starts with a letter or _, and goes on with letters, digits, _, ., [ or ]",
  GroupNameUnexpectedEof: "the group name has no closing >",
  GroupUnclosed: "this group has no closing )",
  GroupUnopened: "this ) closes no group",
  InvalidLineTerminator: "in Unicode mode, . needs an ASCII line terminator",
  InvalidUtf8: "this can match invalid UTF-8, which needs the option utf8: false",
  LoneSurrogate: "a Rust pattern cannot hold a lone surrogate",
  NestLimitExceeded: "the pattern nests too deeply",
  RepetitionCountDecimalEmpty: "expected a repetition count; write \\{ for a brace",
  RepetitionCountInvalid: "this repetition's minimum is above its maximum",
  RepetitionCountUnclosed: "this repetition has no closing }",
  RepetitionMissing: "there is nothing here to repeat",
  SpecialWordBoundaryUnclosed: "this word boundary has no closing }",
  SpecialWordBoundaryUnrecognized: "unknown word boundary; the names are start, end, start-half and end-half",
  SpecialWordOrRepetitionUnexpectedEof: "the pattern ends inside a word boundary or a repetition",
  UnicodeCaseUnavailable: "ignoring case needs Unicode data",
  UnicodeClassInvalid: "expected a property's letter, or its name in braces",
  UnicodeNotAllowed: "this needs Unicode mode, which is off here",
  UnicodePerlClassNotFound: "this class needs Unicode data",
  UnicodePropertyNotFound: "unknown Unicode property",
  UnicodePropertyValueNotFound: "unknown value of a Unicode property",
  UnsupportedBackreference: "Rust patterns have no backreferences",
  UnsupportedLookAround: "Rust patterns have no lookahead or lookbehind",
};

/** The `kind` of a `PatternError` that a Rust pattern can cause. */
export type SyntaxErrorKind = keyof typeof REASONS;

/** What an error can tell beyond its kind and place. */
interface Details {
  /** Words to follow the reason. */
  readonly advice?: string;
  readonly auxiliarySpan?: Span;
}

/** The error for a fault of this kind at `span` of the pattern `source`. */
export function syntaxError(kind: SyntaxErrorKind, source: string, span: Span, details: Details = {}): PatternError {
  const reason = details.advice === undefined ? REASONS[kind] : `${REASONS[kind]}; ${details.advice}`;
  return new PatternError({ kind, reason, source, span, auxiliarySpan: details.auxiliarySpan });
}
