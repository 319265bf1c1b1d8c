import { type BacktrackingReport, checkTree } from "../backtracking/check.js";
import { optionsOf } from "../core/arguments.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Source, treeOf } from "../dialects/registry.js";

/**
 * Tells how the steps of a backtracking matcher can grow with the length of the text, in one search from its start, and
 * gives an input that shows it. Throws an `UnsupportedError` for a backreference that cannot be written out, unless the
 * pattern is slow without it.
 */
export function checkBacktracking(pattern: Source, limits?: Limits): BacktrackingReport {
  const budget = new Budget(optionsOf(limits));
  return checkTree(treeOf(pattern), budget);
}
