// A lookaround keeps the captures of its first match and never tries another. Expressions know no order of matches, so
// a capture may leave a lookaround only if all of the matches at one place agree on it.
import type { AST } from "@eslint-community/regexpp";
import type { Sequence } from "../../../unicode/string-table.js";
import { pathToRoot, runsBackward } from "./flow.js";

/**
 * Whether the place of `lookaround` decides which of `texts` its `group` captures. That is so if there is only one, or if
 * the group starts at a fixed distance and no text begins another, so that at most one of them can stand there.
 */
export function captureIsDetermined(
  lookaround: AST.LookaroundAssertion,
  group: AST.CapturingGroup,
  texts: readonly Sequence[],
  hasFixedLength: (element: AST.Element) => boolean,
): boolean {
  const backward = runsBackward(group);
  const keys = texts.map((text) => (backward ? text.toReversed() : text).map((code) => `${code},`).join(""));
  const distinct = [...new Set(keys)].sort();
  if (distinct.length <= 1) return true;
  if (distinct.some((key, i) => distinct[i + 1]?.startsWith(key))) return false;

  const path = pathToRoot(group);
  return path.slice(0, path.indexOf(lookaround)).every((part, i) => {
    if (part.type === "Quantifier") return part.max <= 1;
    if (part.type !== "Alternative") return true;
    const index = part.elements.indexOf(path[i - 1] as AST.Element);
    const earlier = runsBackward(part) ? part.elements.slice(index + 1) : part.elements.slice(0, index);
    return earlier.every(hasFixedLength);
  });
}
