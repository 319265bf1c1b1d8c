import { withChildren } from "./build.js";
import { childrenOf, isToken, type PatternNode } from "./tree.js";

/** A node of a written tree, and the way to it. */
export interface Place {
  readonly node: PatternNode;
  readonly parent: Place | undefined;
  /** Which of its parent's children it is. */
  readonly index: number;
  readonly isInLook: boolean;
}

/** Every place in the order of the text. What a token stands for is not written, and is left out. */
export function placesOf(root: PatternNode): Place[] {
  const places: Place[] = [];
  const pending: Place[] = [{ node: root, parent: undefined, index: 0, isInLook: false }];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    places.push(parent);
    const children = isToken(parent.node) ? [] : childrenOf(parent.node);
    const isInLook = parent.isInLook || parent.node.kind === "look";
    for (let index = children.length - 1; index >= 0; index--)
      pending.push({ node: children[index], parent, index, isInLook });
  }
  return places;
}

/** The whole tree, with another node in one place. */
export function replaced(place: Place, replacement: PatternNode): PatternNode {
  let node = replacement;
  for (let { parent, index } = place; parent; { parent, index } = parent) {
    node = withChildren(parent.node, childrenOf(parent.node).with(index, node));
  }
  return node;
}
