import { frequencyOf } from "./byte-frequency.js";
import { commonUnits, dropShadowed, type PackedLiteral, trim } from "./literal.js";

// Costs are per byte of text, in units of what the full matcher would spend on that byte.
/** Looking for one literal. The cost grows with the logarithm of their number. */
const SCAN_COST = 0.03;
/** Handing a hit to the full matcher. An exact literal needs no such check. */
const CHECK_COST = 20;
/** A literal of this length is so rare that further bytes change nothing. */
const WEIGHED_LENGTH = 32;

/** The lengths to which cutting the literals is tried. */
const CUTS = [16, 8, 6, 5, 4, 3, 2, 1];

/**
 * The cheapest set to search for among the prefixes as they are, cut short, and reduced to what they share. It is
 * `undefined` if running the full matcher everywhere is cheaper still.
 */
export function choosePrefilter(literals: readonly PackedLiteral[]): readonly PackedLiteral[] | undefined {
  if (literals.length === 0) return literals;
  const cutTo = (length: number) => literals.map((literal) => trim("prefix", literal, length));
  const lengths = [Infinity, commonUnits("prefix", literals).length, ...CUTS];
  let best: readonly PackedLiteral[] | undefined;
  let leastCost = 1;
  for (const candidate of [literals, ...lengths.map((length) => dropShadowed(cutTo(length)))]) {
    const cost = costOf(candidate);
    if (cost < leastCost) [best, leastCost] = [candidate, cost];
  }
  return best;
}

function costOf(literals: readonly PackedLiteral[]): number {
  let cost = SCAN_COST * (1 + Math.log2(literals.length));
  for (const { units, exact } of literals) {
    let hitRate = 1;
    for (const unit of units.slice(0, WEIGHED_LENGTH)) hitRate *= frequencyOf(unit);
    cost += hitRate * (exact ? 1 : CHECK_COST);
  }
  return cost;
}
