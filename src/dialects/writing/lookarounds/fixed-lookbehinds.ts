// Python and PCRE2 take a lookbehind only if all its matches have one length.

import type { Anchor, PatternExpression } from "../../../engine/expression.js";
import { allPartsOf, branchesOf, MAX_REWRITE_DEPTH, type Part, type PartOf } from "../../../engine/parts/part.js";
import { anchorSearch, searchOfAnchored, withShortestEnd } from "../parts/anchoring.js";
import type { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";
import { reverse } from "../parts/reverse.js";
import type { Rewriter } from "../rewriter.js";

/** A lookbehind is taken apart into no more cases than this. */
const MAX_CASES = 32;
/** No engine steps back further than this. */
const MAX_WIDTH = 0xffff_ffff;

/** A search body. A lookbehind of many lengths is merged into the match if it can be. If not, its branch does without lookarounds. */
export function searchWithFixedLookbehinds(
  rewriter: Rewriter,
  pattern: PatternExpression,
  isNative: (anchor: Anchor) => boolean,
): Part {
  const { build } = rewriter;
  const branches = branchesOf(rewriter.searchWithOwnLines(pattern, isNative)).map(
    (branch) =>
      withFixedLookbehinds(build, branch) ??
      withFixedLookbehinds(build, searchOfAnchored(build, rewriter.mergeLooks(anchorSearch(build, branch)))) ??
      rewriter.withoutLooks(branch),
  );
  return build.union(branches);
}

/** A part with the same matches and one lookbehind for each length, or `undefined` if there are too many lengths. */
export function withFixedLookbehinds(build: PartBuilder, root: Part): Part | undefined {
  if (!root.hasLookbehind) return root;
  const fixed = build.rewrite(root, (part) => (isVariable(part) ? (byLength(build, part) ?? part) : part));
  return allPartsOf(fixed).some(isVariable) ? undefined : fixed;
}

function isVariable(part: Part): part is PartOf<"look"> {
  return part.kind === "look" && part.direction === "behind" && !isFixed(part.body);
}

function isFixed({ minLength, maxLength }: Part): boolean {
  return minLength === maxLength && maxLength <= MAX_WIDTH;
}

/** (?<=x|y) = (?<=x)|(?<=y), and (?<!x|y) = (?<!x)(?<!y) */
function byLength(build: PartBuilder, { body, negated }: PartOf<"look">): Part | undefined {
  if (body.depth > MAX_REWRITE_DEPTH) return undefined;
  const cases = casesOf(build, reverse(build, withShortestEnd(build, reverse(build, body))));
  if (cases === undefined) return undefined;
  const looks = [...new Set(cases.map(({ minLength }) => minLength))].map((length) => {
    const alike = cases.filter(({ minLength }) => minLength === length);
    return build.look("behind", negated, either(build, alike));
  });
  return negated ? build.concat(looks) : build.union(looks);
}

/** Parts of one length each, whose union is `part`. */
function casesOf(build: PartBuilder, part: Part): Part[] | undefined {
  build.budget.tick();
  if (isFixed(part)) return [part];
  if (part.maxLength > MAX_WIDTH) return undefined;
  if (part.kind === "concat") return productOf(build, part.items);
  const branches = part.kind === "repeat" ? byCount(build, part) : (part as PartOf<"union">).items;
  const cases: Part[] = [];
  for (const branch of branches ?? []) {
    const own = casesOf(build, branch);
    if (own === undefined || cases.push(...own) > MAX_CASES) return undefined;
  }
  return branches && cases;
}

function byCount(build: PartBuilder, { body, min, max }: PartOf<"repeat">): Part[] | undefined {
  if ((isFixed(body) ? max - min : max) >= MAX_CASES) return undefined;
  return Array.from({ length: max - min + 1 }, (_, extra) => {
    const count = min + extra;
    return isFixed(body) ? build.repeat(body, count, count) : build.concat(new Array(count).fill(body));
  });
}

function productOf(build: PartBuilder, items: readonly Part[]): Part[] | undefined {
  let product = [build.empty];
  for (const item of items) {
    const cases = casesOf(build, item);
    if (cases === undefined || product.length * cases.length > MAX_CASES) return undefined;
    product = product.flatMap((head) => cases.map((each) => build.concat([head, each])));
  }
  return product;
}
