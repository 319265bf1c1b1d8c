import { HIGH_SURROGATES, LOW_SURROGATES, SURROGATES } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import { pairsOf } from "../../../engine/derivatives/surrogate-pairs.js";
import { oneOf, rewrite } from "../../../pattern/build.js";
import type { NodeOf, PatternNode } from "../../../pattern/tree.js";

/** The natural reading of a pattern over code units: a written-out pair is one character, and `.` takes a whole one. */
export function inWholeCharacters(root: PatternNode): PatternNode {
  return rewrite(root, (node) => {
    if (node.kind === "sequence") return { ...node, items: joinPairs(node.items) };
    const hasBothHalves = node.kind === "chars" && node.set.overlaps(SURROGATES);
    return hasBothHalves ? { ...node, set: node.set.union(pairsOf(node.set, node.set)) } : node;
  });
}

function joinPairs(items: readonly PatternNode[]): PatternNode[] {
  const isWithin = (node: PatternNode | undefined, set: IntervalSet): node is NodeOf<"chars"> =>
    node?.kind === "chars" && node.set.isSubsetOf(set);
  const joined: PatternNode[] = [];
  for (const item of items) {
    const previous = joined.at(-1);
    if (isWithin(previous, HIGH_SURROGATES) && isWithin(item, LOW_SURROGATES)) {
      joined[joined.length - 1] = oneOf(pairsOf(previous.set, item.set));
    } else if (isWithin(previous, HIGH_SURROGATES) && item.kind === "repeat" && isWithin(item.body, LOW_SURROGATES)) {
      // `😀+` repeats only the second half, which nobody means.
      joined[joined.length - 1] = { ...item, body: oneOf(pairsOf(previous.set, item.body.set)) };
    } else joined.push(item);
  }
  return joined;
}
