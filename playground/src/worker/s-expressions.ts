import type { TextRange } from "./protocol.js";

/** An atom or a list of SMT-LIB text. */
export interface SExpression extends TextRange {
  /** `undefined` for an atom. */
  readonly items: readonly SExpression[] | undefined;
}

/** A comment, a parenthesis, a string, a quoted symbol or a word. */
const TOKEN = /;.*|[()]|(?:"[^"]*"?)+|\|[^|]*\|?|[^\s();"|]+/g;

/**
 * Finds where the expressions of a text start and end. Judging them is the library's task, so any text is taken: a
 * spare `)` is an atom, and an unclosed list runs to the end.
 */
export function readSExpressions(text: string): SExpression[] {
  const roots: SExpression[] = [];
  const open: { start: number; end: number; items: SExpression[] }[] = [];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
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
    } else {
      siblings.push({ start, end: start + token.length, items: undefined });
    }
  }
  return roots;
}

/** The innermost expression that holds an offset. */
export function expressionAt(roots: readonly SExpression[], offset: number): SExpression | undefined {
  const holdsOffset = ({ start, end }: SExpression) => start <= offset && offset < end;
  let found: SExpression | undefined;
  for (let next = roots.find(holdsOffset); next; next = next.items?.find(holdsOffset)) found = next;
  return found;
}
