import { stripVTControlCharacters } from "node:util";
import { displayWidth } from "../../core/display.js";

/** A cell wider than this does not widen its column, so one long cell does not push all the others out of sight. */
const MAX_COLUMN_WIDTH = 48;

/** Lines with their cells in columns, as a terminal shows them. A cell may be styled, and its text is escaped. */
export function table(rows: readonly (readonly string[])[], indent = ""): string[] {
  const widths = rows.map((row) => row.map(widthOf));
  const columns: number[] = [];
  for (const row of widths) {
    for (const [at, width] of row.entries())
      columns[at] = Math.max(columns[at] ?? 0, width > MAX_COLUMN_WIDTH ? 0 : width);
  }
  return rows.map((row, line) => {
    const last = row.findLastIndex((cell) => cell !== "");
    const padding = (at: number) => " ".repeat(Math.max(0, columns[at] - widths[line][at]) + 2);
    return indent + row.map((cell, at) => (at < last ? cell + padding(at) : cell)).join("");
  });
}

function widthOf(cell: string): number {
  return displayWidth(cell.includes("\x1b") ? stripVTControlCharacters(cell) : cell);
}

/** `1 rule`, `2 rules`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** `3 characters`, `3 to 5 characters`, `at least 3 characters`. */
export function describeRange(min: number, max: number, noun = "character"): string {
  if (max === Infinity) return `at least ${counted(min, noun)}`;
  return min === max ? counted(min, noun) : `${min} to ${max} ${noun}s`;
}
