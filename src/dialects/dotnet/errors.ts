import { SHARED_REASONS } from "../reading/errors.js";
import { refusalsOf } from "../reading/refusals.js";
import type { Scanner } from "../reading/scanner.js";

/** The `kind` and reason of each `PatternError` in a .NET pattern. A cause that other dialects share has the same name there. */
export const REASONS = {
  ...SHARED_REASONS,
  BackreferenceInvalid: "no group has this name or number",
  BackreferenceMalformed: "\\k must be followed by a group, as in \\k<name>",
  ClassSubtractionNotLast: "a subtraction must be the last thing in its class",
  ConditionInvalid: "a condition must be a group's number or name, or a pattern in a group that does not capture",
  EscapeControlInvalid: "\\c must be followed by a letter or one of @[\\]^_",
  EscapeHexInvalid: "\\x takes two hexadecimal digits, and \\u four",
  EscapeUnrecognized: ".NET does not take this escape here",
  FlagsInConditional: "in .NET, a group with flags cannot stand directly in a conditional that tests a pattern",
  GroupInvalid: "in .NET, (? must be followed by :, =, !, <=, <!, >, #, (, <name>, 'name', or the flags imnsx",
  GroupNameInvalid: "a group's name must be a number above 0, or word characters that start with no digit",
  RepetitionCountTooLarge: ".NET allows no count above 2147483647",
  UnicodePropertyNotFound: ".NET has only general categories such as \\p{Lu}, and blocks such as \\p{IsGreek}",
} as const;

/** A scanner with .NET's errors. */
export type DotnetScanner = Scanner<keyof typeof REASONS>;

/** The error for a valid pattern that has no exact meaning here. */
export const refusal = /* @__PURE__ */ refusalsOf({
  GroupInsideItself: {
    reason: "this group stands inside another of the same name or number, which reglang does not follow",
    advice: "Give one of the two another name.",
  },
  LazyEmptyIteration: {
    reason:
      "after an empty iteration of this lazy repeat, .NET's interpreter can report matches and groups that are not there",
    advice: "Make each iteration consume something, or the repeat greedy.",
  },
  LostEmptyBranch: {
    reason: ".NET 10 drops the empty branch of this choice when it merges the repeats",
    advice: "Write (?:a+|)+ as a*.",
  },
  RepeatBeforeNonBoundary: {
    reason: ".NET makes this repeat atomic before \\B, and so misses matches",
    advice: "Write \\B as (?!\\b).",
  },
  XmlProperty: {
    reason: "reglang does not have the classes that .NET keeps for its own XML library",
    advice: "List the characters that are meant.",
  },
});
