import { html } from "../page/dom.js";
import type { TextRange } from "../worker/protocol.js";
import { INVISIBLE } from "./visible-text.js";

/** Past this many in one line, invisible characters go unmarked, so that pasting binary data does not stall the page. */
const MAX_INVISIBLE_MARKS = 200;
const INVISIBLE_OR_LAST_SPACE = new RegExp(`${INVISIBLE.source}| $`, "gu");

/** A stretch of text to mark. An empty one is drawn as a place between characters. */
export interface Mark extends TextRange {
  readonly style: "fault" | "flagged" | "lit" | "unseen";
}

/** What is drawn behind a text. */
export interface Decorations {
  readonly marks: readonly Mark[];
  /** A word for each line that has one, by line number. It is also the line's style. */
  readonly badges: ReadonlyMap<number, string>;
}

interface Line {
  readonly text: string;
  readonly marks: readonly Mark[];
  readonly badge: string | undefined;
}

/** A copy of a text box's text in the same layout, which lies behind it and carries the marks that it cannot. */
export class Backdrop {
  readonly element = html("div", { class: "backdrop", "aria-hidden": "true" });
  #keys: string[] = [];

  /** Redraws only the lines from the first that changed to the last, so that a keystroke in a long text is cheap. */
  draw(text: string, decorations: Decorations): void {
    const lines = splitLines(text, decorations);
    const [before, after] = [this.#keys, lines.map((line) => JSON.stringify(line))];
    const shared = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shared && before[head] === after[head]) head++;
    while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

    const changed = new Range();
    changed.setStart(this.element, head);
    changed.setEnd(this.element, before.length - tail);
    changed.deleteContents();
    const drawn = new DocumentFragment();
    for (const line of lines.slice(head, lines.length - tail)) drawn.append(drawLine(line));
    changed.insertNode(drawn);
    this.#keys = after;
  }
}

function splitLines(whole: string, { marks, badges }: Decorations): Line[] {
  let offset = 0;
  return whole.split("\n").map((text, index) => {
    const [from, to] = [offset, offset + text.length];
    offset = to + 1;
    const inLine = marks
      .filter(({ start, end }) => start <= to && (end > from || start >= from))
      .map(({ start, end, style }) => ({ start: Math.max(start, from) - from, end: Math.min(end, to) - from, style }))
      .map((mark) => inWholeCharacters(mark, text));
    return { text, marks: inLine, badge: badges.get(index + 1) };
  });
}

/** Without the `u` flag a part of a pattern can be half of a character, and two halves are not as wide as the whole. */
function inWholeCharacters({ start, end, style }: Mark, text: string): Mark {
  const overhang = (offset: number) => Number((text.codePointAt(offset - 1) ?? 0) > 0xffff);
  return { start: start - overhang(start), end: end + overhang(end), style };
}

function drawLine({ text, marks: given, badge }: Line): HTMLElement {
  const marks = [...given, ...unseenMarks(text)];
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  const line = html("div", { class: "line", "data-badge": badge });
  for (const [index, cut] of cuts.entries()) {
    const point = marks.find(({ start, end }) => start === cut && end === cut);
    if (point) line.append(html("mark", { class: `${point.style} point` }));
    const piece = text.slice(cut, cuts[index + 1]);
    const styles = marks.filter(({ start, end }) => start <= cut && cut < end).map(({ style }) => style);
    line.append(styles.length > 0 ? html("mark", { class: styles.join(" ") }, piece) : piece);
  }
  return line;
}

function unseenMarks(text: string): Mark[] {
  const marks: Mark[] = [];
  for (const { 0: character, index } of text.matchAll(INVISIBLE_OR_LAST_SPACE)) {
    if (marks.push({ start: index, end: index + character.length, style: "unseen" }) === MAX_INVISIBLE_MARKS) break;
  }
  return marks;
}
