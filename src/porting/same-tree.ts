import { SURROGATES } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { PartBuilder } from "../dialects/writing/parts/builder.js";
import { NormalForms } from "../matches/comparison/normal-form.js";
import { CaptureFlow } from "../pattern/backreferences/flow.js";
import { inOrder, oneOf, rewrite, sequence } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { anchorAsLookarounds } from "./parts.js";

/** Whether the two are one tree, which has nothing on which engines differ. */
export function runAlike(left: PatternTree, right: PatternTree, budget: Budget): boolean {
  const build = new PartBuilder(budget, left.alphabet.intersect(right.alphabet));
  const forms = new NormalForms(build.alphabet, budget);
  const [root, other] = [left, right].map(({ compiled, semantics }) => {
    const normal = (node: PatternNode): PatternNode => forms.of(node, semantics, () => true);
    const classes = (node: PatternNode): PatternNode => normal(rewrite(node, withoutCorrections));
    return classes(normal(withoutAnchors(build, rewrite(classes(normal(compiled)), asLineAnchor))));
  });
  if (root !== other || left.sticky !== right.sticky || left.groupCount !== right.groupCount) return false;
  const facts = new PathFacts();
  const readsHalves = left.codeUnits !== right.codeUnits;
  const holds = (node: PatternNode, kind: PatternNode["kind"]): boolean =>
    nodesOf(node).some((each) => each.kind === kind);
  const isContested = (node: PatternNode): boolean => {
    budget.tick();
    if (node.kind === "repeat") return !facts.consumes(node.body) || (node.max > 1 && holds(node, "capture"));
    if (node.kind === "look")
      return node.direction === "behind" && (holds(node, "capture") || holds(node, "backreference"));
    return readsHalves && node.kind === "chars" && node.set.overlaps(SURROGATES);
  };
  const mayReadUnsetGroup = new CaptureFlow(root, left.semantics).of(root).reads.size > 0;
  return !mayReadUnsetGroup && (!readsHalves || facts.consumes(root)) && !nodesOf(root).some(isContested);
}

/** (?<=^|[x]) is the start of a line that [x] ends, and (?=[x]|$) is its end. */
function asLineAnchor(node: PatternNode): PatternNode {
  if (node.kind !== "look" || node.negated || node.body.kind !== "choice" || node.body.items.length !== 2) return node;
  const [edge, terminator] = inOrder(node.direction, node.body.items).toReversed();
  const [ofText, type] =
    node.direction === "ahead" ? (["textEnd", "lineEnd"] as const) : (["textStart", "lineStart"] as const);
  if (edge.kind !== "anchor" || edge.anchor.type !== ofText || terminator.kind !== "chars") return node;
  return { kind: "anchor", start: node.start, end: node.end, anchor: { type, terminators: terminator.set } };
}

/** (?![x])[y] is the class of y without x. */
function withoutCorrections(node: PatternNode): PatternNode {
  if (node.kind !== "sequence") return node;
  const items: PatternNode[] = [];
  for (const item of node.items.toReversed()) {
    const next = items.at(-1);
    const isCorrection = item.kind === "look" && item.direction === "ahead" && item.negated;
    if (isCorrection && item.body.kind === "chars" && next?.kind === "chars") {
      items[items.length - 1] = oneOf(next.set.subtract(item.body.set));
    } else items.push(item);
  }
  return sequence(items.reverse());
}

/** Each anchor that a dialect may lack, as the lookarounds that are written for it. */
function withoutAnchors(build: PartBuilder, root: PatternNode): PatternNode {
  const expand = (item: PatternNode, index: number, items: readonly PatternNode[]): PatternNode =>
    item.kind === "anchor" ? anchorAsLookarounds(build, item, items, index) : item;
  return rewrite(root, (node) => (node.kind === "sequence" ? sequence(node.items.map(expand)) : node));
}
