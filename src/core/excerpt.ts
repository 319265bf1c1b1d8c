import { displayWidth, escapeInvisible } from "./display.js";
import type { Span } from "./span.js";

/** How many code units are shown on each side of a mark, and at each end of a long mark. */
const CONTEXT = 40;
/** How many lines are shown at each end of a span that covers many. */
const EDGE_LINES = 3;

interface Mark {
  start: number;
  end: number;
}

interface MarkedLine extends Mark {
  marks: Mark[];
}

/** The lines of `text` that the spans touch, each with carets under the marked part. Long stretches are elided. */
export function renderExcerpt(text: string, spans: readonly Span[]): string {
  const lines = [...markLines(text, spans)].sort(([a], [b]) => a - b);
  const numberWidth = text.includes("\n") ? String(lines.at(-1)?.[0]).length : 0;
  return lines
    .map(([number, line]) => {
      const gutter = numberWidth > 0 ? `  ${String(number).padStart(numberWidth)} | ` : "    ";
      const [shown, carets] = renderLine(text, line);
      return `${gutter}${shown}\n${" ".repeat(gutter.length)}${carets}`;
    })
    .join("\n");
}

function markLines(text: string, spans: readonly Span[]): Map<number, MarkedLine> {
  const lines = new Map<number, MarkedLine>();
  for (const span of spans) {
    const [from, to] = [span.start.offset, span.end.offset];
    let start = from === 0 ? 0 : text.lastIndexOf("\n", from - 1) + 1;
    for (let number = span.start.line; number === span.start.line || start < to; number++) {
      const lineFeed = text.indexOf("\n", start);
      const end = lineFeed < 0 ? text.length : lineFeed;
      if (number < span.start.line + EDGE_LINES || number > span.end.line - EDGE_LINES) {
        const line = lines.get(number) ?? { start, end, marks: [] };
        line.marks.push({ start: Math.max(start, from), end: Math.min(end, to) });
        lines.set(number, line);
      }
      start = end + 1;
    }
  }
  return lines;
}

function renderLine(text: string, line: MarkedLine): [shown: string, carets: string] {
  let shown = "";
  let carets = "";
  let at = line.start;
  for (const mark of line.marks.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(at, mark.start);
    shown += elide(text.slice(at, start), at === line.start ? 0 : CONTEXT, CONTEXT);
    carets = carets.padEnd(displayWidth(shown));
    at = Math.max(start, mark.end);
    const marked = elide(text.slice(start, at), CONTEXT, CONTEXT);
    shown += marked;
    carets += "^".repeat(Math.max(1, displayWidth(marked)));
  }
  return [shown + elide(text.slice(at, line.end).replace(/\r$/, ""), CONTEXT, 0), carets];
}

function elide(text: string, head: number, tail: number): string {
  if (text.length <= head + tail + CONTEXT) return escapeInvisible(text);
  const front = text.slice(0, head).replace(/[\ud800-\udbff]$/, "");
  const back = text.slice(text.length - tail).replace(/^[\udc00-\udfff]/, "");
  return escapeInvisible(`${front}…${back}`);
}
