import { type BacktrackingReport, checkTree } from "../backtracking/check.js";
import { type Fix, fixTree } from "../backtracking/fixes/fix.js";
import { optionsOf } from "../core/arguments.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Source, treeOf } from "../dialects/registry.js";
import { type MatchOptions, modeOf } from "./matches.js";

/**
 * Tells how the steps of a backtracking matcher can grow with the length of the text, in one search from its start, and
 * gives an input that shows it. Throws an `UnsupportedError` for a backreference that cannot be written out, unless the
 * pattern is slow without it.
 */
export function checkBacktracking(pattern: Source, limits?: Limits): BacktrackingReport {
  const budget = new Budget(optionsOf(limits));
  return checkTree(treeOf(pattern, limits), budget);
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
