import type { AstAssertion, AstFlag } from "../ast/ast.js";
import { flagState } from "../ast/read-group.js";
import type { Look } from "../hir/look.js";
import type { Settings } from "../options.js";

/** The flags in force at one place of a pattern. */
export type Flags = Pick<
  Settings,
  "caseInsensitive" | "multiLine" | "dotMatchesNewLine" | "crlf" | "swapGreed" | "unicode"
>;

/** `flags` as a list such as `i-u` leaves them. */
export function applyFlags(flags: Flags, list: readonly AstFlag[]): Flags {
  if (list.length === 0) return flags;
  return {
    caseInsensitive: flagState(list, "i") ?? flags.caseInsensitive,
    multiLine: flagState(list, "m") ?? flags.multiLine,
    dotMatchesNewLine: flagState(list, "s") ?? flags.dotMatchesNewLine,
    crlf: flagState(list, "R") ?? flags.crlf,
    swapGreed: flagState(list, "U") ?? flags.swapGreed,
    unicode: flagState(list, "u") ?? flags.unicode,
  };
}

/** What an assertion means under these flags. */
export function lookOf({ assertion }: AstAssertion, { multiLine, crlf, unicode }: Flags): Look {
  switch (assertion) {
    case "^":
      if (!multiLine) return "Start";
      return crlf ? "StartCRLF" : "StartLF";
    case "$":
      if (!multiLine) return "End";
      return crlf ? "EndCRLF" : "EndLF";
    case "\\A":
      return "Start";
    case "\\z":
      return "End";
    case "\\b":
      return unicode ? "WordUnicode" : "WordAscii";
    case "\\B":
      return unicode ? "WordUnicodeNegate" : "WordAsciiNegate";
    case "\\<":
    case "\\b{start}":
      return unicode ? "WordStartUnicode" : "WordStartAscii";
    case "\\>":
    case "\\b{end}":
      return unicode ? "WordEndUnicode" : "WordEndAscii";
    case "\\b{start-half}":
      return unicode ? "WordStartHalfUnicode" : "WordStartHalfAscii";
    case "\\b{end-half}":
      return unicode ? "WordEndHalfUnicode" : "WordEndHalfAscii";
  }
}
