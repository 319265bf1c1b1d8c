import { IntervalSet } from "../../core/interval-set.js";
import type { Anchor } from "../../engine/expression.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { FULL_EDITION } from "../../syntax/full.js";
import type { Look } from "../../syntax/hir/look.js";
import { requireData } from "../../syntax/unicode-data.js";

const ANCHOR_TYPES: Readonly<Record<Look, Anchor["type"]>> = {
  Start: "textStart",
  End: "textEnd",
  StartLF: "lineStart",
  EndLF: "lineEnd",
  StartCRLF: "crlfLineStart",
  EndCRLF: "crlfLineEnd",
  WordAscii: "wordBoundary",
  WordUnicode: "wordBoundary",
  WordAsciiNegate: "notWordBoundary",
  WordUnicodeNegate: "notWordBoundary",
  WordStartAscii: "wordStart",
  WordStartUnicode: "wordStart",
  WordEndAscii: "wordEnd",
  WordEndUnicode: "wordEnd",
  WordStartHalfAscii: "wordStartHalf",
  WordStartHalfUnicode: "wordStartHalf",
  WordEndHalfAscii: "wordEndHalf",
  WordEndHalfUnicode: "wordEndHalf",
};

/** The anchor that one of the crate's looks stands for. */
export function anchorOf(look: Look, lineTerminator: number): Anchor {
  const type = ANCHOR_TYPES[look];
  switch (type) {
    case "textStart":
    case "textEnd":
    case "crlfLineStart":
    case "crlfLineEnd":
      return { type };
    case "lineStart":
    case "lineEnd":
      return { type, terminators: IntervalSet.of(lineTerminator) };
    default:
      if (look.includes("Ascii")) return { type, word: asciiClass("word") };
      return { type, word: requireData(FULL_EDITION.unicode.perlClass("word"), "perl") };
  }
}
