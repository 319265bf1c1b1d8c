// Ways to show a pattern or a text that several dialects share.
import { quote } from "../core/display.js";
import type { InputPiece } from "./dialect.js";
import type { PatternText } from "./writing/pattern-writer.js";

/** The pattern with its flags at its start, as in `(?i)a`. */
export function showWithInlineFlags({ source, flags }: PatternText): string {
  return flags === "" ? source : `(?${flags})${source}`;
}

/** The pieces as a sum such as `"a".repeat(40) + "!"`. */
export function sumOfRepeatCalls(pieces: readonly InputPiece[]): string {
  return pieces.map(({ text, times }) => quote(text) + (times === undefined ? "" : `.repeat(${times})`)).join(" + ");
}

/** A text as a string literal of Java or C#, which have no `\u{…}` and no common `\x`. */
export function quoteInUnits(text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[^ -~]/g, escaped);
}
