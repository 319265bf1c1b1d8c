import type { Budget } from "../core/limits.js";
import { type Span, spanOf } from "../core/span.js";
import { withAtomicIdioms } from "../pattern/backreferences/simplify.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import { CappedExplosions } from "./capped.js";
import { clearestPieces } from "./clearest-input.js";
import { type Growth, growthOf } from "./growth.js";
import { Search } from "./paths/search.js";
import { type Piece, type SlowInput, slowInputOf } from "./slow-input.js";
import { refusalOf, withUnknownParts } from "./unknown-parts.js";

/**
 * How the steps of a backtracking matcher grow with the length of the text, at worst. `input` shows the growth, and `spans`
 * are the repeats to blame. An explosion is `capped` if a count ends it, but only past a million steps on a short text.
 */
export type BacktrackingReport =
  | { growth: "linear" }
  | { growth: "polynomial"; degree: number; input: SlowInput; spans: Span[] }
  | { growth: "exponential"; capped?: true; input: SlowInput; spans: Span[] };

/** The growth of one search. Throws an `UnsupportedError` if part of the pattern cannot be analysed and the rest is not slow. */
export function checkTree(tree: PatternTree, budget: Budget): BacktrackingReport {
  if (!tree.semantics.backtracks) return { growth: "linear" };
  const compiled = tree.groupCount > 0 ? withAtomicIdioms(tree.compiled) : tree.compiled;
  const refusal = refusalOf(compiled, tree);
  const root = refusal ? withUnknownParts(compiled) : compiled;
  const search = new Search(tree, root, budget);
  const explosions = new CappedExplosions(search, compiled, budget);
  const evidenceOf = ({ repeats }: Growth, pieces: readonly Piece[]) => ({
    input: slowInputOf(pieces),
    spans: spansOf(repeats, tree.source),
  });

  const steepest = explosions.steepest();
  const growth = steepest ? undefined : growthOf(search, budget);
  if (growth?.degree === Infinity)
    return { growth: "exponential", ...evidenceOf(growth, clearestPieces(growth, search)) };
  const capped = steepest ?? explosions.beyond(growth?.degree ?? 1);
  if (capped) return { growth: "exponential", capped: true, ...evidenceOf(capped, capped.pieces) };
  if (growth)
    return { growth: "polynomial", degree: growth.degree, ...evidenceOf(growth, clearestPieces(growth, search)) };
  if (refusal) throw refusal;
  return { growth: "linear" };
}

/** In the order of the source. The scan over starting places has none. */
function spansOf(repeats: readonly PatternNode[], source: string): Span[] {
  const written = new Map(
    repeats.filter(({ start, end }) => end > start).map((node) => [`${node.start} ${node.end}`, node]),
  );
  return [...written.values()]
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .map(({ start, end }) => spanOf(source, start, end));
}
