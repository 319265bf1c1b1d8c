/** The parts of a JavaScript regular expression literal. */
export interface JsLiteral {
  readonly source: string;
  readonly flags: string;
}

/** Splits a text that is one whole literal, by ECMAScript's lexical grammar. Its pattern may still be invalid. */
export function splitLiteral(text: string): JsLiteral | undefined {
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
