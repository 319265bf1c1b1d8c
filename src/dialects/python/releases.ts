// Where Python 3.14, which the dialect follows, differs from the releases before it.
import { fold } from "../../core/fold.js";
import { look, rewrite } from "../../pattern/build.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { readPythonTree } from "./read.js";

/** Why an older release may reject an edit of a pattern that it accepts, or run the two differently. */
export function findDeparture(before: PatternTree, after: PatternTree): string | undefined {
  if (hasAtomicPart(after) && !hasAtomicPart(before))
    return "possessive repeats and atomic groups need Python 3.11 or later";
  return findReleaseDifference(before) ?? findReleaseDifference(after);
}

function hasAtomicPart({ written }: PatternTree): boolean {
  return nodesOf(written).some(
    (node) => node.kind === "atomic" || (node.kind === "repeat" && node.greed === "possessive"),
  );
}

/** How a pattern runs otherwise before Python 3.14, as a clause. */
function findReleaseDifference({ written }: PatternTree): string | undefined {
  const hasNotBoundary = nodesOf(written).some(
    (node) => node.kind === "anchor" && node.anchor.type === "notWordBoundary",
  );
  return hasNotBoundary && fold(written, childrenOf, canBeEmpty)
    ? "\\B holds in the empty text only from Python 3.14 on"
    : undefined;
}

/** The same, as words that follow the pattern's name. */
export function findReleaseWarning(source: string, flags: string): string | undefined {
  // Few patterns are worth a second parse.
  const difference = source.includes("\\B") ? findReleaseDifference(readPythonTree(source, flags)) : undefined;
  return difference && `is read as Python 3.14 reads it: ${difference}`;
}

/** The tree with `(?!\b)`, which every release reads alike, for each `\B` that could be tried in the empty text. */
export function withoutReleaseDifferences(root: PatternNode): PatternNode {
  if (!fold(root, childrenOf, canBeEmpty)) return root;
  return rewrite(root, (node) =>
    node.kind === "anchor" && node.anchor.type === "notWordBoundary"
      ? look("ahead", true, { ...node, anchor: { ...node.anchor, type: "wordBoundary" } })
      : node,
  );
}

function canBeEmpty(node: PatternNode, parts: boolean[]): boolean {
  if (node.kind === "choice" || node.kind === "conditional") return parts.includes(true);
  if (node.kind === "look" || (node.kind === "repeat" && node.min === 0)) return true;
  return node.kind !== "chars" && !parts.includes(false);
}
