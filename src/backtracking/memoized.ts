// Some loops of Java remember where an iteration has failed, so a later path that comes to that place goes no further iteration.
// A search then takes the steps of the paths with one iteration, and once from each place those of an iteration and the rest.
// That bounds the growth from above. The engine's own matcher, on the input that is slow without a memory, bounds it from below.
import { UnsupportedError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { spanOf } from "../core/span.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import { rewrite, sequence } from "../pattern/build.js";
import type { OwnMatcher } from "../pattern/own-matcher.js";
import { type Place, placesOf } from "../pattern/places.js";
import type { NodeOf, PatternNode, PatternTree } from "../pattern/tree.js";
import { looseDegreeOf } from "./growth.js";
import { Search } from "./paths/search.js";
import { type BacktrackingReport, degreeOf, type SlowReport } from "./report.js";
import { textOf } from "./slow-input.js";
import { ownSearchOf, searchedTree, type Use } from "./uses.js";

/** The degree is read off the steps at this size, twice it and four times it. */
const FIRST_SIZE = 12;

/** The loops of the written tree that remember their failures. */
export function memoizedLoopsOf(tree: PatternTree): ReadonlySet<PatternNode> {
  return dialectNamed(tree.dialect as Dialect).engine?.memoizedLoops?.(tree) ?? new Set();
}

/** The steps that the engine's own matcher takes on a text. */
export function countOwnSteps(tree: PatternTree, use: Use, text: string, budget: Budget): number {
  return (tree.ownMatcher as OwnMatcher).run(text, ownSearchOf(use), budget).steps;
}

/** The growth with the engine's memory, from that without. `check` gives the latter for an edit of the written tree. */
export function withMemory(
  tree: PatternTree,
  use: Use,
  forgetful: SlowReport,
  check: (written: PatternNode) => BacktrackingReport,
  budget: Budget,
): BacktrackingReport {
  const loops = memoizedLoopsOf(tree);
  if (loops.size === 0) return forgetful;
  const once = (root: PatternNode) =>
    rewrite(root, (node, original) =>
      node.kind === "repeat" && loops.has(original) ? { ...node, max: Math.max(node.min, 1) } : node,
    );
  const unaided = check(once(tree.written));
  if (degreeOf(unaided) >= degreeOf(forgetful)) return unaided;

  const places = placesOf(tree.written).filter(({ node }) => loops.has(node));
  const bounds = places.map((place) => {
    const { compiled } = searchedTree(tree, once(iterationAndRest(place)));
    // Each search forgets what the one before has learnt, and a match that does without the loop lets many read the same text.
    return looseDegreeOf(new Search(tree, compiled, budget), budget) + Number(use === "all" && isAvoidable(place));
  });
  const upper = Math.min(degreeOf(forgetful), Math.max(degreeOf(unaided), ...bounds));
  if (upper === degreeOf(unaided)) return unaided;

  const [few, more, most] = [1, 2, 4].map((times) =>
    countOwnSteps(tree, use, textOf(forgetful.input, times * FIRST_SIZE), budget),
  );
  const degree = Math.min(Math.round(Math.log2((most - more) / (more - few))) || 1, upper);
  const { input, spans } = forgetful;
  const shown = degree > degreeOf(unaided) ? ({ growth: "polynomial", degree, input, spans } as const) : unaided;
  if (shown.growth === "polynomial") return shown.degree < upper ? { ...shown, atLeast: true } : shown;
  const { node } = places[bounds.indexOf(Math.max(...bounds))];
  throw new UnsupportedError({
    kind: "MemoizedLoop",
    reason: "the engine remembers where this repeat has failed; no slow input was found, but none is ruled out",
    source: tree.source,
    span: spanOf(tree.source, node.start, node.end),
    advice: "Make the repeat possessive, or let each text match it in one way only.",
  });
}

function iterationAndRest(place: Place): PatternNode {
  const items = [(place.node as NodeOf<"repeat">).body];
  for (let { parent, index } = place; parent; { parent, index } = parent) {
    if (parent.node.kind === "sequence") items.push(sequence(parent.node.items.slice(index + 1)));
  }
  return sequence(items);
}

function isAvoidable({ parent }: Place): boolean {
  return parent !== undefined && (parent.node.kind === "choice" || parent.node.kind === "look" || isAvoidable(parent));
}
