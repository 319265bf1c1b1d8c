import { checkStringLength } from "../../../core/limits.js";
import { table } from "../../output/layout.js";
import { showPattern, showString } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";

/** A stretch of a pattern, in code units. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** What a node means, in words that are safe to print, and where it is written, if it is. */
export interface Description extends Partial<Extent> {
  readonly label: string;
}

/** A line of a tree. */
export interface TreeRow extends Description {
  readonly depth: number;
}

/** A node that is described only when its turn comes, so that building a tree takes no recursion. */
export type Branch = () => Description & { readonly children?: readonly Branch[] };

/** Below this depth a line gives its depth as a number. More indentation would make the output quadratic. */
const MAX_INDENTED_DEPTH = 20;
const MAX_SHOWN_SOURCE = 60;

/** The nodes in the order in which they are written, each before its children. They are described in that order. */
export function flatten(root: Branch): TreeRow[] {
  const rows: TreeRow[] = [];
  const pending = [{ branch: root, depth: 0 }];
  let length = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { children = [], label, start, end } = next.branch();
    rows.push({ depth: next.depth, label, start, end });
    length += label.length + MAX_SHOWN_SOURCE;
    checkStringLength(length);
    for (const branch of children.toReversed()) pending.push({ branch, depth: next.depth + 1 });
  }
  return rows;
}

/** The lines of an indented tree, each with the part of `source` that it stands for. */
export function drawTree(rows: readonly TreeRow[], source: string, terminal: Terminal): string[] {
  return table(
    rows.map(({ depth, label, start = 0, end = 0 }) => {
      const indent = "  ".repeat(Math.min(depth, MAX_INDENTED_DEPTH));
      const written = terminal.style("dim", showPattern(source.slice(start, end), MAX_SHOWN_SOURCE));
      return [`${indent}${depth > MAX_INDENTED_DEPTH ? `[${depth}] ` : ""}${label}`, written];
    }),
  );
}

/** An item of a sequence: a plain character, or anything else. */
export type Item = Branch | (Extent & { readonly text: string });

/** Items in a row, with each run of plain characters as one literal. A lone item stands for the row. */
export function sequence(items: readonly Item[], extent: Extent, ignoresCase: () => boolean): Branch {
  const merged: Item[] = [];
  for (const item of items) {
    const last = merged.at(-1);
    if (typeof item === "function" || typeof last !== "object") merged.push(item);
    else merged[merged.length - 1] = { start: last.start, end: item.end, text: last.text + item.text };
  }
  const children = merged.map((item): Branch => {
    if (typeof item === "function") return item;
    return () => ({ ...item, label: `literal ${showString(item.text)}${ignoresCase() ? ", in any case" : ""}` });
  });
  if (children.length === 1) return children[0];
  return () => ({ ...extent, label: children.length === 0 ? "nothing" : "sequence", children });
}
