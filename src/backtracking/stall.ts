// What a growth costs, from counted steps and a fixed speed for each engine. No clock is read, so it is the same on each run.
import type { Budget } from "../core/limits.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import type { PatternTree } from "../pattern/tree.js";
import type { SlowReport } from "./check.js";
import { countOwnSteps, memoizedLoopsOf } from "./memoized.js";
import { Search } from "./paths/search.js";
import { textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";
import { searchedTree, treeIn, type Use } from "./uses.js";

/** The size at which a slow input stalls an engine, and the length of that text. */
export interface Stall {
  readonly size: number;
  readonly length: number;
  /** Present if the engine gives up at this size, before it stalls: what a program then sees, as a clause. */
  readonly outcome?: string;
}

/** The speed of an engine whose dialect states none, which is that of an interpreter. */
const STEPS_PER_SECOND = 1e8;
/** A polynomial is counted from this size on, doubled until that acts on its steps nearly as on its highest power. */
const FIRST_SIZE = 16;
const NEARLY_DOUBLE = 1.8;
/** No longer text is counted. */
const MAX_LENGTH = 4000;
/** A capped explosion may need one exact size, so each up to this is counted. */
const EXACT_SIZES = 64;

/** About how large the report's input must be to keep the engine busy for so many seconds, or to make it give up. */
export function stallOf(
  written: PatternTree,
  uses: readonly Use[],
  report: SlowReport,
  seconds: number,
  budget: Budget,
): Stall | undefined {
  const { stepsPerSecond = STEPS_PER_SECOND, engine } = dialectNamed(written.dialect as Dialect);
  const target = seconds * stepsPerSecond;
  const searches = uses
    .map((use) => treeIn(searchedTree(written), use))
    .map((tree) => new Search(tree, tree.compiled, budget));
  const remembers = report.growth === "polynomial" && memoizedLoopsOf(written).size > 0;
  const stepsOn = (text: string) =>
    uses.map((use, at) => (remembers ? countOwnSteps(written, use, text, budget) : countSteps(searches[at], text)));
  const stepsAt = (size: number) => Math.max(...stepsOn(textOf(report.input, size)));
  const fixedLength = textOf(report.input, 0).length;
  const wordLength = textOf(report.input, 1).length - fixedLength;
  const largest = Math.max(2 * FIRST_SIZE, (MAX_LENGTH - fixedLength) / wordLength);

  const size =
    (report.growth === "polynomial" && extrapolated(stepsAt, report.degree, target, largest)) ||
    counted(stepsAt, target, largest);
  const at = (found: number): Stall => ({ size: found, length: fixedLength + found * wordLength });
  const limit = engine?.stepLimit;
  if (limit) {
    const attempt = new Search({ ...searches[0].tree, sticky: true, global: false }, searches[0].root, budget);
    const uncounted = limit.uncounted(written);
    const countedAt = (each: number) => countSteps(attempt, textOf(report.input, each), 0, uncounted);
    const limitSize = sizeAtLimit(countedAt, report, limit.steps, largest);
    if (limitSize !== undefined && limitSize <= (size ?? Infinity)) return { ...at(limitSize), outcome: limit.outcome };
  }
  return size === undefined ? undefined : at(size);
}

/** The length of a stall to two digits, since it is an estimate. */
export function roundedLengthOf({ length }: Stall): number {
  return Number(length.toPrecision(2));
}

/** The size at which one attempt reaches a limit. Its steps may grow more slowly than those of the whole search. */
function sizeAtLimit(
  stepsAt: (size: number) => number,
  report: SlowReport,
  limit: number,
  largest: number,
): number | undefined {
  if (report.growth === "exponential") return counted(stepsAt, limit, largest);
  const degree = Math.round(Math.log2(stepsAt(2 * EXACT_SIZES) / stepsAt(EXACT_SIZES)));
  return degree > 1 ? (extrapolated(stepsAt, degree, limit, largest) ?? counted(stepsAt, limit, largest)) : undefined;
}

/** The size at which a polynomial reaches the target, unless it does so among the sizes that are counted. */
function extrapolated(
  stepsAt: (size: number) => number,
  degree: number,
  target: number,
  largest: number,
): number | undefined {
  for (let size = 2 * FIRST_SIZE, before = stepsAt(FIRST_SIZE); ; size *= 2) {
    const steps = stepsAt(size);
    if (steps >= target) return undefined;
    if (steps >= before * NEARLY_DOUBLE ** degree || 2 * size > largest)
      return Math.ceil(size * (target / steps) ** (1 / degree));
    before = steps;
  }
}

function counted(stepsAt: (size: number) => number, target: number, largest: number): number | undefined {
  for (let size = 1; size <= largest; size += size < EXACT_SIZES ? 1 : size >> 2)
    if (stepsAt(size) >= target) return size;
  return undefined;
}
