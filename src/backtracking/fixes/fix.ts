import type { Budget } from "../../core/limits.js";
import type { Mode } from "../../matches/execution/match-finder.js";
import type { PatternTree } from "../../pattern/tree.js";
import { checkTree } from "../check.js";
import { FixSearch, type Policy } from "./fix-search.js";
import { guardAlternative, guardLeadingRun, guardRunEnd, guardRunStart, guardStart, makePossessive } from "./guards.js";
import { PLAIN_REWRITES } from "./rewrites.js";

/** A pattern in the dialect of the one that it fixes. */
export interface Fix {
  source: string;
  flags: string;
}

/** A longer fix, or one of more edits, is a new pattern and no longer a change to review. */
export function widestPolicy({ source }: PatternTree, rewrites: Policy["rewrites"]): Policy {
  return { rewrites, maxEdits: 6, maxLength: 2 * source.length + 30, maxFollowed: 12 };
}

/** A linear pattern with the same matches and groups in that mode, if the tree's is slow and one is found. */
export function fixTree(tree: PatternTree, mode: Mode, budget: Budget): Fix | undefined {
  const report = checkTree(tree, budget, mode);
  if (report.growth === "linear") return undefined;
  const plain = [...PLAIN_REWRITES, guardLeadingRun, makePossessive];
  const guarded = widestPolicy(tree, [...plain, guardRunStart, guardRunEnd, guardAlternative, guardStart]);
  for (const policy of [
    { ...widestPolicy(tree, plain), maxFollowed: 2 },
    { ...guarded, maySlowOrdinaryTexts: true },
  ]) {
    const search = new FixSearch(tree, [{ run: mode, reads: "groups" }], report, policy, budget);
    if (search.run()) return { source: search.best.tree.source, flags: search.best.tree.flags };
  }
  return undefined;
}
