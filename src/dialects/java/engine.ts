import { rewrite } from "../../pattern/build.js";
import { type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { EngineFacts } from "../engine.js";
import { compiledTreeOf } from "./compiled-tree.js";
import { formOf, memoizedLoopsOf } from "./loops.js";

/** What Java does on a long text. */
export const JAVA_ENGINE: EngineFacts = {
  // The definition of `\b` looks back over marks, which would make each pattern that has one quadratic on a text of those.
  searched: ({ source, groupCount }, written) =>
    compiledTreeOf({ source, groupCount, skipsPairs: true, root: rewrite(written, withPlainWordBoundary) }),
  memoizedLoops: ({ written }) => memoizedLoopsOf(written),
  recursiveLoops: ({ written }) =>
    nodesOf(written).filter((node): node is NodeOf<"repeat"> => node.kind === "repeat" && formOf(node) === "recursive"),
  remarkOn: ({ written }, repeats) =>
    [...memoizedLoopsOf(written)].some((loop) =>
      repeats.some(({ start, end }) => loop.start <= start && end <= loop.end),
    )
      ? "Java remembers where the repeated group has failed, which keeps this from being worse."
      : undefined,
};

function withPlainWordBoundary(node: PatternNode): PatternNode {
  return node.kind === "anchor" && "word" in node.anchor ? { ...node, definition: undefined } : node;
}
