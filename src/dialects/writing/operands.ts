// Walks over the operations that combine whole languages.
import type { Budget } from "../../core/limits.js";
import { childrenOf, type Expression, type PatternExpression } from "../../engine/expression.js";

/** `root` and the expressions inside it, once each, down to the patterns but not into them. */
export function subexpressionsOf(root: Expression): Expression[] {
  const seen = new Set([root]);
  for (const node of seen) if (node.kind !== "pattern") for (const child of childrenOf(node)) seen.add(child);
  return [...seen];
}

/** The patterns that a language was made from. */
export function patternsOf(root: Expression): PatternExpression[] {
  return subexpressionsOf(root).filter((node) => node.kind === "pattern");
}

/** The children of a node, through nested lists of its own kind: joining a long chain in pairs would be quadratic. */
export function operandsOf(node: Expression, budget: Budget): readonly Expression[] {
  if (!("items" in node)) return childrenOf(node);
  const operands: Expression[] = [];
  const seen = new Set<Expression>();
  const pending: Expression[] = [node];
  for (let item = pending.pop(); item; item = pending.pop()) {
    budget.tick();
    // A shared list stays one operand, or else each level of sharing would double the work.
    if (item.kind !== node.kind || seen.has(item)) operands.push(item);
    else for (const child of childrenOf(item).toReversed()) pending.push(child);
    seen.add(item);
  }
  return operands;
}
