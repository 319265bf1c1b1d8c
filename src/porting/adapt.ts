// Rewrites of a pattern tree that take out what a target lacks, whatever the flags that it is then printed under.
import type { Budget } from "../core/limits.js";
import type { PartBuilder } from "../dialects/writing/parts/builder.js";
import type { Constructs } from "../dialects/writing/pattern-writer.js";
import { countOf, splitCount } from "../dialects/writing/size.js";
import { rewrite, sequence } from "../pattern/build.js";
import { PlainMeaning } from "../pattern/plain-meaning.js";
import { childrenOf, type NodeOf, nodesOf, type PatternNode } from "../pattern/tree.js";
import { nodeOfPart } from "./parts.js";

/** The tree with each count split up that would pass `maxCount`, together with those inside it, if its body passes a test. */
export function withSplitCounts(
  root: PatternNode,
  maxCount: number,
  budget: Budget,
  splits = (_body: PatternNode): boolean => true,
): PatternNode {
  const products = new Map<PatternNode, number>();
  const productOf = (node: PatternNode): number => products.get(node) ?? 1;
  return rewrite(root, (node) => {
    const inner = childrenOf(node).reduce((most, child) => Math.max(most, productOf(child)), 1);
    const most = Math.floor(maxCount / inner);
    const result =
      node.kind === "repeat" && countOf(node) > most && splits(node.body) ? split(node, most, budget) : node;
    products.set(result, inner * (node.kind === "repeat" ? Math.min(Math.max(countOf(node), 1), most) : 1));
    return result;
  });
}

/** A group holds what the last iteration matched, so that iteration is written apart, and the others do not capture. */
function split(node: NodeOf<"repeat">, most: number, budget: Budget): PatternNode {
  const { body, min, max } = node;
  const plain = withoutCaptures(body);
  const iterations = (least: number, greatest: number): PatternNode[] =>
    splitCount(least, greatest, most, budget).map((counts) =>
      counts.min === 1 && counts.max === 1 ? plain : { ...node, ...counts, body: plain },
    );
  if (plain === body) return sequence(iterations(min, max));
  const some = sequence([...iterations(Math.max(min - 1, 0), max - 1), body]);
  return min > 0 ? some : { ...node, body: some, max: 1 };
}

/** The tree with lookarounds for each line anchor that its dialect defines by them. A word boundary's are past all reading. */
export function withExactLineAnchors(root: PatternNode): PatternNode {
  return rewrite(root, (node) => (node.kind === "anchor" && !("word" in node.anchor) && node.definition) || node);
}

/** The tree with a plain group for each capturing one. */
export function withoutCaptures(root: PatternNode): PatternNode {
  return rewrite(root, (node) => (node.kind === "capture" ? node.body : node));
}

/** A lookbehind in a form that the target takes, or `undefined` if it has none. */
export function fixedLookbehind(
  build: PartBuilder,
  node: NodeOf<"look">,
  { fixLookbehinds }: Constructs,
): PatternNode | undefined {
  const expression = fixLookbehinds && new PlainMeaning().of(node);
  if (!fixLookbehinds || !expression) return node;
  const part = build.from(expression);
  const fixed = fixLookbehinds(build, part);
  if (fixed === part) return node;
  return fixed && !nodesOf(node).some(({ kind }) => kind === "capture") ? nodeOfPart(fixed) : undefined;
}
