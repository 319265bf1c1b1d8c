import { type FoldMemo, fold } from "../../core/fold.js";
import { childrenOf, type PatternNode } from "../../pattern/tree.js";

/** The fewest and the most characters that a part consumes. */
export type Width = readonly [min: number, max: number];

/** The width of a part, from its form alone. A reference to a group that is not among `groups` can have any. */
export function widthOf(
  root: PatternNode,
  groups?: ReadonlyMap<number, Width>,
  known?: FoldMemo<PatternNode, Width>,
): Width {
  return fold<PatternNode, Width>(root, childrenOf, (node, parts) => combine(node, parts, groups), known);
}

function combine(node: PatternNode, parts: readonly Width[], groups: ReadonlyMap<number, Width> | undefined): Width {
  switch (node.kind) {
    case "chars":
      return [1, 1];
    case "look":
      return [0, 0];
    case "backreference":
      return groups?.get(node.groups[0]) ?? [0, Infinity];
    case "call":
      return groups?.get(node.group) ?? [0, Infinity];
    case "lookConditional":
      return [Math.min(parts[1][0], parts[2][0]), Math.max(parts[1][1], parts[2][1])];
    case "choice":
    case "conditional":
      return parts.reduce(
        (left, right) => [Math.min(left[0], right[0]), Math.max(left[1], right[1])],
        parts[0] ?? [0, 0],
      );
    case "repeat":
      // No iterations of any width, and any iterations of none, come to 0 and not to NaN.
      return [parts[0][0] * node.min || 0, parts[0][1] * node.max || 0];
    default:
      return parts.reduce((left, right) => [left[0] + right[0], left[1] + right[1]], [0, 0]);
  }
}
