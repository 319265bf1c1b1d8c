// Java has several ways to run a repeat, and they differ in what they take back, what they remember, and how deep they recurse.
import { fold } from "../../core/fold.js";
import { childrenOf, isToken, type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";

/**
 * - `optional`: a group with `?`, which is a choice.
 * - `recursive`: a group that has choices. Each iteration is a call inside the one before.
 * - `group`: a group without choices. Each iteration is atomic, and the loop itself sets the group.
 * - `atom`: anything else, and every possessive repeat. Each iteration is atomic.
 */
export type LoopForm = "optional" | "recursive" | "group" | "atom";

const straight = new WeakMap<PatternNode, boolean>();

/** How Java runs a repeat. */
export function formOf({ body, min, max, greed }: NodeOf<"repeat">): LoopForm {
  const isGroup = body.kind === "capture" || (body.kind === "group" && !isToken(body));
  if (!isGroup || greed === "possessive") return "atom";
  if (min === 0 && max === 1) return "optional";
  return hasNoChoices(body) ? "group" : "recursive";
}

/** As Java sees it, which overlooks the choice in `\R`. */
function hasNoChoices(root: PatternNode): boolean {
  const inner = (node: PatternNode) => (node.kind === "look" || isToken(node) ? [] : childrenOf(node));
  const combine = (node: PatternNode, parts: boolean[]) =>
    node.kind !== "choice" && !(node.kind === "repeat" && node.min < node.max) && !parts.includes(false);
  return fold(root, inner, combine, straight as Map<PatternNode, boolean>);
}

/**
 * The loops that remember where an iteration has failed, for the whole of one search: the greedy recursive ones without a
 * greatest count, that are in no lookbehind and no repeated group, in a pattern without backreferences.
 */
export function memoizedLoopsOf(root: PatternNode): Set<PatternNode> {
  const loops = new Set<PatternNode>();
  const visit = (node: PatternNode): void => {
    if (node.kind === "look" && node.direction === "behind") return;
    if (node.kind === "repeat" && (node.body.kind === "capture" || node.body.kind === "group")) {
      if (formOf(node) === "recursive" && node.greed === "greedy" && node.max === Infinity) loops.add(node);
    } else childrenOf(node).forEach(visit);
  };
  if (!nodesOf(root).some(({ kind }) => kind === "backreference")) visit(root);
  return loops;
}
