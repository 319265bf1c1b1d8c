// What to offer for a slow pattern in someone's code: only a change that a reviewer can take in at a glance.
import { ChildBudget } from "../../core/child-budget.js";
import type { Budget } from "../../core/limits.js";
import type { PatternTree } from "../../pattern/tree.js";
import { type BacktrackingReport, degreeOf, type SlowReport } from "../check.js";
import type { PatternUse } from "../uses.js";
import { type Fix, widestPolicy } from "./fix.js";
import { FixSearch, type Policy } from "./fix-search.js";
import { guardAlternative, guardLeadingRun, guardRunEnd, guardRunStart, makePossessive } from "./guards.js";
import { NEAR_REWRITES, sparingDecimalPoints } from "./near-rewrites.js";
import { PLAIN_REWRITES } from "./rewrites.js";

/** A pattern of lower growth, and that growth. */
export interface Offer extends Fix {
  readonly left: BacktrackingReport;
}

/** No use can tell a `fix` from the pattern. A `nearFix` is faster still, and differs on its `text`. A linear one comes alone. */
export interface Offers {
  readonly fix?: Offer;
  readonly nearFix?: Offer & { readonly text: string };
}

/** The steps of a `Budget` that each search may take. An explosion is rare and grave, so it is worth more. */
const STEPS = { polynomial: 1e6, exponential: 5e6 };
/** A polynomial growth is seldom worth more change than this. */
const SMALL_CHANGE = { maxEdits: 3, maxFollowed: 2 };
const MAX_GROWTH = 24;

/** The fix and the near fix of a pattern whose growth in these uses is `report`. */
export function offersFor(
  tree: PatternTree,
  uses: readonly PatternUse[],
  report: SlowReport,
  lookbehind: boolean,
  budget: Budget,
): Offers {
  const search = (policy: Policy, from = tree, growth = report): [Offer | undefined, FixSearch] => {
    const share = new ChildBudget(budget);
    const fixes = new FixSearch(from, uses, growth, policy, share);
    share.attempt(() => fixes.run(), STEPS[report.growth]);
    const { tree: edited, report: left } = fixes.best;
    return [edited === from ? undefined : { source: edited.source, flags: edited.flags, left }, fixes];
  };
  const small = (rewrites: Policy["rewrites"]) => ({
    rewrites,
    ...SMALL_CHANGE,
    maxLength: tree.source.length + MAX_GROWTH,
  });
  const leading = lookbehind ? [guardLeadingRun] : [];
  const plain = [...PLAIN_REWRITES.map(sparingDecimalPoints), ...leading, makePossessive];
  const guards = [...(lookbehind ? [guardRunStart] : []), guardRunEnd, guardAlternative];

  const [fix, exact] = search(
    report.growth === "exponential" ? widestPolicy(tree, [...plain, ...guards]) : small(plain),
  );
  const left = fix?.left ?? report;
  if (left.growth === "linear") return { fix };

  const nearPolicy = { ...small([...NEAR_REWRITES, ...leading]), isNear: true };
  let [near, { judge, best }] = search(nearPolicy);
  // A pattern may have two causes of growth, of which only one has an exact fix.
  if (fix && near?.left.growth !== "linear") {
    const [both, further] = search(nearPolicy, exact.best.tree, left);
    if (both && degreeOf(both.left) < degreeOf(near?.left ?? report)) [near, best] = [both, further.best];
  }
  if (!near || degreeOf(near.left) >= degreeOf(left)) return { fix };
  const comparison = judge.compare(tree, best.tree);
  if (!comparison) return { fix };
  if (comparison === "same") return { fix: near };
  const nearFix = { ...near, text: comparison.text };
  // A partial fix would make the odd matches look meant, and could hide the near fix that ends the growth.
  return near.left.growth === "linear" ? { nearFix } : { fix, nearFix };
}
