// Makes the nodes of derived trees. They stand for no text of the pattern.
import { fold } from "../core/fold.js";
import type { IntervalSet } from "../core/interval-set.js";
import { childrenOf, type Direction, type NodeOf, type PatternNode } from "./tree.js";

/** Matches the empty string. */
export const EMPTY: PatternNode = { kind: "sequence", start: 0, end: 0, items: [] };

/** Never matches. */
export const FAIL: PatternNode = { kind: "choice", start: 0, end: 0, items: [] };

/** One character of `set`. */
export function oneOf(set: IntervalSet): PatternNode {
  return { kind: "chars", start: 0, end: 0, set };
}

/** The items one after another. */
export function sequence(parts: readonly PatternNode[]): PatternNode {
  if (parts.includes(FAIL)) return FAIL;
  const items = parts.filter((part) => part !== EMPTY);
  return items.length > 1 ? { kind: "sequence", start: 0, end: 0, items } : (items[0] ?? EMPTY);
}

/** The items in the order in which they are matched in `direction`. */
export function inOrder<Item>(direction: Direction, items: readonly Item[]): readonly Item[] {
  return direction === "ahead" ? items : items.toReversed();
}

/** The first of the items that leads to a match. */
export function choice(parts: readonly PatternNode[]): PatternNode {
  const items = parts.filter((part) => part !== FAIL);
  return items.length > 1 ? { kind: "choice", start: 0, end: 0, items } : (items[0] ?? FAIL);
}

/** From `min` to `max` iterations of `body`. */
export function repeat(body: PatternNode, min: number, max: number, greed: "greedy" | "lazy" = "greedy"): PatternNode {
  return max === 0 ? EMPTY : { kind: "repeat", start: 0, end: 0, body, min, max, greed };
}

/** A capturing group. */
export function capture(index: number, body: PatternNode, prefix?: readonly number[]): PatternNode {
  return { kind: "capture", start: 0, end: 0, body, index, prefix };
}

/** An atomic group. */
export function atomic(body: PatternNode): PatternNode {
  return { kind: "atomic", start: 0, end: 0, body };
}

/** A lookaround. */
export function look(direction: Direction, negated: boolean, body: PatternNode): PatternNode {
  if (body === EMPTY || body === FAIL) return negated === (body === FAIL) ? EMPTY : FAIL;
  return { kind: "look", start: 0, end: 0, body, direction, negated };
}

/** `root` between the start and the end of the text. */
export function spanningText(root: PatternNode): PatternNode {
  const anchor = (type: "textStart" | "textEnd"): PatternNode => ({
    kind: "anchor",
    start: 0,
    end: 0,
    anchor: { type },
  });
  return sequence([anchor("textStart"), root, anchor("textEnd")]);
}

/** The atomic group that a possessive repeat stands for. */
export function asAtomic(node: NodeOf<"repeat">): NodeOf<"atomic"> {
  return { kind: "atomic", start: node.start, end: node.end, body: { ...node, greed: "greedy" } };
}

/** The tree with each possessive repeat as the atomic group that it stands for. */
export function withAtomicRepeats(root: PatternNode): PatternNode {
  return rewrite(root, (node) => (node.kind === "repeat" && node.greed === "possessive" ? asAtomic(node) : node));
}

/** `node` with other children, or `node` itself if they are the same. */
export function withChildren(node: PatternNode, children: readonly PatternNode[]): PatternNode {
  if (childrenOf(node).every((child, i) => child === children[i])) return node;
  return ("body" in node ? { ...node, body: children[0] } : { ...node, items: children }) as PatternNode;
}

/** The tree with `change` applied to each node, after its children. `original` is the node as it was. */
export function rewrite(
  root: PatternNode,
  change: (node: PatternNode, original: PatternNode) => PatternNode,
): PatternNode {
  return fold<PatternNode, PatternNode>(root, childrenOf, (node, children) =>
    change(withChildren(node, children), node),
  );
}
