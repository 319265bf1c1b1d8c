// A lookaround keeps the captures of its first match and never tries another. Expressions know no order of matches, so
// a capture may leave a lookaround only if all of the matches at one place agree on it.
import { fold } from "../../core/fold.js";
import type { Sequence } from "../../unicode/string-table.js";
import { inOrder } from "../build.js";
import { childrenOf, type Direction, type NodeOf, nodesOf, type PatternNode } from "../tree.js";

/**
 * Whether the place of `lookaround` decides which of `texts` its `group` captures; `undefined` stands for none. That is so
 * if there is only one, or if the body is atomic, or if the group starts at a fixed distance and no text begins another,
 * so that at most one of them can stand there.
 */
export function captureIsDetermined(
  lookaround: NodeOf<"look">,
  group: number,
  texts: readonly (Sequence | undefined)[],
): boolean {
  if (lookaround.body.kind === "atomic" || new Set(texts.map(String)).size <= 1) return true;
  // Groups that share a number may stand at different distances.
  const starts = nodesOf(lookaround).flatMap((node) =>
    node.kind === "capture" && node.index === group ? node.start : [],
  );
  if (texts.includes(undefined) || new Set(starts).size > 1) return false;
  const { direction, runsAtFixedPlace } = routeTo(group, lookaround, lookaround.direction) as Route;
  const keys = texts.map((text = []) => `${inOrder(direction, text).join()},`.replace(/^,/, ""));
  const distinct = [...new Set(keys)].sort();
  return runsAtFixedPlace && !distinct.some((key, i) => distinct[i + 1]?.startsWith(key));
}

/** How a group is matched, seen from a part around it. */
interface Route {
  readonly direction: Direction;
  readonly runsAtFixedPlace: boolean;
}

function routeTo(group: number, node: PatternNode, outer: Direction): Route | undefined {
  if (node.kind === "capture" && node.index === group) return { direction: outer, runsAtFixedPlace: true };
  const direction = node.kind === "look" ? node.direction : outer;
  const children = inOrder(direction, childrenOf(node));
  for (const [i, child] of children.entries()) {
    const route = routeTo(group, child, direction);
    if (!route) continue;
    const moves =
      node.kind === "repeat" ? node.max > 1 : node.kind === "sequence" && !children.slice(0, i).every(hasFixedLength);
    return moves ? { ...route, runsAtFixedPlace: false } : route;
  }
  return undefined;
}

function hasFixedLength(root: PatternNode): boolean {
  // NaN stands for a length that varies, and spreads by itself.
  const length = fold<PatternNode, number>(root, childrenOf, (node, lengths) => {
    switch (node.kind) {
      case "chars":
        return 1;
      case "look":
        return 0;
      case "backreference":
        return Number.NaN;
      case "choice":
      case "conditional":
        return lengths.every((other) => other === lengths[0]) ? (lengths[0] ?? 0) : Number.NaN;
      case "repeat":
        return node.min === node.max || lengths[0] === 0 ? node.min * lengths[0] : Number.NaN;
      default:
        return lengths.reduce((sum, next) => sum + next, 0);
    }
  });
  return !Number.isNaN(length);
}
