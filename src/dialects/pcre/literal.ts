import type { PatternText } from "../writing/pattern-writer.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
/** The delimiters that a bare pattern seldom starts and ends with, in the order in which they are chosen. */
const USUAL_DELIMITERS = "/#~%!@;`";

/**
 * Splits the first argument of a `preg_` function as PHP does, whatever its delimiters. The pattern starts at `start`, and
 * may still be invalid, as may its modifiers.
 */
export function splitDelimited(text: string): (PatternText & { readonly start: number }) | undefined {
  const start = /^[\t-\r ]*[^\0\t-\r \dA-Za-z\\\x80-\uffff]/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const opener = text[start - 1];
  const closer = CLOSERS[opener] ?? opener;
  for (let at = start, depth = 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] !== closer) depth += Number(text[at] === opener);
    else if (--depth === 0)
      return { source: text.slice(start, at), flags: text.slice(at + 1).replace(/[\n\r ]/g, ""), start };
  }
  return undefined;
}

/** The same for a text that may also be a bare pattern. `(a|b)` and `[ab]` are taken for bare ones, and `{^a}` is not. */
export function splitLiteral(text: string): PatternText | undefined {
  const { source, flags, start } = splitDelimited(text) ?? {};
  if (source === undefined || flags === undefined || start !== 1 || /[^imsxnuADJSUX]/.test(flags)) return undefined;
  const isClear = USUAL_DELIMITERS.includes(text[0]) || ("{|".includes(text[0]) && (flags !== "" || text[1] === "^"));
  return isClear || text[0] === "+" ? { source, flags } : undefined;
}

/** The pattern between delimiters that it does not hold. */
export function showLiteral({ source, flags }: PatternText): string {
  const unescaped = source.replace(/\\./gs, "");
  const delimiter = [...USUAL_DELIMITERS].find((each) => !unescaped.includes(each));
  if (delimiter) return `${delimiter}${source}${delimiter}${flags}`;
  // Inside \Q…\E a backslash is no escape.
  const escaped = source.replace(/\\Q.*?(?:\\E|$)|\\.|\//gs, (text) =>
    text === "/"
      ? "\\/"
      : text.startsWith("\\Q")
        ? text.replace(/\\.|\//gs, (part) => (part === "/" ? "\\E\\/\\Q" : part))
        : text,
  );
  return `/${escaped}/${flags}`;
}
