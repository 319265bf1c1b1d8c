// A question about wide patterns is put in several ways, and none of them may use up the limits of the others.
import { type Share, withinShare } from "../../core/child-budget.js";
import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { orRefusal } from "../../pattern/meaning.js";

/** What one proof or one guess may use: about a fifth of a second. */
const SHARE: Share = { states: 100_000, steps: 4_000_000 };

/** The result of one way, or `undefined` if it is refused or needs more than its share. */
export function attempt<Result>(budget: Budget, work: (trial: Budget) => Result): Result | undefined {
  const result = orRefusal(() => withinShare(budget, SHARE, work));
  return result instanceof UnsupportedError ? undefined : result;
}

/** Up to `count` items, as far as one attempt gets, and whether there are no others. */
export function firstItems<Item>(
  budget: Budget,
  count: number,
  itemsOf: (trial: Budget) => Iterable<Item>,
): { items: Item[]; isAll: boolean } {
  const items: Item[] = [];
  const isAll = attempt(budget, (trial) => {
    for (const item of itemsOf(trial)) if (items.push(item) >= count) return false;
    return true;
  });
  return { items, isAll: isAll === true };
}
