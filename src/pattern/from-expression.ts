import { fold } from "../core/fold.js";
import type { IntervalSet } from "../core/interval-set.js";
import { expandAnchor } from "../engine/anchors.js";
import { childrenOf, type Expression } from "../engine/expression.js";
import { choice, look, oneOf, repeat, rewrite, sequence } from "./build.js";
import { LAST_LINE_END } from "./plain-meaning.js";
import type { NodeOf, PatternNode } from "./tree.js";

/** A tree that matches what the body of a pattern does. The order of its choices means nothing. */
export function treeOfBody(body: Expression): PatternNode {
  return fold<Expression, PatternNode>(body, childrenOf, (node, children) => {
    switch (node.kind) {
      case "chars":
        return oneOf(node.set);
      case "union":
        return choice(children);
      case "repeat":
        return node.min > node.max ? choice([]) : repeat(children[0], node.min, node.max);
      case "look":
        return look(node.direction, node.negated, children[0]);
      case "anchor":
        return { kind: "anchor", start: 0, end: 0, anchor: node.anchor };
      default:
        return sequence(children);
    }
  });
}

/** The tree with lookarounds in place of its anchors, or of those that `chosen` names. A text has only `alphabet`. */
export function withoutAnchors(
  root: PatternNode,
  alphabet: IntervalSet,
  chosen: (node: NodeOf<"anchor">) => boolean = () => true,
): PatternNode {
  return rewrite(root, (node) => {
    if (node.kind !== "anchor" || !chosen(node)) return node;
    if (node.anchor.type === "lastLineEnd") return withoutAnchors(treeOfBody(LAST_LINE_END), alphabet);
    return treeOfBody(expandAnchor(node.anchor, alphabet));
  });
}
