// Java takes a capture back only while it backtracks through the group. It never does that through a part that it runs to
// the end on its own: a lookaround, an atomic group, or an atomic iteration. So a group in one can outlive its path.
import { fold } from "../../core/fold.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { widthOf } from "../reading/widths.js";
import { countsUnits } from "./lookbehinds.js";
import { formOf } from "./loops.js";

/** What stands around a part. */
interface Context {
  /** Each match passes it exactly once. */
  readonly isCertain: boolean;
  /** The rest of the pattern can fail after it. */
  readonly mayFail: boolean;
  readonly isRepeated: boolean;
  /** A capture in it may never be taken back, though its path fails. */
  readonly isKept: boolean;
  /** It is in a lookbehind that captures otherwise when it is run from right to left. */
  readonly isForwards: boolean;
}

type Part = readonly [PatternNode, Context];

/** The groups to which Java may give another text than the last that they captured on the path of the match. */
export function staleGroupsOf(root: PatternNode, source: string): NodeOf<"capture">[] {
  const stale: NodeOf<"capture">[] = [];
  const facts = new PathFacts();
  const infallible = new Map<PatternNode, boolean>();
  const canFail = (node: PatternNode) => !fold(node, childrenOf, cannotFail, infallible);
  const firstReferences = new Map<number, number>();
  for (const node of nodesOf(root).toReversed())
    if (node.kind === "backreference") firstReferences.set(node.groups[0], node.start);

  // Notes the node if it is stale, and gives its parts.
  const partsOf = (node: PatternNode, outer: Context): Part[] => {
    const { isCertain, mayFail, isRepeated, isKept, isForwards } = outer;
    switch (node.kind) {
      case "capture": {
        const isReadEarly = (firstReferences.get(node.index) ?? Infinity) < node.end;
        if (isForwards || (isKept && (!isCertain || isReadEarly))) stale.push(node);
        return [[node.body, outer]];
      }
      case "sequence": {
        const lastToFail = node.items.findLastIndex(canFail);
        return node.items.map((item, at) => [item, { ...outer, mayFail: mayFail || at < lastToFail }]);
      }
      case "choice":
        return node.items.map((item) => [item, { ...outer, isCertain: false }]);
      case "atomic":
        return [[node.body, { ...outer, isKept: mayFail }]];
      case "look": {
        const isOpen = node.negated || node.direction === "behind";
        const inner = {
          isCertain: isCertain && !node.negated,
          mayFail: mayFail || isOpen,
          isKept: mayFail || node.negated,
        };
        return [[node.body, { ...outer, ...inner, isForwards: isForwards || showsDirection(node, source) }]];
      }
      case "repeat": {
        const { body, min, max, greed } = node;
        const form = formOf(node);
        const inner = { ...outer, isRepeated: isRepeated || max > 1, mayFail: mayFail || (min > 1 && canFail(body)) };
        if (form === "optional" || form === "recursive") return [[body, { ...inner, isCertain: false }]];
        const givesBack = greed === "greedy" && min < max;
        const isEmptyIgnored = min < max && !facts.consumes(body);
        const each = {
          ...inner,
          isCertain: isCertain && min > 0 && !givesBack && !isEmptyIgnored,
          isKept: inner.mayFail,
        };
        if (form === "atom" || body.kind !== "capture") return [[body, each]];
        // The loop sets its own group, and sets it once more after all the rest has matched.
        if (isForwards || isEmptyIgnored || (givesBack && isRepeated) || (isKept && !(isCertain && min > 0)))
          stale.push(body);
        return [[body.body, each]];
      }
      default:
        return childrenOf(node).map((child) => [child, outer]);
    }
  };
  const parts: Part[] = [
    [root, { isCertain: true, mayFail: false, isRepeated: false, isKept: false, isForwards: false }],
  ];
  for (const part of parts) for (const inner of partsOf(...part)) parts.push(inner);
  return stale;
}

function cannotFail(node: PatternNode, parts: boolean[]): boolean {
  if (node.kind === "choice") return parts.includes(true);
  if (node.kind === "repeat" && node.min === 0) return true;
  return ["sequence", "repeat", "group", "capture", "atomic", "flags"].includes(node.kind) && !parts.includes(false);
}

/** Java tries the shortest text first, and its iterations go from left to right. */
function showsDirection(node: NodeOf<"look">, source: string): boolean {
  if (node.direction === "ahead") return false;
  const [least, most] = widthOf(node.body);
  const hasCapture = (part: PatternNode) => nodesOf(part).some(({ kind }) => kind === "capture");
  const isLoose = (part: PatternNode) => (part.kind === "repeat" || part.kind === "choice") && hasCapture(part);
  return least < most || countsUnits(node, source) || nodesOf(node.body).some(isLoose);
}
