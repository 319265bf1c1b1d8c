import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../core/characters.js";
import type { Assertion } from "./tree.js";

const LF = 0x0a;
const CR = 0x0d;

/** What stands before the start of a text and after its end. */
export const NO_CHARACTER = -1;

/** The character that starts at `at`. */
export function characterAfter(text: string, at: number, codeUnits: boolean): number {
  if (at >= text.length) return NO_CHARACTER;
  const unit = text.charCodeAt(at);
  return unit < 0xd800 || codeUnits ? unit : (text.codePointAt(at) as number);
}

/** The character that ends at `at`. */
export function characterBefore(text: string, at: number, codeUnits: boolean): number {
  if (at === 0) return NO_CHARACTER;
  const unit = text.charCodeAt(at - 1);
  const isPair = !codeUnits && isLowSurrogate(unit) && isHighSurrogate(text.charCodeAt(at - 2));
  return isPair ? joinSurrogates(text.charCodeAt(at - 2), unit) : unit;
}

/** Whether an anchor holds at `at`. */
export function anchorHolds(anchor: Assertion, text: string, at: number, codeUnits: boolean): boolean {
  const before = characterBefore(text, at, codeUnits);
  const after = characterAfter(text, at, codeUnits);
  switch (anchor.type) {
    case "textStart":
      return before === NO_CHARACTER;
    case "textEnd":
      return after === NO_CHARACTER;
    case "lastLineEnd":
      return after === NO_CHARACTER || (after === LF && at === text.length - 1);
    case "lineStart":
      return before === NO_CHARACTER || anchor.terminators.has(before);
    case "lineEnd":
      return after === NO_CHARACTER || anchor.terminators.has(after);
    case "crlfLineStart":
      return before === NO_CHARACTER || before === LF || (before === CR && after !== LF);
    case "crlfLineEnd":
      return after === NO_CHARACTER || after === CR || (after === LF && before !== CR);
    case "wordBoundary":
      return anchor.word.has(before) !== anchor.word.has(after);
    case "notWordBoundary":
      return anchor.word.has(before) === anchor.word.has(after);
    case "wordStart":
      return !anchor.word.has(before) && anchor.word.has(after);
    case "wordEnd":
      return anchor.word.has(before) && !anchor.word.has(after);
    case "wordStartHalf":
      return !anchor.word.has(before);
    case "wordEndHalf":
      return !anchor.word.has(after);
  }
}
