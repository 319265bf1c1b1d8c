// A comparison is of compiled trees. Where an engine does what no tree says, its own matcher has the last word.
import type { Budget } from "../../core/limits.js";
import type { PatternTree } from "../../pattern/tree.js";
import type { Match, Mode } from "../execution/match-finder.js";
import { PatternFinder } from "../execution/pattern-finder.js";
import type { MatchDifference } from "./comparer.js";

const ASTRAL_TEXT = "\u{1f600}";

const spansOf = (matches: readonly Match[]): string => JSON.stringify(matches.map(([whole]) => whole));

/** The difference that the engines show, given the one that the trees do. Throws an `UnsupportedError` if neither can be told. */
export function heldToOwnMatchers(
  trees: readonly [PatternTree, PatternTree],
  found: MatchDifference | undefined,
  mode: Mode,
  budget: Budget,
): MatchDifference | undefined {
  const [first, second] = trees;
  const isOnePattern =
    first.dialect === second.dialect && first.source === second.source && first.flags === second.flags;
  if (isOnePattern || !(first.ownMatcher || second.ownMatcher)) return found;
  const ofGroups = first.ownMatcher?.groupsRefusal() ?? second.ownMatcher?.groupsRefusal();
  const later = mode === "all" ? trees.flatMap(({ ownMatcher }) => ownMatcher?.laterMatchesRefusal() ?? []) : [];
  const run = (text: string, index: number) =>
    trees.map((tree) => new PatternFinder(tree, budget).find(text, mode, index, budget));

  if (later.length > 0) {
    for (const text of found ? [found.text, ASTRAL_TEXT] : [ASTRAL_TEXT]) {
      const [left, right] = run(text, 0);
      if (spansOf(left) !== spansOf(right)) return { relation: "spansDiffer", text, index: 0, left, right };
    }
    if (later.length === 1 || found?.relation === "spansDiffer") throw later[0];
  }
  if (ofGroups === undefined) return found;
  if (found === undefined) throw ofGroups;
  // A tree with the anchors of a use can have other spans than its pattern, and then keeps its own matches.
  const [left, right] = run(found.text, found.index).map((own, side) => {
    const ofTree = side === 0 ? found.left : found.right;
    return spansOf(own) === spansOf(ofTree) ? own : ofTree;
  });
  if (JSON.stringify(left) === JSON.stringify(right)) throw ofGroups;
  return { ...found, left, right };
}
