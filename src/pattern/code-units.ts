import {
  ASTRAL,
  CODE_POINTS,
  CODE_UNITS,
  HIGH_SURROGATES,
  highSurrogateOf,
  LOW_SURROGATES,
  SURROGATES,
} from "../core/characters.js";
import { UnsupportedError } from "../core/errors.js";
import { countAtMost, type Interval, IntervalSet } from "../core/interval-set.js";
import { remember } from "../core/remember.js";
import { spanOf } from "../core/span.js";
import { choice, look, oneOf, rewrite, sequence } from "./build.js";
import { withoutAnchors } from "./from-expression.js";
import { type NodeOf, nodesOf, type PatternNode } from "./tree.js";

const NOT_AFTER_HIGH = /* @__PURE__ */ look("behind", true, /* @__PURE__ */ oneOf(HIGH_SURROGATES));
const NOT_BEFORE_LOW = /* @__PURE__ */ look("ahead", true, /* @__PURE__ */ oneOf(LOW_SURROGATES));

/** Holds, in code units, everywhere but between the halves of a surrogate pair. */
export const NOT_INSIDE_PAIR: PatternNode = /* @__PURE__ */ look(
  "ahead",
  false,
  /* @__PURE__ */ choice([NOT_BEFORE_LOW, NOT_AFTER_HIGH]),
);

/** A tree that matches in code units what `root` does in code points, from any place between two of those. */
export function inCodeUnits(root: PatternNode, source: string): PatternNode {
  const known = new Map<IntervalSet, PatternNode>();
  const seesAstral = ({ anchor }: NodeOf<"anchor">) => "word" in anchor && anchor.word.overlaps(ASTRAL);
  return rewrite(withoutAnchors(root, CODE_POINTS, seesAstral), (node) => {
    if (node.kind === "chars") return remember(known, node.set, () => unitsOf(node.set));
    if (node.kind !== "backreference") return node;
    refuseAstralCases(node, root, source);
    return sequence([NOT_INSIDE_PAIR, node, NOT_INSIDE_PAIR]);
  });
}

function unitsOf(set: IntervalSet): PatternNode {
  const unless = (part: IntervalSet, node: (chars: PatternNode) => PatternNode) =>
    part.isEmpty ? [] : [node(oneOf(part))];
  return choice([
    ...unless(set.intersect(CODE_UNITS).subtract(SURROGATES), (chars) => chars),
    ...surrogatePairsOf(set.intersect(ASTRAL)).map(({ highs, lows }) => sequence([oneOf(highs), oneOf(lows)])),
    ...unless(set.intersect(HIGH_SURROGATES), (high) => sequence([high, NOT_BEFORE_LOW])),
    ...unless(set.intersect(LOW_SURROGATES), (low) => sequence([NOT_AFTER_HIGH, low])),
  ]);
}

/** Astral characters as pairs: each set of low surrogates, with all the high ones that it follows. */
export function surrogatePairsOf(astral: IntervalSet): { highs: IntervalSet; lows: IntervalSet }[] {
  const byLows = new Map<string, { lows: IntervalSet; highs: Interval[] }>();
  const { bounds } = astral;
  for (let first = ASTRAL.min as number; first < (bounds.at(-1) ?? 0); ) {
    const block = astral.intersect(IntervalSet.range(first, first + 0x3ff));
    const lows = new IntervalSet(block.bounds.map((bound) => bound - first + 0xdc00));
    // The blocks before that of the next bound are all alike.
    const next = Math.max(first + 0x400, bounds[countAtMost(bounds, first)] & ~0x3ff);
    const highs = { start: highSurrogateOf(first), end: highSurrogateOf(next - 1) };
    if (!lows.isEmpty) remember(byLows, lows.bounds.join(), () => ({ lows, highs: [] })).highs.push(highs);
    first = next;
  }
  return Array.from(byLows.values(), ({ lows, highs }) => ({ highs: IntervalSet.fromRanges(highs), lows }));
}

/** The case of an astral letter cannot be ignored one half at a time. */
function refuseAstralCases(
  { fold, groups, start, end }: NodeOf<"backreference">,
  root: PatternNode,
  source: string,
): void {
  if (!fold) return;
  const inside = nodesOf(root).flatMap((node) =>
    node.kind === "capture" && groups.includes(node.index) ? nodesOf(node) : [],
  );
  // A backreference inside the group can bring in what any other has captured.
  const sources = inside.some(({ kind }) => kind === "backreference") ? nodesOf(root) : inside;
  const astral = IntervalSet.unionAll(
    sources.flatMap((node) => (node.kind === "chars" ? node.set.intersect(ASTRAL) : [])),
  );
  for (const code of astral) {
    if (fold(code).size === 1) continue;
    throw new UnsupportedError({
      kind: "BackreferenceAcrossUnits",
      reason: "this backreference ignores the case of astral letters, and the other pattern reads code units",
      source,
      span: spanOf(source, start, end),
      advice: "Give the other pattern the u flag.",
    });
  }
}
