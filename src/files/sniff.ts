// What a text looks like, for files whose names do not tell.
import type { Format } from "./formats.js";

/** A kind of file that is often mistaken for a list. Such a file has the `mark`, and half its lines look like `line`. */
interface Lookalike {
  readonly what: string;
  readonly mark: RegExp;
  readonly line: RegExp;
}

const LOOKALIKES: readonly Lookalike[] = [
  { what: "a program or a server's configuration", mark: /^[ \t]*\w.*[ \t]\{$/m, line: /[^\\][{};]\s*$|^\}/ },
  { what: "XML or HTML", mark: /^<(?:\?xml |!DOCTYPE )/i, line: /^\s|^</ },
  {
    what: "a server's configuration",
    mark: /^[ \t]*(?:Rewrite(?:Engine|Cond|Rule)|RedirectMatch|<(?:VirtualHost|IfModule|Directory)) /m,
    line: /^\s*(?:[A-Z]\w+ |<\/?[A-Z])/,
  },
  { what: "a file of settings", mark: /^\[[\w .:"-]+\]\n/m, line: /^\s*[a-z_][\w.-]* ?= ?\S/i },
];

/** The names of files that are not read, and whose lines are surely not patterns. */
const FOREIGN_NAMES: readonly (readonly [what: string, names: RegExp])[] = [
  ["a program in a language that is not read", /\.(?:c|cc|cpp|dart|exs?|h|hpp|kt|lua|pl|ps1|rb|scala|sh|sql|swift)$/i],
  ["a page or a style sheet", /\.(?:astro|s?css|html?|md|mdx|rst|svelte|svg|vue|xml)$/i],
];

const NGINX_BLOCK = /^[ \t]*(?:http|server|location [^\n]{1,500}|map [^\n]{1,200} \$\w+)[ \t\n]{1,20}\{(?:\s|$)/m;
const COMMENT_LINE = /^\s*#/;
const YAML_LINE = /^\s*(?:---\s*$|- |[\w$-]+:(?: |$))/;
const TOML_LINE = /^\s*(?:\[\[?[\w.-]+\]\]?\s*$|[\w.-]+ *= *["'[])/;

/** The format of a text, if it is plainly not a list of one pattern a line. */
export function apparentFormat(text: string): Format | undefined {
  const interpreter = /^#! ?\/.*[ /](node|python)[\d.]*(?: |$)/.exec(text.slice(0, text.indexOf("\n")))?.[1];
  if (interpreter !== undefined) return interpreter === "node" ? "js" : "python";
  if (/^(?:#![^\n]*\n)?<\?php\s/.test(text)) return "php";
  if (NGINX_BLOCK.test(text) && /;[ \t]*(?:\}|$)/m.test(text)) return "nginx";
  if (looksLikeJson(text.replace(/^(?:\/\/ [^\n]*\n|\n)+(?=[[{])/, ""))) return "json";
  const lines = contentLines(text);
  const isAll = (shape: RegExp) => lines.every((line) => shape.test(line) || /^\s|^\]/.test(line));
  if (isAll(TOML_LINE) && /^[ \t]*(?:\[\[[\w.-]+\]\] *$|\w+ = (?:\[ *(?:$|['"])|'))/m.test(text)) return "toml";
  const hasStructure = /^[\w-]+: *\n *- |^ *- (?:\w+: |['"])/m.test(text);
  return hasStructure && isAll(YAML_LINE) ? "yaml" : undefined;
}

/** What a file plainly is, where its name or most of its lines belong to something other than a list of patterns. */
export function findLookalike(text: string, name = ""): string | undefined {
  const named = FOREIGN_NAMES.find(([, names]) => names.test(name));
  if (named) return named[0];
  if (/^#! ?\/(?:usr\/)?bin\//.test(text)) return "a script in a language that is not read";
  const lines = contentLines(text);
  const starts = lines.join("\n");
  const fits = ({ mark, line }: Lookalike) =>
    mark.test(starts) && 2 * lines.filter((each) => line.test(each)).length >= lines.length;
  return lines.length > 1 ? LOOKALIKES.find(fits)?.what : undefined;
}

/** Whether a script was made by a minifier: most of it is long lines that each hold many statements. */
export function isMinified(text: string): boolean {
  const isPacked = (line: string) =>
    line.length > 250 && (line.match(/[;{}](?:var|let|const|return|if|for|function)\b|,\w\w?=\w/g)?.length ?? 0) > 4;
  const packed = text.split("\n").filter(isPacked);
  return packed.reduce((sum, line) => sum + line.length, 0) * 2 > text.length;
}

/** The starts of the lines that are neither blank nor comments. Long lines are cut, to keep the tests above quick. */
function contentLines(text: string): string[] {
  const lines = text.split("\n").map((line) => line.slice(0, 200));
  return lines.filter((line) => line.trim() !== "" && !COMMENT_LINE.test(line));
}

/**
 * Whether a text is meant as JSON, valid or not. A list of lines may also start with a bracket, as `[abc]` and `["']`
 * do, so the bracket must end its line, or close at once, or be followed by a whole first item or key.
 * Failing that, it is JSON if it parses as such and holds a string.
 */
function looksLikeJson(text: string): boolean {
  if (/^\s*\[[ \t]*(?:\n|\]\s*$)/.test(text)) return true;
  if (/^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:/.test(text) || isJsonWithString(text)) return true;
  const opening = /^\s*\[[ \t]*"/.exec(text);
  const end = opening ? stringEnd(text, opening[0].length - 1) : undefined;
  return end !== undefined && /^\s*(?:,\s*["\]]|\]\s*$)/.test(text.slice(end));
}

function isJsonWithString(text: string): boolean {
  try {
    return text.includes('"') && typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** The offset after the string whose opening quote is at `start`, if it is closed on its line. */
function stringEnd(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\\") at++;
  }
  return undefined;
}
