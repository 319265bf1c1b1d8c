// Syntax that JavaScript accepts, but that was surely written for another engine, where it means something else.
import { showPattern } from "../../core/abbreviation.js";

/** A class of POSIX inside brackets, or an escape with any braces that other engines take as part of it. */
const JS_TOKEN =
  /\[:\^?[a-z]{4,6}:\]|\\(?:[pPuxN]\{[\w ^=&.-]+\}|g(?:<[\w+-]+>|\{[\w+-]+\}|'[\w+-]+'|-?\d+)|.)|[[\]]/gs;
/** Escapes that Perl, Python, Java or Rust have, and that JavaScript without `u` reads as the letter. */
const FOREIGN_ESCAPE = /^\\(?:[AEGHKNPQRVXZaehpz]|g.|x\{)/;

/** The first such mistake in a valid pattern, as words that follow the pattern's name. */
export function findForeignEscape(source: string, flags: string): string | undefined {
  if (/[uv]/.test(flags)) return undefined;
  let isInClass = false;
  for (const [token] of source.matchAll(JS_TOKEN)) {
    const shown = showPattern(token, 40);
    if (/^\\[pPu]\{/.test(token)) return `has ${shown}, which is plain text without the u flag`;
    if (FOREIGN_ESCAPE.test(token)) return `has ${shown}, which JavaScript reads as if it had no backslash`;
    if (isInClass && token.startsWith("[:")) return `has ${shown}, but JavaScript has no POSIX classes`;
    if (!token.startsWith("\\")) isInClass = token === "[";
  }
  return undefined;
}
