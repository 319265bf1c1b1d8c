import { escapeInvisible, quote } from "./display.js";

/** The most code units of a string, and of a pattern, that a report for people shows. */
const MAX_SHOWN_STRING = 400;
const MAX_SHOWN_PATTERN = 160;

/** The two ends of a text, about `length` code units in all, or the text alone if it is no longer than that. */
export function endsOf(text: string, length: number): string[] {
  if (text.length <= length) return [text];
  const half = length >> 1;
  return [text.slice(0, half).replace(/[\ud800-\udbff]$/, ""), text.slice(-half).replace(/^[\udc00-\udfff]/, "")];
}

/** A pattern, or a part of one, on one line and safe to print. The middle of a long one is left out. */
export function showPattern(text: string, length = MAX_SHOWN_PATTERN): string {
  return escapeInvisible(endsOf(text, length).join("…"));
}

/** A string as a JavaScript literal. The middle of a long one is left out. */
export function showString(text: string): string {
  return endsOf(text, MAX_SHOWN_STRING).map(quote).join("…");
}
