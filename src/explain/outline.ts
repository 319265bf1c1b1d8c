import { checkStringLength } from "../core/limits.js";
import { childrenOf, type Extent, isToken, type PatternNode } from "../pattern/tree.js";
import { labelOf, literalLabel } from "./labels.js";

/** A line of a pattern's tree: what `source.slice(start, end)` means. The root has depth 0. */
export interface TreeRow extends Extent {
  readonly depth: number;
  readonly label: string;
}

/** Plain characters in a row. */
interface Literal extends Extent {
  readonly kind: "literal";
  readonly text: string;
  readonly ignoreCase: boolean;
}

/** What a row takes to print besides its label, so that a whole tree fits in a string. */
const ROW_OVERHEAD = 60;

/** The nodes in the order in which they are written, each before its children. */
export function outlineOf(root: PatternNode): TreeRow[] {
  const rows: TreeRow[] = [];
  const pending: { item: PatternNode | Literal; depth: number }[] = [{ item: root, depth: 0 }];
  let length = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { item, depth } = next;
    const parts = partsOf(item);
    // A lone item stands for its sequence.
    if (item.kind === "sequence" && parts.length === 1) {
      pending.push({ item: parts[0], depth });
      continue;
    }
    const label = item.kind === "literal" ? literalLabel(item.text, item.ignoreCase) : labelOf(item);
    rows.push({ depth, label, start: item.start, end: item.end });
    length += label.length + ROW_OVERHEAD;
    checkStringLength(length);
    for (const part of parts.toReversed()) pending.push({ item: part, depth: depth + 1 });
  }
  return rows;
}

function partsOf(item: PatternNode | Literal): readonly (PatternNode | Literal)[] {
  if (item.kind === "literal" || isToken(item)) return [];
  return item.kind === "sequence" ? withLiterals(item.items) : childrenOf(item);
}

function withLiterals(items: readonly PatternNode[]): (PatternNode | Literal)[] {
  const merged: (PatternNode | Literal)[] = [];
  for (const item of items) {
    if (item.kind !== "chars" || item.notation?.form !== "literal") {
      merged.push(item);
      continue;
    }
    const { start, end, notation } = item;
    const text = String.fromCodePoint(notation.code);
    const last = merged.at(-1);
    if (last?.kind === "literal") merged[merged.length - 1] = { ...last, end, text: last.text + text };
    else merged.push({ kind: "literal", start, end, text, ignoreCase: notation.ignoreCase });
  }
  return merged;
}
