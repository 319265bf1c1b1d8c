// How large a result may be. Engines without backtracking compile each iteration of a count apart.
import { SURROGATES } from "../../core/characters.js";
import { LimitError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import type { Expression } from "../../engine/expression.js";
import { foldExpression } from "../../engine/fold.js";
import { allPartsOf, type Part } from "../../engine/parts/part.js";
import type { Job } from "./job.js";
import { patternsOf } from "./operands.js";

/** By default a result may be a few copies of its source and 10,000 classes more: megabytes, once compiled. */
const SOURCE_COPIES = 4;
const STATES_PER_ADDED_CLASS = 100;

/** Throws a `LimitError` if a result is so much larger than its source that it is too costly to be of use. */
export function checkGrowth({ expression, budget }: Job, body: Expression): void {
  const allowed = Math.floor(budget.maxStates / STATES_PER_ADDED_CLASS);
  if (compiledClasses(body) <= SOURCE_COPIES * compiledClasses(expression) + allowed) return;
  const cause = countsCodeUnits(expression) ? " (without the u flag, its source counts an astral character twice)" : "";
  const reason = `the result passes the limit of ${allowed} character classes more than its source has${cause}`;
  throw new LimitError(reason, "maxStates", budget.maxStates, "maxStates");
}

/** The error for a result that passes a fixed limit of its engine. `what` follows the number. */
export function pastLimit(engine: string, value: number, what: string, limit: string): LimitError {
  return new LimitError(`the result is past ${engine}'s limit of ${value} ${what}`, limit, value);
}

/** The number that a quantifier is written with, or the greater of two. It is also how often its body is compiled. */
export function countOf({ min, max }: { readonly min: number; readonly max: number }): number {
  return max === Infinity ? Math.max(min, 1) : max;
}

/** Whether some quantifier is written with a greater number than `limit`. */
export function hasCountAbove(root: Part, limit: number): boolean {
  return allPartsOf(root).some((part) => part.kind === "repeat" && countOf(part) > limit);
}

/** Counts that add up to `min` and `max`, none of them above `most`. Those with a least count come first. */
export function splitCount(min: number, max: number, most: number, budget: Budget): { min: number; max: number }[] {
  const counts: { min: number; max: number }[] = [];
  const rest = { min, max };
  while (countOf(rest) > most) {
    budget.addStates(4);
    const taken = Math.min(rest.min, most);
    counts.push({ min: taken, max: most });
    rest.min -= taken;
    rest.max -= most;
  }
  return [...counts, rest];
}

function compiledClasses(root: Expression): number {
  return foldExpression<number>(root, (node, sizes) => {
    const size = node.kind === "chars" ? 1 : sizes.reduce((total, each) => total + each, 0);
    return node.kind === "repeat" ? size * Math.max(1, countOf(node)) : size;
  });
}

/** Whether a pattern that reads code units has a count on a class that holds halves of characters. */
export function countsCodeUnits(root: Expression): boolean {
  const isCounted = (node: Expression, inner: boolean[]): boolean =>
    inner.includes(true) ||
    (node.kind === "repeat" && countOf(node) > 1 && node.body.kind === "chars" && node.body.set.overlaps(SURROGATES));
  return patternsOf(root).some(({ codeUnits, body }) => codeUnits && foldExpression(body, isCounted));
}
