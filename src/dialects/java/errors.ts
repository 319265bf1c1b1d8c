import { SHARED_REASONS } from "../reading/errors.js";
import { refusalsOf } from "../reading/refusals.js";

/** The `kind` and reason of each `PatternError` in a Java pattern. A cause that other dialects share has the same name there. */
export const REASONS = {
  ...SHARED_REASONS,
  BackreferenceInvalid: "\\k must be followed by the name of an earlier group, as in \\k<name>",
  ClassIntersectionInvalid: "&& needs a class on each side",
  EscapeHexInvalid: "\\x takes two hexadecimal digits, \\u four, and \\x{…} a number up to 10FFFF",
  EscapeOctalInvalid: "\\0 must be followed by an octal digit",
  EscapeUnrecognized: "Java does not take this escape here",
  GroupInvalid: "in Java, (? must be followed by :, =, !, <=, <!, >, <name>, or the flags idmsuxU",
  GroupNameInvalid: "a group's name must be an ASCII letter followed by letters and digits, as in (?<name>…)",
  LookbehindUnbounded:
    "Java needs the greatest length of a lookbehind to be plain: no backreference, and no repeat of a group that has choices",
  RepetitionCountMalformed: "a brace must start a count such as {2}, {2,} or {2,5}; write \\{ for the character",
  RepetitionCountTooLarge: "Java allows no count above 2147483647",
  UnicodePropertyNotFound: "Java has no property of this name; scripts start with Is, and blocks with In",
} as const;

/** The error for a valid pattern that has no exact meaning here. */
export const refusal = /* @__PURE__ */ refusalsOf({
  CanonicalEquivalence: {
    reason: "with the flag c, characters match by their normal forms, which reglang does not have",
    advice: "Leave the flag out, and normalise the text first.",
  },
  CharacterName: {
    reason: "reglang does not have the names of characters",
    advice: "Write the character itself, or its number as \\x{…}.",
  },
  ClassAmpersand: {
    reason: "Java misreads a single & here",
    advice: "Write \\& for the character, before any &&.",
  },
  EmptyIterations: {
    reason: "Java leaves this loop after any empty iteration, and its least count is too large to follow that",
    advice: "Make each iteration consume something.",
  },
  GraphemeCluster: {
    reason: "reglang does not have Java's rules for grapheme clusters",
    advice: "Write \\P{M}\\p{M}* if a character with its marks will do.",
  },
  LookbehindAtomic: {
    reason: "Java runs a lookbehind forwards, where an atomic part can overshoot its end",
    advice: "Make the atomic group or possessive repeat in the lookbehind an ordinary one.",
  },
  LookbehindOverflow: {
    reason: "the greatest length of this lookbehind overflows in Java, which then misses some of its matches",
    advice: "Give each repeat in the lookbehind a greatest count.",
  },
  LookbehindWindow: {
    reason:
      "Java counts an astral character as two in this lookbehind's length, and there are too many cases to follow",
    advice: "Lower its counts, or keep its classes to characters up to U+FFFF.",
  },
  MatchInsideCharacter: {
    reason: "Java also starts a match between the halves of an astral character, where this can hold",
    advice: "Start the pattern with (?![\\uDC00-\\uDFFF]).",
  },
  SearchInsideCharacter: {
    reason: "after an empty match, Java goes on between the halves of an astral character",
    advice: "Compare the first matches, or make the pattern consume something.",
  },
  StaleGroup: {
    reason: "Java can leave in this group what it captured on a path that failed, or in an earlier iteration",
    advice: "Make the group a plain (?:…), or move it out of the lookaround, atomic group or repeat around it.",
  },
});
