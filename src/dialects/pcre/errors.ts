import { UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import type { Extent } from "../../pattern/tree.js";
import { SHARED_REASONS } from "../reading/errors.js";
import { Scanner } from "../reading/scanner.js";

/** The `kind` and reason of each `PatternError` in a PCRE2 pattern. A cause that other dialects share has the same name there. */
const REASONS = {
  ...SHARED_REASONS,
  BackreferenceInvalid: "no group has this name or number",
  CalloutInvalid: 'a callout is (?C), (?C0) to (?C255), or has a text in delimiters, as in (?C"name")',
  CharacterInvalid: "a lone surrogate has no form in UTF-8",
  ClassEscapeInvalid: "this escape cannot stand in a class",
  CodePointInvalid: "a character goes up to \\xff, or with the flag u up to \\x{10ffff} without the surrogates",
  ConditionalGroupInvalid: "a condition must be a group's name or number, R, DEFINE or a lookaround",
  DefineBranches: "(?(DEFINE)…) has only one branch",
  EscapeControlInvalid: "\\c must be followed by a printable ASCII character",
  EscapeHexInvalid: "\\x{…} and \\N{U+…} take hexadecimal digits, and \\o{…} octal ones; \\N{U+…} needs the flag u",
  EscapeUnrecognized: "PCRE2 has no such escape",
  GroupInvalid: "PCRE2 has no such group; its inline flags are i, m, n, s, x, J and U",
  GroupNameDuplicate: "two groups have this name, which needs the flag J",
  GroupNameInvalid: "a group's name has up to 32 letters, digits and underscores, and starts with no digit",
  GroupNamesDiffer: "groups that share a number cannot have different names",
  LookbehindTooWide: "a lookbehind is at most 65535 characters wide",
  LookbehindWidthVaries:
    "each branch of a lookbehind must have one length in PCRE2 10.42, and at most 255 characters from 10.43 on",
  NestLimitExceeded: "PCRE2 allows 250 levels of parentheses",
  PatternTooLarge: "PCRE2 compiles a pattern into at most 64 KB, and copies a group for each count of its repeat",
  PosixClassInvalid: "a POSIX class has a known name and stands inside a class, as in [[:alpha:]]",
  PropertyUnknown: "PCRE2 has no such property; a category goes by its short name, as in \\p{Lu}",
  ReferenceMalformed: "\\g and \\k are followed by a name or number in {}, <> or ''",
  RepetitionCountTooLarge: "PCRE2 allows no count above 65535",
  VerbInvalid: "PCRE2 has no such verb, or not in this place; (*MARK) needs a name",
} as const;

/** The kind of one of those. */
export type PcreErrorKind = keyof typeof REASONS;

const REFUSALS = {
  BidiClass: {
    reason: "reglang does not have the bidirectional classes of characters",
    advice: "List the scripts or the ranges that are meant.",
  },
  CodeUnitInUtf: {
    reason: "\\C matches one byte, which under the flag u can be a part of a character",
    advice: "Write (?s:.) for one character, or leave out the flag u.",
  },
  CommitAtStart: {
    reason: "whether the search comes to this (*COMMIT) depends on the places that PCRE2 skips to save time",
    advice: "Anchor the pattern, or start it with (*NO_START_OPT).",
  },
  KeepInLookaround: {
    reason: "\\K in a lookaround can make a match end before it starts, and only some builds of PHP allow it",
    advice: "Move \\K out of the lookaround.",
  },
  NonAtomicLookaround: {
    reason: "reglang does not run a lookaround that is not atomic",
    advice: "Use an ordinary lookaround if no later part reads its groups.",
  },
  PatternSetting: {
    reason: "reglang follows PCRE2's default rules for line ends and empty matches, which this changes",
    advice: "Leave the setting out, and write \\R or \\r?\\n where a line ends.",
  },
  ScriptRun: {
    reason: "reglang does not tell whether characters are of one script",
    advice: "Write a branch for each script, as in \\p{Latin}+|\\p{Greek}+.",
  },
  VerbInsideGroup: {
    reason: "reglang runs no verb in a lookaround or a called group, and no (*ACCEPT) in an atomic group",
    advice: "Move the verb out of the group.",
  },
  VerbUnsupported: {
    reason: "reglang runs neither (*THEN) nor (*SKIP:name)",
    advice: "Use an atomic group in place of (*THEN), and (*SKIP) at the place to go on from.",
  },
  VersionCondition: {
    reason: "this condition depends on the release of PCRE2",
    advice: "Keep only the branch for your release.",
  },
} as const;

/** A scanner with PCRE2's errors. It keeps a refusal for the end, since an invalid pattern is reported as that. */
export class PcreScanner extends Scanner<PcreErrorKind> {
  /** Why the pattern has no exact meaning here, if it has none. */
  refusal: UnsupportedError | undefined = undefined;

  constructor(source: string) {
    super(source, REASONS);
  }

  /** Notes a part that is valid, but has no exact meaning here. */
  refuse(kind: keyof typeof REFUSALS, { start, end }: Extent): void {
    const { source } = this;
    this.refusal ??= new UnsupportedError({ kind, ...REFUSALS[kind], source, span: spanOf(source, start, end) });
  }

  /** The stretch that was read from `start` on. */
  since(start: number): Extent {
    return { start, end: this.at };
  }
}
