import { CODE_UNITS, HIGH_SURROGATES, joinSurrogates, LOW_SURROGATES } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { TermStore } from "../terms/store.js";
import type { PairReading, Term, TermOf, Transition } from "../terms/term.js";

/** Whether the body reads the low surrogate of a pair first. */
export function isReversed(reading: PairReading): boolean {
  return reading === "reversedUnits" || reading === "reversedFused";
}

/** Whether the body may also read an astral character whole. */
export function isFused(reading: PairReading): boolean {
  return reading === "fused" || reading === "reversedFused";
}

/** The astral characters whose first half is in `highs` and whose second is in `lows`. */
export function pairsOf(highs: IntervalSet, lows: IntervalSet): IntervalSet {
  const highRanges = highs.intersect(HIGH_SURROGATES).ranges();
  if (LOW_SURROGATES.isSubsetOf(lows)) {
    return IntervalSet.fromRanges(
      highRanges.map(({ start, end }) => ({ start: joinSurrogates(start, 0xdc00), end: joinSurrogates(end, 0xdfff) })),
    );
  }
  const lowRanges = lows.intersect(LOW_SURROGATES).ranges();
  const ranges: Interval[] = [];
  for (const high of IntervalSet.fromRanges(highRanges)) {
    for (const { start, end } of lowRanges)
      ranges.push({ start: joinSurrogates(high, start), end: joinSurrogates(high, end) });
  }
  return IntervalSet.fromRanges(ranges);
}

/** The transitions of a `utf16` term: one step of its body for most characters, and two for an astral one. */
export function pairTransitions(
  store: TermStore,
  { body, detail: reading }: TermOf<"utf16">,
  transitionsOf: (term: Term) => readonly Transition[],
): Transition[] {
  const { sets } = store;
  const result: Transition[] = [];
  for (const first of transitionsOf(body)) {
    const { wide } = first.set;
    const whole =
      isFused(reading) || !wide.touchesPairs ? first.set : sets.intersect(first.set, sets.constant(CODE_UNITS));
    if (whole !== sets.empty) result.push({ set: whole, target: store.utf16(reading, first.target) });
    if (!wide.hasSurrogate) continue;
    for (const second of transitionsOf(first.target)) {
      if (!second.set.wide.hasSurrogate) continue;
      const [highs, lows] = isReversed(reading) ? [second.set.wide, wide] : [wide, second.set.wide];
      highs.pairs ??= new Map();
      const set = highs.pairs.get(lows) ?? sets.from(pairsOf(highs.intervals, lows.intervals));
      highs.pairs.set(lows, set);
      if (set !== sets.empty) result.push({ set, target: store.utf16(reading, second.target) });
    }
  }
  return result;
}
