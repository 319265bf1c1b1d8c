import { SHARED_REASONS } from "../reading/errors.js";
import { refusalsOf } from "../reading/refusals.js";
import type { Scanner } from "../reading/scanner.js";

/** The `kind` and reason of each `PatternError` in a Python pattern. A cause that other dialects share has the same name there. */
export const REASONS = {
  ...SHARED_REASONS,
  BackreferenceInLookbehind: "a lookbehind cannot refer to a group that is inside it, or not closed before it",
  BackreferenceInvalid: "no group before this has this name or number",
  BackreferenceToOpenGroup: "a backreference cannot stand inside the group that it refers to",
  ByteInvalid: "a bytes pattern has no character above U+00FF",
  ConditionalGroupInvalid: "a condition must be the number of a group, or the name of an earlier one",
  EscapeHexInvalid: "\\x takes two hexadecimal digits, \\u four, and \\U eight, up to 0010FFFF",
  EscapeOctalInvalid: "an octal escape goes up to \\377",
  EscapeUnrecognized: "Python does not take this escape here",
  FlagConflict: "the flags a, L and u exclude each other",
  FlagDuplicate: "the group turns a flag both on and off",
  FlagUnrecognized: "Python's flags for text are a, i, m, s, u and x, and bytes have L in place of u",
  FlagsNotAtStart: "flags for the whole pattern must stand at its start; for a part, write (?i:…)",
  FlagsNotRemovable: "only i, m, s and x can be turned off, and only for a part, as in (?-i:…)",
  GroupInvalid: "in Python, (? must be followed by :, =, !, <=, <!, >, #, (, P<name>, P=name, or flags",
  GroupNameInvalid: "a group's name must be an identifier, as in (?P<name>…) and (?P=name)",
  LookbehindTooWide: "a lookbehind must be under 4294967296 characters wide",
  LookbehindWidthVaries: "in Python, all matches of a lookbehind must have one length; JavaScript has no such rule",
  RepetitionCountTooLarge: "Python allows no count above 4294967294",
} as const;

/** A scanner with Python's errors. */
export type PythonScanner = Scanner<keyof typeof REASONS>;

/** The error for a valid pattern that has no exact meaning here. */
export const refusal = /* @__PURE__ */ refusalsOf({
  CharacterName: {
    reason: "reglang does not have the names of characters",
    advice: "Write the character itself, or its number as \\uXXXX or \\UXXXXXXXX.",
  },
  ConditionalInsideGroup: {
    reason:
      "this condition tests a group that is still open, where Python's answer depends on the paths it has given up",
    advice: "Move the condition out of the group, or test another group.",
  },
  LocaleFlag: {
    reason: "with the flag L, classes and case depend on the locale in which the program runs",
    advice: "Leave the flag out, and list the bytes that are meant.",
  },
  ScopedAsciiAtStart: {
    reason:
      "re.search picks where a match may start by reading this class without its group's flag a or u, and re.match does not",
    advice: "Give the flag to the whole pattern, or write the class as ranges.",
  },
});
