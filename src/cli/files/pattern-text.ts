import type { PatternText } from "../../lint/uses.js";

/** A pattern and its flags as one text, in the form that the command takes as an operand. */
export function patternText({ dialect, source, flags }: PatternText): string {
  if (dialect !== "js") return flags === "" ? source : `(?${flags})${source}`;
  // A class is passed over whole, since a slash inside it needs no escape.
  const escaped = source.replace(/\\[\s\S]|\[(?:\\[\s\S]|[^\\\]])*\]?|\//g, (each) => (each === "/" ? "\\/" : each));
  return `/${escaped || "(?:)"}/${flags}`;
}
