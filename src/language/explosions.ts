// A pattern that is written for a backtracking engine must not explode where its sources do not.
import { checkTree } from "../backtracking/check.js";
import { fixTree } from "../backtracking/fixes/fix.js";
import type { Use } from "../backtracking/uses.js";
import { ChildBudget, type Share } from "../core/child-budget.js";
import { LimitError, UnsupportedError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { type Dialect, dialectNamed, treeOf } from "../dialects/registry.js";
import { patternsOf } from "../dialects/writing/operands.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import type { Expression } from "../engine/expression.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";

/** Whether a search can take exponentially many steps. It is `unknown` if that is too costly to decide. */
export type Danger = "none" | "explodes" | "unknown";

/** What one analysis, or one search for a fix, may use. */
const SHARE: Share = { states: 200_000, steps: 3_000_000 };
/** With no more forks than this, none of them in a loop, a pattern has too few paths to explode. */
const FEW_FORKS = 8;

/** Whether a pattern can explode in its own engine. */
export function dangerOf(tree: PatternTree, budget: Budget, use?: Use): Danger {
  if (!tree.semantics.backtracks || hasFewPaths(tree.written)) return "none";
  const report = attempt(budget, (trial) => checkTree(tree, trial, use));
  return report === undefined ? "unknown" : report.growth === "exponential" ? "explodes" : "none";
}

/** Whether one of the patterns that a language was made from is known to explode in its own engine. */
export function hasExplosiveSource(root: Expression, budget: Budget): boolean {
  return patternsOf(root).some(({ source, anchoredEnd }) => {
    if (source === undefined || !dialectNamed(source.dialect).semantics.backtracks) return false;
    const tree = treeOf({ dialect: source.dialect as Dialect, source: source.text, flags: source.flags });
    return dangerOf(tree, budget, anchoredEnd ? "whole" : "first") === "explodes";
  });
}

/** A small edit of a pattern that explodes, with the same matches and groups and in linear time, if one is found. */
export function linearEditOf(tree: PatternTree, budget: Budget): PatternText | undefined {
  return attempt(budget, (trial) => fixTree(tree, "first", trial));
}

/** The error for a result that is not written because it could explode. */
export function explosionError(title: string, { source }: PatternText): LimitError {
  const reason = `the result could take exponential time in ${title}; make the alternatives and repeats of the original unambiguous`;
  return new LimitError(reason, "backtracking", source.length);
}

function attempt<Value>(budget: Budget, work: (trial: Budget) => Value): Value | undefined {
  try {
    const result = new ChildBudget(budget, SHARE).attempt(work);
    return result.isDone ? result.value : undefined;
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Most results are this plain, and so are spared the analysis. */
function hasFewPaths(root: PatternNode): boolean {
  const isFork = (node: PatternNode): boolean =>
    node.kind === "choice" || (node.kind === "repeat" && node.min < node.max);
  const nodes = nodesOf(root);
  if (nodes.filter(isFork).length > FEW_FORKS) return false;
  const loops = nodes.filter((node) => node.kind === "repeat" && node.max > 1);
  return !loops.some((loop) => nodesOf(childrenOf(loop)[0]).some(isFork));
}
