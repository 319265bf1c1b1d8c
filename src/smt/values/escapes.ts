const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** The two escape forms of the theory. Five digits must start with 0, 1 or 2, so every escape is a character. */
const ESCAPE = /\\u(?:([0-9a-fA-F]{4})|\{([0-2]?[0-9a-fA-F]{1,4})\})/y;

/** Whether `code` is printable ASCII, from the space to `~`. */
export function isPrintable(code: number): boolean {
  return code >= 0x20 && code <= 0x7e;
}

/** Whether `code` can stand for itself inside a string literal, whatever surrounds it. */
export function needsNoEscape(code: number): boolean {
  return isPrintable(code) && code !== QUOTE && code !== BACKSLASH;
}

/** The shortest `\u{…}` escape of `code`. */
export function escapeOf(code: number): string {
  return `\\u{${code.toString(16).toUpperCase()}}`;
}

/** The character of the escape that starts at `offset`, and the offset after it; `undefined` if none starts there. */
export function readEscape(text: string, offset: number): { code: number; end: number } | undefined {
  if (text.charCodeAt(offset) !== BACKSLASH) return undefined;
  ESCAPE.lastIndex = offset;
  const match = ESCAPE.exec(text);
  return match ? { code: Number.parseInt(match[1] ?? match[2], 16), end: ESCAPE.lastIndex } : undefined;
}
