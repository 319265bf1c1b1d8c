import { childrenOf, type Expression } from "./expression.js";

/** Where a fold keeps its results. A `WeakMap` that outlives the fold spares later folds the shared parts. */
export interface FoldMemo<Result> {
  has(expression: Expression): boolean;
  get(expression: Expression): Result | undefined;
  set(expression: Expression, result: Result): unknown;
}

/** Computes a result for each node from those of its children, once a node and without recursion. */
export function foldExpression<Result>(
  root: Expression,
  visit: (expression: Expression, children: Result[]) => Result,
  memo: FoldMemo<Result> = new Map(),
): Result {
  const pending = [root];
  while (pending.length > 0) {
    const expression = pending[pending.length - 1];
    if (memo.has(expression)) {
      pending.pop();
      continue;
    }
    const children = childrenOf(expression);
    const depth = pending.length;
    for (const child of children) if (!memo.has(child)) pending.push(child);
    if (pending.length === depth)
      memo.set(
        expression,
        visit(
          expression,
          children.map((child) => memo.get(child) as Result),
        ),
      );
  }
  return memo.get(root) as Result;
}
