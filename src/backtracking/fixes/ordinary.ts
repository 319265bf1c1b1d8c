// Ordinary texts of a pattern: its plainest matches. No fix may be slower on them, and no near fix may change them.
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { rewrite } from "../../pattern/build.js";
import { placesOf } from "../../pattern/places.js";
import { Samples } from "../../pattern/samples.js";
import { nodesOf, type PatternTree } from "../../pattern/tree.js";
import { Search } from "../paths/search.js";
import { countSteps } from "../step-counter.js";
import { treeIn } from "../uses.js";
import type { Site } from "./site.js";

/** So many repeats and alternatives get texts of their own, with each of these numbers of iterations. */
const MAX_PLACES = 12;
const ITERATIONS = [1, 0, 3];
/** How many random matches are drawn for each repeat to blame. */
const ODD_TEXTS = 8;
/** What stands around a match in a line of prose or code. */
const FILLER = /* @__PURE__ */ "some words ".repeat(12);
const FULL_STOP = /* @__PURE__ */ IntervalSet.of(0x2e);
/** A fix may test one more thing at each character, and a few at the start. */
const MAX_SLOWDOWN = 2;
const GUARD_STEPS = 8;

/** Plain matches through each repeat and alternative of a site, alone and between other words. */
export function ordinaryTextsOf(site: Site): string[] {
  // A dot that is not repeated mostly stands for itself.
  const root = rewrite(site.tree.written, (node) =>
    node.kind === "chars" && node.notation?.form === "dot" && site.parentOf(node)?.kind !== "repeat"
      ? { ...node, set: FULL_STOP }
      : node,
  );
  const samples = new Samples(root);
  const starts = new Set(site.parts.map(({ start }) => start));
  const texts = placesOf(root)
    .filter(({ node, parent }) => starts.has(node.start) && (node.kind === "repeat" || parent?.node.kind === "choice"))
    .slice(0, MAX_PLACES)
    .flatMap((place) => ITERATIONS.map((iterations) => samples.plain(place, iterations)));
  const [plainest = ""] = texts;
  return [...new Set([...texts, `b ${plainest} b`, `${plainest} ${plainest}`])];
}

/** Matches through the repeats to blame that hold the pattern's own delimiters and line ends. */
export function oddTextsOf({ tree, repeats }: Site): string[] {
  const samples = new Samples(tree.written);
  return placesOf(tree.written)
    .filter(({ node }) => node.kind === "repeat" && repeats.includes(node))
    .slice(0, MAX_PLACES)
    .flatMap((place) => {
      const drawn = samples.through(place);
      return Array.from({ length: ODD_TEXTS }, () => drawn.next().value as string);
    });
}

/**
 * Whether an edit takes many more steps on a match, alone or inside a long line. Only the try at the match's own place is
 * counted, since engines skip most others. An edit that adds no lookaround reads nothing that the pattern does not.
 */
export function slowsOrdinaryTexts(
  original: PatternTree,
  edited: PatternTree,
  texts: readonly string[],
  budget: Budget,
): boolean {
  const looksIn = ({ written }: PatternTree) => nodesOf(written).filter(({ kind }) => kind === "look").length;
  if (looksIn(edited) <= looksIn(original)) return false;
  const [before, after] = [original, edited].map((tree) => new Search(treeIn(tree, "sticky"), tree.compiled, budget));
  const isSlower = (text: string, index: number) =>
    countSteps(after, text, index) > MAX_SLOWDOWN * countSteps(before, text, index) + GUARD_STEPS;
  return texts.some((text) => isSlower(text, 0) || isSlower(FILLER + text + FILLER, FILLER.length));
}
