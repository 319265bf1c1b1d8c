import type { Position, Span } from "../../core/span.js";
import type { Range } from "./parts.js";

/** The index of the first item that passes a test which all later items pass too, or else the length. */
export function firstIndex<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A file's text, indexed so that a position is found by bisection, however long its line is. */
export class Lines {
  readonly text: string;
  readonly #starts = [0];
  /** Where the surrogate pairs start, each of which is one column. */
  #pairs: readonly number[] | undefined;

  constructor(text: string) {
    this.text = text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
  }

  /** The number of the line that holds an offset, from 1. */
  lineAt(offset: number): number {
    return firstIndex(this.#starts, (start) => start > offset);
  }

  /** The offset at which a line starts. */
  startOf(line: number): number {
    return this.#starts[line - 1];
  }

  /** The line and column of an offset. */
  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.startOf(line);
    this.#pairs ??= Array.from(this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index);
    const pairsBefore = (end: number) => firstIndex(this.#pairs ?? [], (pair) => pair + 1 >= end);
    return { offset, line, column: 1 + offset - start - (pairsBefore(offset) - pairsBefore(start)) };
  }

  /** The positions of a range's two ends. */
  spanOf({ start, end }: Range): Span {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }
}
