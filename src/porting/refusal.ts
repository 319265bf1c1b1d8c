import { UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import { expressionOf } from "../pattern/meaning.js";
import type { Extent, PatternTree } from "../pattern/tree.js";

const CONVERT =
  "Convert the pattern without keeping its groups, whole or split into checks: that keeps which strings match.";
const REWRITE = "Write the pattern without this part, and test for it in code.";

/** The error for a part of a pattern that has no natural form in the target. */
export function noNaturalForm(
  tree: PatternTree,
  part: Extent,
  reason: string,
  advice: string = hasLanguage(tree) ? CONVERT : REWRITE,
): UnsupportedError {
  const { source } = tree;
  const span = part.end > part.start ? spanOf(source, part.start, part.end) : spanOf(source, 0, source.length);
  return new UnsupportedError({ kind: "NoNaturalForm", reason, source, span, advice });
}

/** A pattern with a backreference to any word has none, and so cannot be converted. */
function hasLanguage(tree: PatternTree): boolean {
  try {
    expressionOf(tree, false);
    return true;
  } catch (error) {
    if (error instanceof UnsupportedError) return false;
    throw error;
  }
}
