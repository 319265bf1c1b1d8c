import { type BacktrackingReport, checkTree } from "../backtracking/check.js";
import { type Fix, fixTree } from "../backtracking/fixes/fix.js";
import { optionsOf } from "../core/arguments.js";
import { Budget } from "../core/limits.js";
import { type Source, treeOf } from "../dialects/registry.js";
import { type MatchOptions, modeOf } from "./matches.js";

/**
 * Tells how the steps of a backtracking matcher can grow with the length of the text, and gives an input that shows it. It
 * judges one search from the start of the text, whatever the `g` flag says, or with `mode: "all"` the loop over every
 * match. Throws an `UnsupportedError` for a backreference that cannot be expanded, unless the pattern is slow without it.
 */
export function checkBacktracking(pattern: Source, options?: MatchOptions): BacktrackingReport {
  const budget = new Budget(optionsOf(options));
  return checkTree(treeOf(pattern, options), budget, modeOf([], options));
}

/**
 * A small rewrite of a slow pattern that is proved to be linear, and to find the same matches and groups in the mode. It is
 * `undefined` if none is found, or if the pattern is linear already.
 */
export function fixBacktracking(pattern: Source, options?: MatchOptions): Fix | undefined {
  const budget = new Budget(optionsOf(options));
  const tree = treeOf(pattern, options);
  return fixTree(tree, modeOf([tree], options), budget);
}
