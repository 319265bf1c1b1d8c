import { commonBytes, dropShadowed, type Literal, type Side, trim } from "./literal.js";

// Costs are per byte of text, in units of what the full matcher would spend on that byte.
/** Looking for one literal. The cost grows with the logarithm of their number. */
const SCAN_COST = 0.03;
/** Handing a hit to the full matcher. An exact literal needs no such check. */
const CHECK_COST = 20;

/** The lengths to which cutting the literals is tried. */
const CUTS = [16, 8, 6, 5, 4, 3, 2, 1];

/**
 * The cheapest set to search for among the literals as they are, cut short, and reduced to what they share. It is
 * `undefined` if running the full matcher everywhere is cheaper still.
 */
export function choosePrefilter(side: Side, literals: readonly Literal[]): readonly Literal[] | undefined {
  if (literals.length === 0) return literals;
  const cutTo = (length: number) => literals.map((literal) => trim(side, literal, length));
  const lengths = [Infinity, commonBytes(side, literals).length, ...CUTS];
  let best: readonly Literal[] | undefined;
  let leastCost = 1;
  for (const candidate of [literals, ...lengths.map((length) => dropShadowed(side, cutTo(length)))]) {
    const cost = costOf(candidate);
    if (cost < leastCost) [best, leastCost] = [candidate, cost];
  }
  return best;
}

function costOf(literals: readonly Literal[]): number {
  let cost = SCAN_COST * (1 + Math.log2(literals.length));
  for (const { bytes, exact } of literals) {
    const hitRate = bytes.reduce((rate, byte) => rate * frequencyOf(byte), 1);
    cost += hitRate * (exact ? 1 : CHECK_COST);
  }
  return cost;
}

/** A rough guess at a byte's share of prose, logs and source code. */
function frequencyOf(byte: number): number {
  const character = String.fromCharCode(byte);
  if (character === " ") return 0.15;
  if ("etaoinsr".includes(character)) return 0.06;
  return /[a-z0-9\n.,]/.test(character) ? 0.015 : 0.004;
}
