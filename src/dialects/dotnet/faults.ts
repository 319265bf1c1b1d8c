// Three forms that .NET 10 runs against its own documentation, and not alike in each release and under each option.
import { PathFacts } from "../../pattern/path-facts.js";
import { type Place, placesOf } from "../../pattern/places.js";
import { type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { refusal } from "./errors.js";
import { boundaryWordSet } from "./sets.js";

/** Throws an `UnsupportedError` if a simplified tree has such a form, or a group inside another of the same number. */
export function refuseFaults(root: PatternNode, source: string): void {
  const facts = new PathFacts();
  for (const place of placesOf(root)) {
    const { node } = place;
    if (
      node.kind === "capture" &&
      around(place).some((outer) => outer.kind === "capture" && outer.index === node.index)
    ) {
      throw refusal("GroupInsideItself", source, node);
    }
    if (node.kind !== "repeat") continue;
    const isLazyOverEmpty =
      node.greed === "lazy" && node.min <= 1 && node.max === Infinity && !facts.consumes(node.body);
    if (isLazyOverEmpty && mayBeRetried(place)) {
      throw refusal("LazyEmptyIteration", source, node);
    }
    if (losesEmptyBranch(node)) throw refusal("LostEmptyBranch", source, node);
    if (isMadeAtomic(node, place)) throw refusal("RepeatBeforeNonBoundary", source, node);
  }
}

function around({ parent }: Place): PatternNode[] {
  const nodes: PatternNode[] = [];
  for (let outer = parent; outer; outer = outer.parent) nodes.push(outer.node);
  return nodes;
}

/** The interpreter's stack is left wrong once it backtracks into an empty iteration, which takes a failure after the loop. */
function mayBeRetried({ parent, index }: Place): boolean {
  if (parent === undefined) return false;
  const { node } = parent;
  const isOptional = (item: PatternNode) => item.kind === "repeat" && item.min === 0;
  if (node.kind === "sequence" && !node.items.slice(index + 1).every(isOptional)) return true;
  if (node.kind === "look") return node.direction === "behind";
  return (node.kind === "repeat" && node.max > 1) || (node.kind !== "atomic" && mayBeRetried(parent));
}

/** `(?:a+|)+` is taken for `a+`. */
function losesEmptyBranch({ body, min, max, greed }: NodeOf<"repeat">): boolean {
  if (min === 0 || max === 1 || body.kind !== "choice") return false;
  const [loop, ...others] = greed === "lazy" ? body.items.toReversed() : body.items;
  const isEmpty = (item: PatternNode) => item.kind === "sequence" && item.items.length === 0;
  const inner = loop.kind === "atomic" ? loop.body : loop;
  return inner.kind === "repeat" && inner.greed === greed && inner.min === 1 && others.every(isEmpty);
}

/** `\W+\B`, `\D+\B` and `-+\B` give nothing back. */
function isMadeAtomic({ body, min, max }: NodeOf<"repeat">, place: Place): boolean {
  if (body.kind !== "chars" || min === 0 || min === max) return false;
  const isNonBoundary = (node: PatternNode) => node.kind === "anchor" && node.anchor.type === "notWordBoundary";
  let last = place;
  const isLast = ({ parent, index }: Place) =>
    parent?.node.kind !== "sequence" || index === parent.node.items.length - 1;
  while (last.parent && isLast(last)) last = last.parent;
  const next = last.parent?.node.kind === "sequence" ? last.parent.node.items[last.index + 1] : undefined;
  if (next === undefined || !nodesOf(next).some(isNonBoundary)) return false;
  const { notation, set } = body;
  return notation?.form === "shorthand"
    ? notation.negated && notation.name !== "space"
    : set.size === 1 && !set.overlaps(boundaryWordSet());
}
