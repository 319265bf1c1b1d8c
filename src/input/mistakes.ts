// Syntax that a dialect accepts, but that was surely written for another engine, where it means something else.
import { showPattern } from "../core/abbreviation.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { treeOf } from "../dialects/registry.js";
import { nodesOf } from "../pattern/tree.js";

/** A class of POSIX inside brackets, or an escape with any braces that other engines take as part of it. */
const JS_TOKEN = /\[:\^?[a-z]{4,6}:\]|\\(?:[pPuxN]\{[\w ^=&.-]+\}|.)|[[\]]/gs;
/** Escapes that Perl, Python, Java or Rust have, and that JavaScript without `u` reads as the letter. */
const FOREIGN_ESCAPE = /^\\(?:[AEGHKNPQRVXZaehpz]|x\{)/;

/** The first such mistake in a valid pattern, as words that follow the pattern's name. */
export function findMistake(dialect: string, source: string, flags: string, options: ReadOptions): string | undefined {
  if (dialect === "js") return /[uv]/.test(flags) ? undefined : findForeignEscape(source);
  return dialect === "rust" ? findPossessive(source, options) : undefined;
}

function findForeignEscape(source: string): string | undefined {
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

function findPossessive(source: string, options: ReadOptions): string | undefined {
  // Few patterns are worth a second parse.
  if (!/[*+?}]\+/.test(source)) return undefined;
  const twice = nodesOf(treeOf({ dialect: "rust", source }, options).written).find(
    (node) => node.kind === "repeat" && node.body.kind === "repeat" && source.slice(node.body.end, node.end) === "+",
  );
  const written = twice && showPattern(source.slice(twice.start, twice.end), 40);
  return written && `has ${written}, which in Rust is a repeat of a repeat, and is not possessive`;
}
