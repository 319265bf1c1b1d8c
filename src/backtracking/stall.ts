// What a growth costs, from counted steps and a fixed speed for each engine. No clock is read, so it is the same on each run.
import type { Budget } from "../core/limits.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import type { PatternTree } from "../pattern/tree.js";
import type { SlowReport } from "./check.js";
import { Search } from "./paths/search.js";
import { textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";
import { treeIn, type Use } from "./uses.js";

/** The size at which a slow input stalls an engine, and the length of that text. */
export interface Stall {
  readonly size: number;
  readonly length: number;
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

/** About how large the report's input must be to keep the engine busy for so many seconds, if it ever does. */
export function stallOf(
  written: PatternTree,
  uses: readonly Use[],
  report: SlowReport,
  seconds: number,
  budget: Budget,
): Stall | undefined {
  const target = seconds * (dialectNamed(written.dialect as Dialect).stepsPerSecond ?? STEPS_PER_SECOND);
  const searches = uses.map((use) => treeIn(written, use)).map((tree) => new Search(tree, tree.compiled, budget));
  const stepsAt = (size: number) =>
    Math.max(...searches.map((search) => countSteps(search, textOf(report.input, size))));
  const fixedLength = textOf(report.input, 0).length;
  const wordLength = textOf(report.input, 1).length - fixedLength;
  const largest = Math.max(2 * FIRST_SIZE, (MAX_LENGTH - fixedLength) / wordLength);

  const size =
    (report.growth === "polynomial" && extrapolated(stepsAt, report.degree, target, largest)) ||
    counted(stepsAt, target, largest);
  return size === undefined ? undefined : { size, length: fixedLength + size * wordLength };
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
