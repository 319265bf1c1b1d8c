import { UnsupportedError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { type Span, spanOf } from "../core/span.js";
import { withAtomicIdioms } from "../pattern/backreferences/simplify.js";
import type { PatternNode, PatternTree } from "../pattern/tree.js";
import { CappedExplosions } from "./capped.js";
import { clearestPieces } from "./clearest-input.js";
import { type Growth, growthOf, looseDegreeOf } from "./growth.js";
import { withMemory } from "./memoized.js";
import { Search } from "./paths/search.js";
import { boundGrowth } from "./references.js";
import { type BacktrackingReport, degreeOf, type SlowReport } from "./report.js";
import { withRequiredCharacter } from "./required-character.js";
import { slowInputOf } from "./slow-input.js";
import { refusalOf, withoutPlaceMarks, withSurrogatesLikeNext, withUnknownParts } from "./unknown-parts.js";
import { searchedTree, treeIn, type Use } from "./uses.js";

export { type BacktrackingReport, degreeOf, type SlowReport };

/** The growth in the worst of some uses. It throws as `checkTree` does. */
export function checkRuns(tree: PatternTree, uses: readonly Use[], budget: Budget): BacktrackingReport {
  // The loop over every match starts with the search for the first.
  return [...new Set(uses)]
    .filter((use) => use !== "first" || !uses.includes("all"))
    .map((use) => checkTree(tree, budget, use))
    .reduce((worst, report) => (degreeOf(report) > degreeOf(worst) ? report : worst));
}

/** The growth in one use. Throws an `UnsupportedError` if its bounds show it to be neither slow nor linear. */
export function checkTree(written: PatternTree, budget: Budget, use: Use = "first"): BacktrackingReport {
  if (!written.semantics.backtracks) return { growth: "linear" };
  const check = (root: PatternNode) => checkPaths(searchedTree(written, root), budget, use);
  const report = check(written.written);
  return report.growth === "linear" ? report : withMemory(written, use, report, check, budget);
}

/** The growth for a matcher that remembers nothing. */
function checkPaths(written: PatternTree, budget: Budget, use: Use): BacktrackingReport {
  const tree = treeIn(written, use === "all" ? "first" : use);
  const plain = withSurrogatesLikeNext(withoutPlaceMarks(tree.compiled, use !== "all"), tree);
  const compiled = tree.groupCount > 0 ? withAtomicIdioms(plain) : plain;
  const refusal = refusalOf(compiled, tree);
  const root = refusal ? withUnknownParts(compiled, tree) : compiled;
  const search = new Search(tree, root, budget);
  const explosions = new CappedExplosions(search, compiled, budget);
  const evidenceOf = (growth: Growth, shownBy?: Search) => ({
    input: withRequiredCharacter(
      slowInputOf(shownBy ? clearestPieces(growth, shownBy) : growth.pieces),
      shownBy ?? search,
    ),
    spans: spansOf(growth.repeats, tree.source),
  });

  const steepest = explosions.steepest();
  const growth = steepest ? undefined : growthOf(search, budget);
  if (growth?.degree === Infinity) return { growth: "exponential", ...evidenceOf(growth, search) };
  const capped = steepest ?? explosions.beyond(growth?.degree ?? 1);
  if (capped) return { growth: "exponential", capped: true, ...evidenceOf(capped) };

  let worst: Omit<SlowReport & { growth: "polynomial" }, "growth"> | undefined = growth && {
    degree: growth.degree,
    ...evidenceOf(growth, search),
  };
  if (use === "all" && !(growth && looseDegreeOf(search, budget) <= growth.degree)) {
    const loop = new Search(treeIn(written, use), root, budget);
    const worse = growthOf(loop, budget, growth?.degree);
    if (worse) worst = { degree: worse.degree, allMatches: true, ...evidenceOf(worse, loop) };
  }
  if (!refusal) return worst ? { growth: "polynomial", ...worst } : { growth: "linear" };

  const known = worst?.degree ?? 1;
  const { upper, shown } = boundGrowth(tree, compiled, known, use === "all", budget);
  if (shown?.degree === Infinity) return { growth: "exponential", ...evidenceOf(shown) };
  if (shown) worst = { degree: shown.degree, ...(shown.isOfLoop && { allMatches: true }), ...evidenceOf(shown) };
  if (worst) return { growth: "polynomial", ...worst, ...(worst.degree < upper && { atLeast: true }) };
  if (upper > 1) {
    const most = upper === Infinity ? "" : `, and at most with the power ${upper} of the text's length`;
    throw new UnsupportedError({
      ...refusal,
      reason: `${refusal.reason}, so the steps are only known to grow at least linearly${most}`,
    });
  }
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
