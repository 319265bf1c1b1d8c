// Where V8 is known to depart from the standard, which is what reglang follows. A proof does not cover those places.
import { fold } from "../../core/fold.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";

/** Why V8 may run two patterns differently that the standard runs alike, if it may. */
export function findDeparture(before: PatternTree, after: PatternTree): string | undefined {
  const feature = riskyFeatureOf(before) ?? riskyFeatureOf(after);
  if (feature) return `some versions of V8 depart from the standard on ${feature}`;
  if (before.codeUnits || !mayDifferInsidePair(before, after)) return undefined;
  return "V8 also looks for a match between the halves of a surrogate pair, where the fix may change the result";
}

function riskyFeatureOf({ source, flags, written }: PatternTree): string | undefined {
  for (const node of nodesOf(written)) {
    if (node.kind === "group" && node.flags.includes("i")) return "a group that sets or clears the i flag";
    if (!flags.includes("v") || (node.kind !== "chars" && node.kind !== "strings")) continue;
    const text = source.slice(node.start, node.end);
    if (text.includes("[^")) return "a negated class under the v flag";
    if (flags.includes("i") && /--|&&/.test(text)) return "a set operation under the flags i and v";
  }
  return undefined;
}

/** Where both match there, the match is empty, so only assertions that choose among groups could tell them apart. */
function mayDifferInsidePair(before: PatternTree, after: PatternTree): boolean {
  const matches = matchesInsidePair(before.written);
  if (matches !== matchesInsidePair(after.written)) return true;
  const asserts = ({ written }: PatternTree) =>
    nodesOf(written).some(({ kind }) => kind === "anchor" || kind === "look");
  return matches && before.groupCount > 0 && (asserts(before) || asserts(after));
}

/** No character can be read from there in either direction, and of the anchors only `\B` holds. */
function matchesInsidePair(root: PatternNode): boolean {
  return fold<PatternNode, boolean>(root, childrenOf, (node, children) => {
    switch (node.kind) {
      case "chars":
        return false;
      case "anchor":
        return node.anchor.type === "notWordBoundary";
      case "choice":
        return children.includes(true);
      case "repeat":
        return node.min === 0 || children[0];
      case "look":
        return children[0] !== node.negated;
      default:
        return !children.includes(false);
    }
  });
}
