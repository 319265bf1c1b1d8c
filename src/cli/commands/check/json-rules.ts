import type { WrittenRule } from "../../../input/rules.js";
import { FileError } from "../../failure.js";
import { showPattern } from "../../output/strings.js";

/**
 * Whether a text is meant as JSON, valid or not. A list of lines may also start with a bracket, as
 * `[abc]` and `["']` do, so the bracket must end its line, or close at once, or be followed by a whole first item
 * or key. Failing that, it is JSON if it parses as such and holds a string.
 */
export function looksLikeJson(text: string): boolean {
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

/** The strings of a JSON array. `JSON.parse` alone would give neither their lines nor that of a fault. */
export function readJsonRules(text: string, name: string): WrittenRule[] {
  let at = 0;
  let line = 1;

  function peek(): string | undefined {
    for (; at < text.length && " \t\n".includes(text[at]); at++) if (text[at] === "\n") line++;
    return text[at];
  }

  function take(token: string): boolean {
    const isThere = peek() === token;
    if (isThere) at++;
    return isThere;
  }

  function fault(reason: string): FileError {
    const advice = "If the list has one pattern a line, give --format lines.";
    return new FileError(`${name}:${line}: not a JSON array of strings: ${reason}\n${advice}`);
  }

  function expected(what: string): FileError {
    const found = at < text.length ? showPattern(text.slice(at, at + 20).split("\n")[0]) : "the end";
    return fault(`expected ${what}, but found ${found}`);
  }

  function readRule(): WrittenRule {
    if (peek() !== '"') throw expected("a string in double quotes");
    const end = stringEnd(text, at);
    if (end === undefined) throw fault("a string is not closed on its line");
    const literal = text.slice(at, end);
    at = end;
    try {
      return { text: JSON.parse(literal), line };
    } catch {
      throw fault(
        `${showPattern(literal)} has a bad escape or a control character; write each \\ of a pattern as \\\\`,
      );
    }
  }

  const rules: WrittenRule[] = [];
  if (!take("[")) throw expected("[");
  if (!take("]")) {
    do rules.push(readRule());
    while (take(","));
    if (!take("]")) throw expected("a comma or ]");
  }
  if (peek() !== undefined) throw expected("nothing after the array");
  return rules;
}

/** The offset after the string whose opening quote is at `start`, if it is closed on its line. */
function stringEnd(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\\") at++;
  }
  return undefined;
}
