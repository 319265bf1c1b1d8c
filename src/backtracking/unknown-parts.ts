// Some parts of a pattern have no finite automaton of paths. What is slow without them is slow with them, so that bounds
// the growth from below.
import { CODE_POINTS, SURROGATES } from "../core/characters.js";
import { UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";
import { Bounds } from "../pattern/backreferences/bounds.js";
import { Expander } from "../pattern/backreferences/expand.js";
import { choice, EMPTY, oneOf, repeat, rewrite, sequence } from "../pattern/build.js";
import { isProcedural, proceduralRefusal } from "../pattern/procedural.js";
import { nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { isLoopingLookbehind, UNKNOWN } from "./paths/search.js";

const isReader = ({ kind }: PatternNode) => kind === "backreference" || kind === "conditional";
const isAtomic = (node: PatternNode) =>
  node.kind === "atomic" || (node.kind === "repeat" && node.greed === "possessive");

/** A part of a lookbehind that keeps its paths from being retraced from left to right. */
function obstacleIn(node: PatternNode): PatternNode | undefined {
  return isLoopingLookbehind(node) ? nodesOf(node).find((part) => isReader(part) || isAtomic(part)) : undefined;
}

/** `\K` takes no steps, and in a single search `\G` is the start of the text. */
export function withoutPlaceMarks(root: PatternNode, isOneSearch: boolean): PatternNode {
  return rewrite(root, (node) => {
    if (node.kind === "keep") return EMPTY;
    return node.kind === "searchStart" && isOneSearch
      ? { ...node, kind: "anchor", anchor: { type: "textStart" } }
      : node;
  });
}

/** Whether a tree has such a part other than a backreference or a condition, so that nothing bounds it from above. */
export function hasObstacle(root: PatternNode): boolean {
  return nodesOf(root).some((node) => isProcedural(node) || obstacleIn(node));
}

/** No text has a lone surrogate where the alphabet lacks those, so one must not pass for a way to make every class fail. */
export function withSurrogatesLikeNext(root: PatternNode, { alphabet }: PatternTree): PatternNode {
  const next = (SURROGATES.max as number) + 1;
  if (alphabet.overlaps(SURROGATES) || !alphabet.has(next)) return root;
  return rewrite(root, (node) =>
    node.kind === "chars" && node.set.has(next) ? { ...node, set: node.set.union(SURROGATES) } : node,
  );
}

/** The error for a pattern that has such a part. */
export function refusalOf(root: PatternNode, { source, semantics }: PatternTree): UnsupportedError | undefined {
  const nodes = nodesOf(root);
  const procedural = nodes.find(isProcedural);
  if (procedural) return proceduralRefusal(procedural, source);
  try {
    if (nodes.some(isReader)) new Expander(root, source, semantics).expression(root);
  } catch (error) {
    if (error instanceof UnsupportedError) return error;
    throw error;
  }
  const [obstacle] = nodes.flatMap((node) => obstacleIn(node) ?? []);
  if (obstacle === undefined) return undefined;
  return new UnsupportedError({
    kind: "BacktrackingInLookbehind",
    reason: "the steps of a lookbehind with a loop are not known if it holds a backreference or an atomic group",
    source,
    span: spanOf(source, obstacle.start, obstacle.end),
    advice: "Move this part out of the lookbehind, or give its loops an upper count.",
  });
}

/** A tree without such parts. It matches wherever `root` does, so each path that it is known to try is one that `root` tries. */
export function withUnknownParts(root: PatternNode, tree: PatternTree): PatternNode {
  const anything = sequence([UNKNOWN, repeat(oneOf(CODE_POINTS), 0, Infinity)]);
  // A verb can keep any path from being tried.
  if (nodesOf(root).some(({ kind }) => kind === "verb")) return anything;
  const bounds = new Bounds(tree, root);
  return rewrite(root, (node, original) => {
    if (node.kind === "backreference") return sequence([UNKNOWN, bounds.relaxed(node, "upper")]);
    if (node.kind === "conditional") return sequence([UNKNOWN, choice(node.items)]);
    if (node.kind === "balance") return sequence([UNKNOWN, node.body]);
    if (isProcedural(node)) return node.kind === "searchStart" ? UNKNOWN : anything;
    if (node === original && !obstacleIn(node)) return node;
    // More paths inside one of these need not mean more matches.
    if (node.kind === "look") return UNKNOWN;
    return isAtomic(node) ? anything : node;
  });
}
