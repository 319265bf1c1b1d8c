import { remember } from "../../../core/remember.js";
import { expandAnchor } from "../../../engine/anchors.js";
import type { Anchor } from "../../../engine/expression.js";
import { allPartsOf, type Part } from "../../../engine/parts/part.js";
import type { AnchorTest } from "../job.js";
import type { PartBuilder } from "../parts/builder.js";
import { FirstSets } from "../parts/first-sets.js";
import { atBothEnds } from "../parts/reverse.js";

/** How many items after a lookahead are searched for the next character. */
const MAX_NEIGHBOURS = 8;

/**
 * Writes each anchor that the target lacks as lookarounds of one character, and drops those that their neighbours
 * settle: in `\bfor`, the `f` leaves only "no word character before".
 */
export function expandAnchors(build: PartBuilder, root: Part, isNative: AnchorTest): Part {
  if (allPartsOf(root).every((part) => part.kind !== "anchor" || isNative(part.anchor))) return root;
  const expansions = new Map<Anchor, Part>();
  const expanded = build.rewrite(root, (part) => {
    if (part.kind !== "anchor" || isNative(part.anchor)) return part;
    return remember(expansions, part.anchor, () => build.from(expandAnchor(part.anchor, build.alphabet)));
  });
  const firstSets = new FirstSets(build);
  const settleAll = (whole: Part): Part =>
    build.rewrite(whole, (part) => (part.kind === "concat" ? settleSequence(build, firstSets, part.items) : part));
  return atBothEnds(build, expanded, settleAll);
}

function settleSequence(build: PartBuilder, firstSets: FirstSets, items: readonly Part[]): Part {
  const settled = items.map((item, index) => {
    if (item.maxLength > 0 || !item.hasLookahead) return item;
    const following = build.concat(items.slice(index + 1, index + 1 + MAX_NEIGHBOURS));
    if (following.minLength === 0) return item;
    const next = firstSets.firstSetOf(following);
    const settle = (part: Part, levels: number): Part => {
      if ("items" in part && levels > 0) {
        const inner = part.items.map((each) => settle(each, levels - 1));
        return build.like(part, inner);
      }
      if (part.kind !== "look" || part.direction !== "ahead" || part.body.kind !== "chars") return part;
      const matches = next.isSubsetOf(part.body.set);
      if (!matches && next.overlaps(part.body.set)) return part;
      return matches === part.negated ? build.nothing : build.empty;
    };
    // An expansion is at most a union of sequences.
    return settle(item, 2);
  });
  return build.concat(settled);
}
