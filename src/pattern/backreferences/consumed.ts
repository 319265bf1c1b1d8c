// Questions about the text that an expression consumes. Assertions consume none, so they are kept as they are.
import { fold } from "../../core/fold.js";
import { childrenOf, concat, EMPTY_STRING, type Expression, NOTHING, repeat, union } from "../../engine/expression.js";
import type { Allowance } from "../allowance.js";

/**
 * Computes a value for each node from those of its children, without recursion and without entering lookarounds.
 * `values` holds those that are known already, and gains the others.
 */
export function foldConsumed<T>(
  root: Expression,
  allowance: Allowance,
  combine: (node: Expression, children: T[]) => T,
  values?: Map<Expression, T>,
): T {
  const consumedChildren = (node: Expression): readonly Expression[] => {
    const children = node.kind === "look" ? [] : childrenOf(node);
    allowance.spend(1 + children.length);
    return children;
  };
  return fold(root, consumedChildren, combine, values);
}

/** An expression's matches in two parts: those that consume nothing, and the others. */
export interface Split {
  readonly empty: Expression;
  readonly nonEmpty: Expression;
}

/**
 * Returns a function that splits an expression's matches. If they all consume something, that part is the expression
 * itself. It remembers its work, since each of many nested loops asks about all that is inside it.
 */
export function splitter(allowance: Allowance): (expression: Expression) => Split {
  const known = new Map<Expression, Split>();
  const combine = (node: Expression, parts: Split[]): Split => {
    const split = splitNode(node, parts);
    return split.empty === NOTHING ? { empty: NOTHING, nonEmpty: node } : split;
  };
  return (expression) => foldConsumed(expression, allowance, combine, known);
}

function splitNode(node: Expression, parts: readonly Split[]): Split {
  switch (node.kind) {
    case "chars":
      return { empty: NOTHING, nonEmpty: node };
    case "union":
      return {
        empty: either(parts.map(({ empty }) => empty)),
        nonEmpty: either(parts.map(({ nonEmpty }) => nonEmpty)),
      };
    case "concat": {
      // ab consumes something if a does, or if a does not and b does.
      let [rest, empty, nonEmpty] = [EMPTY_STRING, EMPTY_STRING, NOTHING];
      for (let i = parts.length - 1; i >= 0; i--) {
        nonEmpty = either([both(parts[i].nonEmpty, rest), both(parts[i].empty, nonEmpty)]);
        empty = both(parts[i].empty, empty);
        rest = both(node.items[i], rest);
      }
      return { empty, nonEmpty };
    }
    case "repeat": {
      const { body, min, max } = node;
      const [{ empty, nonEmpty }] = parts;
      // Empty turns at the start all test the same place, so one of them can stand for as many as `min` needs.
      const atOnce = max >= 1 ? both(nonEmpty, repeat(body, Math.max(min - 1, 0), max - 1)) : NOTHING;
      const afterEmptyTurns = min >= 2 ? both(empty, both(nonEmpty, repeat(body, 0, max - 2))) : NOTHING;
      return { empty: min === 0 ? EMPTY_STRING : empty, nonEmpty: either([atOnce, afterEmptyTurns]) };
    }
    default:
      return { empty: node, nonEmpty: NOTHING };
  }
}

/** One expression and then another, without the nodes that `NOTHING` or the empty string make needless. */
export function both(first: Expression, second: Expression): Expression {
  if (first === NOTHING || second === EMPTY_STRING) return first;
  return second === NOTHING || first === EMPTY_STRING ? second : concat([first, second]);
}

function either(choices: readonly Expression[]): Expression {
  const possible = choices.filter((choice) => choice !== NOTHING);
  return possible.length === 0 ? NOTHING : union(possible);
}
