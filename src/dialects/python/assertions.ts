// What Python's anchors and backreferences stand for under each flag.
import { LINE_FEED } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Assertion, CaseFold } from "../../pattern/tree.js";
import { foldAsciiCase } from "../../syntax/ascii-classes.js";
import { SAME_LOWERCASE } from "../../unicode/python-unicode.js";
import { shorthandSet } from "./characters.js";
import type { PythonFlags } from "./flags.js";

/** The meaning of `^`, `$`, `\A`, `\Z`, `\z`, `\b` or `\B`. */
export function anchorOf(text: string, { ascii, multiline }: PythonFlags): Assertion {
  if (text === "\\b" || text === "\\B") {
    return { type: text === "\\b" ? "wordBoundary" : "notWordBoundary", word: shorthandSet("word", ascii) };
  }
  if (multiline && text.length === 1) return { type: text === "^" ? "lineStart" : "lineEnd", terminators: LINE_FEED };
  return { type: text === "$" ? "lastLineEnd" : text === "^" || text === "\\A" ? "textStart" : "textEnd" };
}

const sameAsciiLetter: CaseFold = (code) => foldAsciiCase(IntervalSet.of(code));
const sameLowercase: CaseFold = (code) => SAME_LOWERCASE.close(IntervalSet.of(code));

/** How a backreference ignores case. It compares lower cases alone, so `ſ` is no `s` here as it is elsewhere. */
export function referenceFoldOf({ ascii, ignoreCase }: PythonFlags): CaseFold | undefined {
  if (!ignoreCase) return undefined;
  return ascii ? sameAsciiLetter : sameLowercase;
}
