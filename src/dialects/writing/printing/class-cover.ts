import { NO_CHARACTERS } from "../../../core/characters.js";
import { countAtMost, IntervalSet } from "../../../core/interval-set.js";
import type { Budget } from "../../../core/limits.js";

/** A short name for a set, such as `\d`. The two sets differ where engines disagree on it, by their Unicode versions. */
export interface ClassName {
  readonly text: string;
  /** The characters that it has everywhere. */
  readonly certain: IntervalSet;
  /** The characters that it has anywhere. */
  readonly possible: IntervalSet;
}

/** A set as the union of some names and `plus`, without `minus`. */
export interface Cover {
  readonly names: readonly ClassName[];
  readonly plus: IntervalSet;
  readonly minus: IntervalSet;
}

/** What a subtraction costs beyond its ranges. It is high, since a short list reads better than a correction. */
const SUBTRACTION_COST = 16;

/** A short cover that has all of `needed` and nothing outside `allowed`. Names are added while each one shortens it. */
export function coverOf(needed: IntervalSet, allowed: IntervalSet, names: readonly ClassName[], budget: Budget): Cover {
  const coverWith = (chosen: readonly ClassName[]): Cover => {
    const certain = IntervalSet.unionAll(chosen.map((name) => name.certain));
    const excess = IntervalSet.unionAll(chosen.map((name) => name.possible)).subtract(allowed);
    budget.tick(allowed.bounds.length + certain.bounds.length);
    return {
      names: chosen,
      plus: bridge(needed.subtract(certain), allowed),
      minus: excess.isEmpty ? NO_CHARACTERS : bridge(excess, allowed.complement(excess.max as number)),
    };
  };
  let best = coverWith([]);
  for (;;) {
    const { names: chosen, plus } = best;
    for (const name of names) {
      if (!name.certain.overlaps(plus)) continue;
      const cover = coverWith([...chosen, name]);
      if (costOf(cover) < costOf(best)) best = cover;
    }
    if (best.names === chosen) return best;
  }
}

/** `set`, with three or more of its ranges made one where all between them is in `room`. */
function bridge(set: IntervalSet, room: IntervalSet): IntervalSet {
  const { bounds } = set;
  const bridged: number[] = [];
  for (let first = 0; first < bounds.length; ) {
    const endOfRoom = room.bounds[countAtMost(room.bounds, bounds[first])];
    const end = countAtMost(bounds, endOfRoom);
    if (end - first > 4) bridged.push(bounds[first], bounds[end - 1]);
    else bridged.push(...bounds.slice(first, end));
    first = end;
  }
  return new IntervalSet(bridged);
}

/** About how many characters it takes to write. */
function costOf({ names, plus, minus }: Cover): number {
  const nameCost = names.reduce((sum, name) => sum + name.text.length, 0);
  return nameCost + costOfRanges(plus) + (minus.isEmpty ? 0 : SUBTRACTION_COST + costOfRanges(minus));
}

function costOfRanges(set: IntervalSet): number {
  const costOfCharacter = (code: number): number => (code >= 0x20 && code < 0x7f ? 1 : code < 0x100 ? 4 : 7);
  return set
    .ranges()
    .reduce((sum, { start, end }) => sum + costOfCharacter(start) + (end > start ? 1 + costOfCharacter(end) : 0), 0);
}
