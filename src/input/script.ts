import { requireString } from "../core/arguments.js";

/** An atom or a list of SMT-LIB text, which is `text.slice(start, end)`. */
export interface SExpression {
  readonly start: number;
  readonly end: number;
  /** `undefined` for an atom. */
  readonly items: readonly SExpression[] | undefined;
}

/** A comment, a parenthesis, a string, a quoted symbol, a pattern between apostrophes or a word, as the solver cuts them. */
const TOKEN = /;[^\n\r]*|[()]|"[^"]*"?|\|[^|]*\|?|(?<=[ \t\n\r])'[^'\n\r]*'?|[^ \t\n\r\ufeff();"|]+/g;

/**
 * Finds where the commands of a script, and the terms in them, start and end. Unlike the solver it takes any text: a
 * spare `)` is an atom, and an unclosed list runs to the end.
 */
export function splitScript(text: string): SExpression[] {
  const roots: SExpression[] = [];
  const open: { start: number; end: number; items: SExpression[] }[] = [];
  for (const { 0: token, index: start } of requireString("text", text).matchAll(TOKEN)) {
    if (token.startsWith(";")) continue;
    const parent = open.at(-1);
    const siblings = parent?.items ?? roots;
    if (token === "(") {
      const list = { start, end: text.length, items: [] };
      siblings.push(list);
      open.push(list);
    } else if (token === ")" && parent) {
      parent.end = start + 1;
      open.pop();
    } else if (token.startsWith('"') && text[start - 1] === '"' && siblings.at(-1)?.end === start) {
      // A doubled quote goes on with the string. A loop for that in `TOKEN` could overflow the stack.
      siblings[siblings.length - 1] = { ...(siblings.at(-1) as SExpression), end: start + token.length };
    } else {
      siblings.push({ start, end: start + token.length, items: undefined });
    }
  }
  return roots;
}
