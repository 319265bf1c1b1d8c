/** A place in a text. `offset` counts UTF-16 code units from 0; `line` and `column` (in code points) count from 1. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A stretch of a text: `text.slice(start.offset, end.offset)`. */
export interface Span {
  readonly start: Position;
  readonly end: Position;
}

const TEXT_START: Position = { offset: 0, line: 1, column: 1 };

/** The position of `offset`, counted on from an earlier position. Only a line feed ends a line. */
export function positionAt(text: string, offset: number, from: Position = TEXT_START): Position {
  let { line, column } = from;
  for (let at = from.offset; at < offset; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) {
    if (text.charCodeAt(at) === 0x0a) {
      line++;
      column = 1;
    } else {
      column++;
    }
  }
  return { offset, line, column };
}

/** The span between two offsets. It takes time linear in `end`, so it suits errors, not every node of a tree. */
export function spanOf(text: string, start: number, end: number): Span {
  const first = positionAt(text, start);
  return { start: first, end: positionAt(text, end, first) };
}
