// A wide backreference takes no more steps than a copy of its group would, so a pattern with such copies bounds the growth
// from above. The texts on which that pattern is slow are then tried on the real one, which bounds it from below.
import { NO_CHARACTERS } from "../core/characters.js";
import { withinStates } from "../core/child-budget.js";
import { UnsupportedError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { Bounds } from "../pattern/backreferences/bounds.js";
import { choice, EMPTY, inOrder, look, oneOf, rewrite, sequence } from "../pattern/build.js";
import { orRefusal } from "../pattern/meaning.js";
import { PathFacts } from "../pattern/path-facts.js";
import { nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";
import { CappedExplosions } from "./capped.js";
import { type Growth, growthOf } from "./growth.js";
import { isLoop, Search, UNPROVEN } from "./paths/search.js";
import { slowInputOf, textOf, withFailingEndings } from "./slow-input.js";
import { countSteps } from "./step-counter.js";
import { hasObstacle } from "./unknown-parts.js";

/** What is known of a pattern's growth beyond a degree that is already shown. */
export interface GrowthBounds {
  /** No text takes more. */
  readonly upper: number;
  /** A worse growth that the steps on some texts show, and whether it takes the loop over every match to show it. */
  readonly shown?: Growth & { readonly isOfLoop: boolean };
}

const NEVER = /* @__PURE__ */ oneOf(NO_CHARACTERS);
/** Steps are counted at these sizes and at their doubles. They can turn on the divisors of a size, so one is a prime. */
const SIZES = [20, 23];
/** A count from here up could pass for a loop at those sizes. */
const LARGE_COUNT = 10;
/** What the bound, and the count of steps on one family of texts, may each use. */
const MAX_STATES = 100_000;

/** Bounds the growth of `root`, whose backreferences are wide. With `allMatches`, that of the loop over every match. */
export function boundGrowth(
  tree: PatternTree,
  root: PatternNode,
  known: number,
  allMatches: boolean,
  budget: Budget,
): GrowthBounds {
  const copied = withCopies(tree, root);
  if (hasObstacle(copied)) return { upper: Infinity };
  const found = orRefusal(() =>
    withinStates(budget, MAX_STATES, (trial) => {
      const search = new Search({ ...tree, global: allMatches }, copied, trial);
      const suspect = growthOf(search, trial, known);
      const explodes =
        !suspect && new CappedExplosions(new Search(tree, search.root, trial), root, trial).beyond(known);
      return explodes ? undefined : { suspect };
    }),
  );
  if (found === undefined || found instanceof UnsupportedError) return { upper: Infinity };
  const { suspect } = found;
  if (suspect === undefined) return { upper: known };
  const upper = suspect.degree;
  const nodes = nodesOf(root);
  if (nodes.some((node) => node.kind === "repeat" && (node.max === Infinity ? node.min : node.max) >= LARGE_COUNT))
    return { upper };

  const references = nodes.filter(({ kind }) => kind === "backreference");
  // Each loop or backreference on a path, and the scan, can add no more than one to the degree of a polynomial.
  const steepest = 1 + nodes.filter(isLoop).length + references.length;
  let shown: GrowthBounds["shown"];
  for (const pieces of withFailingEndings(suspect.pieces)) {
    for (const isOfLoop of allMatches ? [false, true] : [false]) {
      if (shown && shown.degree >= upper) return { upper, shown };
      const measured = degreeOn({ ...tree, global: isOfLoop }, root, pieces, budget);
      const degree = measured > steepest + 3 ? upper : Math.min(measured, upper, steepest);
      if (degree > (shown?.degree ?? known))
        shown = { degree, pieces, repeats: [...suspect.repeats, ...references], isOfLoop };
    }
  }
  return { upper, shown };
}

/** The least power with which the steps grow as a size doubles. Lower terms hold it below the degree, so it is rounded up a little. */
function degreeOn(tree: PatternTree, root: PatternNode, pieces: Growth["pieces"], budget: Budget): number {
  const input = slowInputOf(pieces, 0);
  const ratios = orRefusal(() =>
    withinStates(budget, MAX_STATES, (trial) => {
      const search = new Search(tree, root, trial);
      return SIZES.map((size) => countSteps(search, textOf(input, 2 * size)) / countSteps(search, textOf(input, size)));
    }),
  );
  return Array.isArray(ratios) ? Math.floor(Math.log2(Math.min(...ratios)) + 0.4) : 0;
}

/** A tree that tries every path which `root` does. Nothing that depends on a capture is known to succeed or to fail in it. */
function withCopies(tree: PatternTree, root: PatternNode): PatternNode {
  const bounds = new Bounds(tree, root);
  return rewrite(root, (node, original) => {
    if (node.kind === "backreference") {
      // Only one way through the copy is real, so no other may spare it.
      const copy = bounds.relaxed(node, "upper");
      return sequence([UNPROVEN, copy, new PathFacts().chooses(copy) ? UNPROVEN : EMPTY]);
    }
    if (node.kind === "conditional") return choice(node.items.map((item) => sequence([UNPROVEN, item])));
    if (node === original) return node;
    if (node.kind === "look")
      return sequence([
        look(node.direction, false, choice([sequence(inOrder(node.direction, [node.body, NEVER])), EMPTY])),
        UNPROVEN,
      ]);
    if (node.kind === "atomic") return sequence([node.body, UNPROVEN]);
    return node.kind === "repeat" && node.greed === "possessive"
      ? sequence([{ ...node, greed: "greedy" }, UNPROVEN])
      : node;
  });
}
