import {
  ASTRAL,
  CODE_POINTS,
  CODE_UNITS,
  HIGH_SURROGATES,
  highSurrogateOf,
  joinSurrogates,
  LOW_SURROGATES,
  SURROGATES,
} from "../core/characters.js";
import { UnsupportedError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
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
    ...pairsOf(set.intersect(ASTRAL)),
    ...unless(set.intersect(HIGH_SURROGATES), (high) => sequence([high, NOT_BEFORE_LOW])),
    ...unless(set.intersect(LOW_SURROGATES), (low) => sequence([NOT_AFTER_HIGH, low])),
  ]);
}

/** One sequence for each set of low surrogates, with all the high ones that it follows. */
function pairsOf(astral: IntervalSet): PatternNode[] {
  const byLows = new Map<string, { lows: IntervalSet; highs: number[] }>();
  if (astral.isEmpty) return [];
  for (let high = highSurrogateOf(astral.min as number); high <= highSurrogateOf(astral.max as number); high++) {
    const first = joinSurrogates(high, 0xdc00);
    const block = astral.intersect(IntervalSet.range(first, first + 0x3ff));
    const lows = new IntervalSet(block.bounds.map((bound) => bound - first + 0xdc00));
    if (!lows.isEmpty) remember(byLows, lows.bounds.join(), () => ({ lows, highs: [] })).highs.push(high);
  }
  return Array.from(byLows.values(), ({ lows, highs }) => sequence([oneOf(IntervalSet.of(...highs)), oneOf(lows)]));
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
