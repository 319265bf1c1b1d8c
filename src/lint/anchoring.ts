// What a call adds to a pattern goes on its tree. In its text, an anchor could fall into a comment or before a flag.
import { treeIn, type Use } from "../backtracking/uses.js";
import type { PatternTree } from "../pattern/tree.js";

/** A tree with the anchors that a use adds. Its spans still refer to the pattern as it is written. */
export function anchoredTree(tree: PatternTree, use: Use): PatternTree {
  return use === "start" || use === "whole" ? treeIn(tree, use) : tree;
}
