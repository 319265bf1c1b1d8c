// For a target without atomic groups and possessive repeats. The usual `(?=(…))\1` would add a group, so it is not used.

import { withinStates } from "../core/child-budget.js";
import { fold } from "../core/fold.js";
import type { Budget } from "../core/limits.js";
import { NO_FLAGS } from "../dialects/writing/printing/modes.js";
import { compareTrees } from "../matches/comparison/compare.js";
import { Allowance } from "../pattern/allowance.js";
import { FirstPath } from "../pattern/atomic.js";
import { CaptureFlow } from "../pattern/backreferences/flow.js";
import { rewrite } from "../pattern/build.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { withoutCaptures } from "./adapt.js";
import { printTree } from "./print.js";
import { noNaturalForm } from "./refusal.js";
import type { Target } from "./target.js";

/** Where lookaheads can stand in, the proof that none is needed may use this many states. */
const STATES_FOR_PROOF = 20_000;

/** A form of the written tree, with each atomic part made ordinary. Where that changes a match, lookaheads rule out its other paths. */
export function withoutAtomicParts(tree: PatternTree, written: PatternNode, target: Target): PatternNode {
  const { semantics } = tree;
  const parts = nodesOf(written).filter(isAtomic);
  if (parts.length === 0) return written;
  // Printing refuses any other part that the target lacks, and is far cheaper than the proofs.
  printTree(tree, rewrite(written, ordinary), target, NO_FLAGS);
  const [{ budget }, { hasLookarounds }] = [target.build, target.writer];
  const idle = new Set<PatternNode>();
  for (const part of parts) {
    idle.add(part);
    const edited = rewrite(written, (node, original) => (idle.has(original) ? ordinary(node) : node));
    const compiled = tree.compile?.(edited) ?? edited;
    const isIdle = (share: Budget): boolean =>
      compareTrees(tree, { ...tree, compiled }, "first", share).relation === "same";
    if (!(hasLookarounds ? withinStates(budget, STATES_FOR_PROOF, isIdle) : isIdle(budget))) idle.delete(part);
  }

  const allowance = new Allowance(tree.source);
  const firstPath = new FirstPath("ahead", semantics, new CaptureFlow(written, semantics), allowance);
  return rewrite(written, (node, original) => {
    if (!isAtomic(original)) return node;
    if (idle.has(original)) return ordinary(node);
    allowance.blame(original);
    const guarded = rewrite(firstPath.of(ordinary(node)), (each) =>
      each.kind === "look" && each.end === 0 ? withoutCaptures(each) : each,
    );
    if (hasLookarounds && groupsIn(guarded) === groupsIn(node)) return guarded;
    throw noNaturalForm(
      tree,
      original,
      `${target.title} has no atomic groups or possessive repeats, and this one matters`,
    );
  });
}

function isAtomic(node: PatternNode): boolean {
  return node.kind === "atomic" || (node.kind === "repeat" && node.greed === "possessive");
}

function ordinary(node: PatternNode): PatternNode {
  return node.kind === "repeat" ? { ...node, greed: "greedy" } : node.kind === "atomic" ? node.body : node;
}

/** How many groups the text of a tree has. A shared node is written once for each use. */
function groupsIn(root: PatternNode): number {
  return fold<PatternNode, number>(root, childrenOf, (node, counts) =>
    counts.reduce((sum, count) => sum + count, Number(node.kind === "capture")),
  );
}
