import { UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import type { Extent, PatternTree } from "../pattern/tree.js";

const CONVERT = "Convert the pattern without keeping its groups: that keeps which strings match.";

/** The error for a part of a pattern that has no natural form in the target. */
export function noNaturalForm(
  { source }: PatternTree,
  part: Extent,
  reason: string,
  advice = CONVERT,
): UnsupportedError {
  const span = part.end > part.start ? spanOf(source, part.start, part.end) : spanOf(source, 0, source.length);
  return new UnsupportedError({ kind: "NoNaturalForm", reason, source, span, advice });
}
