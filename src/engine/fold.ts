import { type FoldMemo, fold } from "../core/fold.js";
import { childrenOf, type Expression } from "./expression.js";

/** Computes a result for each node from those of its children, once a node and without recursion. */
export function foldExpression<Result>(
  root: Expression,
  visit: (expression: Expression, children: Result[]) => Result,
  memo?: FoldMemo<Expression, Result>,
): Result {
  return fold(root, childrenOf, visit, memo);
}
