import { showString } from "../core/abbreviation.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import type { PatternTree } from "../pattern/tree.js";
import type { SlowReport } from "./check.js";
import { missingCharacterOf } from "./required-character.js";
import { textOf } from "./slow-input.js";
import { roundedLengthOf, type Stall } from "./stall.js";

/** What the real engine does on a report's input, where that is not just to take its steps, as a sentence. */
export function describeEngine(tree: PatternTree, report: SlowReport, stall: Stall | undefined): string | undefined {
  const { engine, title } = dialectNamed(tree.dialect as Dialect);
  const missing = missingCharacterOf(tree, textOf(report.input, 1));
  if (missing !== undefined && engine?.checksLongTexts?.(tree)) {
    return `But ${title} first looks for ${showString(missing)}, and turns this text away at once for lacking it.`;
  }
  if (stall?.outcome)
    return `From about ${roundedLengthOf(stall).toLocaleString("en-US")} characters on, ${stall.outcome}.`;
  const repeats = report.spans.map(({ start, end }) => ({ start: start.offset, end: end.offset }));
  const remark = report.growth === "polynomial" ? engine?.remarkOn?.(tree, repeats) : undefined;
  return remark ?? engine?.safeguard?.(tree);
}
