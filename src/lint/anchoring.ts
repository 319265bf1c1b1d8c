// What a call adds to a pattern goes on its tree. In its text, an anchor could fall into a comment or before a flag.
import { treeIn, type Use } from "../backtracking/uses.js";
import type { Mode } from "../matches/execution/match-finder.js";
import type { PatternTree } from "../pattern/tree.js";

/** The mode in which an anchored tree gives the matches of its use. */
export function modeOfUse(use: Use): Mode {
  return use === "start" || use === "whole" ? "first" : use;
}

/** A tree with the anchors that a use adds. Its spans still refer to the pattern as it is written. */
export function anchoredTree(tree: PatternTree, use: Use): PatternTree {
  return use === "start" || use === "whole" ? treeIn(tree, use) : tree;
}
