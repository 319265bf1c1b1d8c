import type { Budget } from "../../../core/limits.js";
import type { Move } from "./system.js";

/** A length for each unknown. */
export type Lengths = readonly number[];

/** The lengths that are `base` plus any multiples of the periods. No period is all 0. */
export interface LinearSet {
  readonly base: Lengths;
  readonly periods: readonly Lengths[];
}

/** All lengths of so many unknowns. */
export function allLengths(count: number): LinearSet {
  const base = new Array<number>(count).fill(0);
  return { base, periods: base.map((_, index) => base.with(index, 1)) };
}

/** The lengths before a move, from those after it. A letter counts as `unit`, which is 0 for a period. */
function undo(lengths: Lengths, { unknown, prefix, goesOn }: Move, unit: number): Lengths {
  let length = goesOn ? lengths[~unknown] : 0;
  for (const symbol of prefix) length += symbol < 0 ? lengths[~symbol] : unit;
  return length === lengths[~unknown] ? lengths : lengths.with(~unknown, length);
}

/** The lengths before a move, from those after it. */
export function setBefore(budget: Budget, { base, periods }: LinearSet, move: Move): LinearSet {
  budget.tick((1 + periods.length) * (2 + move.prefix.length));
  return normalize(
    budget,
    undo(base, move, 1),
    periods.map((period) => undo(period, move, 0)),
  );
}

/**
 * Lengths that come of undoing a cycle of moves once or more, starting from `set`; all of them if no period is lost.
 * Undoing it is an affine map. If its linear part fixes the step that the base takes, and some periods, then each round
 * adds that same step to the base plus any of those.
 */
export function accelerate(budget: Budget, set: LinearSet, cycle: readonly Move[]): LinearSet | undefined {
  const around = (lengths: Lengths, unit: number): Lengths =>
    cycle.reduce((each, move) => undo(each, move, unit), lengths);
  const isFixed = (period: Lengths): boolean => around(period, 0).every((length, i) => length === period[i]);
  budget.tick(4 * cycle.length * (2 + set.periods.length));
  const base = around(set.base, 1);
  const step = base.map((length, i) => length - set.base[i]);
  return isFixed(step) ? normalize(budget, base, [...set.periods.filter(isFixed), step]) : undefined;
}

/** Whether `outer` is seen to have all of `inner`. */
export function includes(budget: Budget, outer: LinearSet, inner: LinearSet): boolean {
  budget.tick(2);
  if (outer.base.some((length, i) => length > inner.base[i])) return false;
  const offset = inner.base.map((length, i) => length - outer.base[i]);
  return [offset, ...inner.periods].every((lengths) => isSumOf(budget, lengths, outer.periods));
}

/** The set without the periods that others add up to, and with the longest first. */
function normalize(budget: Budget, base: Lengths, periods: readonly Lengths[]): LinearSet {
  const totalOf = (lengths: Lengths): number => lengths.reduce((sum, length) => sum + length, 0);
  const kept: Lengths[] = [];
  for (const period of periods.toSorted((a, b) => totalOf(a) - totalOf(b))) {
    if (!isSumOf(budget, period, kept)) kept.unshift(period);
  }
  return { base, periods: kept };
}

/** Whether nothing is left once each period in turn has been taken away as often as it can be. */
function isSumOf(budget: Budget, lengths: Lengths, periods: readonly Lengths[]): boolean {
  budget.tick(2 + ((lengths.length * periods.length) >> 2));
  const rest = [...lengths];
  for (const period of periods) {
    let times = Infinity;
    for (let i = 0; i < rest.length; i++) if (period[i] > 0) times = Math.min(times, Math.floor(rest[i] / period[i]));
    if (times > 0) for (let i = 0; i < rest.length; i++) rest[i] -= times * period[i];
  }
  return rest.every((length) => length === 0);
}
