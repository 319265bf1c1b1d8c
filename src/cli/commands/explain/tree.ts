import type { TreeRow } from "../../../explain/outline.js";
import { table } from "../../output/layout.js";
import { showPattern } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";

/** What a node means, in words that are safe to print, and where it is written, if it is. */
export type Description = Pick<TreeRow, "label"> & Partial<Pick<TreeRow, "start" | "end">>;

/** A line of a tree. */
export type Row = Description & Pick<TreeRow, "depth">;

/** Below this depth a line gives its depth as a number. More indentation would make the output quadratic. */
const MAX_INDENTED_DEPTH = 20;
const MAX_SHOWN_SOURCE = 60;

/** The lines of an indented tree, each with the part of `source` that it stands for. */
export function drawTree(rows: readonly Row[], source: string, terminal: Terminal): string[] {
  return table(
    rows.map(({ depth, label, start = 0, end = 0 }) => {
      const indent = "  ".repeat(Math.min(depth, MAX_INDENTED_DEPTH));
      const written = terminal.style("dim", showPattern(source.slice(start, end), MAX_SHOWN_SOURCE));
      return [`${indent}${depth > MAX_INDENTED_DEPTH ? `[${depth}] ` : ""}${label}`, written];
    }),
  );
}
