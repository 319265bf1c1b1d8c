import type { PatternText } from "../writing/pattern-writer.js";

/** Splits a text that is one whole literal, by ECMAScript's lexical grammar. Its pattern may still be invalid. */
export function splitLiteral(text: string): PatternText | undefined {
  // `//` and `/*` start comments.
  if (!/^\/[^/*]/.test(text) || /[\n\r\u2028\u2029]/.test(text)) return undefined;
  let isInClass = false;
  for (let at = 1; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "[" || character === "]") isInClass = character === "[";
    else if (character === "/" && !isInClass) {
      const flags = text.slice(at + 1);
      return /^[dgimsuvy]*$/.test(flags) ? { source: text.slice(1, at), flags } : undefined;
    }
  }
  return undefined;
}

const LINE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\u2028": "\\u2028",
  "\u2029": "\\u2029",
};

/** The literal of a source, which may hold what would end one. */
export function showLiteral({ source, flags }: PatternText): string {
  const escaped = source
    // A class is passed over whole, since a slash inside it needs no escape.
    .replace(/\\.|\[(?:\\.|[^\\\]])*\]?|\//gs, (text) => (text === "/" ? "\\/" : text))
    .replace(/\\?(.)/gs, (text, character: string) => LINE_ESCAPES[character] ?? text);
  return `/${escaped || "(?:)"}/${flags}`;
}
