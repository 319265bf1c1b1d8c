import { CODE_POINTS } from "../core/characters.js";
import { IntervalSet } from "../core/interval-set.js";
import { type Anchor, chars, concat, type Expression, look, union } from "./expression.js";

const after = (set: IntervalSet): Expression => look("behind", false, chars(set));
const notAfter = (set: IntervalSet): Expression => look("behind", true, chars(set));
const before = (set: IntervalSet): Expression => look("ahead", false, chars(set));
const notBefore = (set: IntervalSet): Expression => look("ahead", true, chars(set));

/** An anchor's meaning as lookarounds of one character. `alphabet` holds every character that the text can have. */
export function expandAnchor(anchor: Anchor, alphabet: IntervalSet = CODE_POINTS): Expression {
  switch (anchor.type) {
    case "textStart":
      return notAfter(alphabet);
    case "textEnd":
      return notBefore(alphabet);
    case "lineStart":
      return notAfter(alphabet.subtract(anchor.terminators));
    case "lineEnd":
      return notBefore(alphabet.subtract(anchor.terminators));
    case "crlfLineStart":
      return concat([notAfter(alphabet.subtract(IntervalSet.of(0x0a, 0x0d))), notInsideCrlf()]);
    case "crlfLineEnd":
      return concat([notBefore(alphabet.subtract(IntervalSet.of(0x0a, 0x0d))), notInsideCrlf()]);
    case "wordBoundary":
      return union([wordStart(anchor.word), wordEnd(anchor.word)]);
    case "notWordBoundary":
      return union([
        concat([after(anchor.word), before(anchor.word)]),
        concat([notAfter(anchor.word), notBefore(anchor.word)]),
      ]);
    case "wordStart":
      return wordStart(anchor.word);
    case "wordEnd":
      return wordEnd(anchor.word);
    case "wordStartHalf":
      return notAfter(anchor.word);
    case "wordEndHalf":
      return notBefore(anchor.word);
  }
}

function wordStart(word: IntervalSet): Expression {
  return concat([notAfter(word), before(word)]);
}

function wordEnd(word: IntervalSet): Expression {
  return concat([after(word), notBefore(word)]);
}

function notInsideCrlf(): Expression {
  return union([notAfter(IntervalSet.of(0x0d)), notBefore(IntervalSet.of(0x0a))]);
}
