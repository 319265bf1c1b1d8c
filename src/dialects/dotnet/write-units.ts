// .NET reads code units, and most other dialects read code points.
import { ASTRAL, CODE_UNITS, SURROGATES } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Expression } from "../../engine/expression.js";
import type { Part } from "../../engine/parts/part.js";
import { oneOf, rewrite, sequence } from "../../pattern/build.js";
import { inCodeUnits, NOT_INSIDE_PAIR } from "../../pattern/code-units.js";
import { treeOfBody, withoutAnchors } from "../../pattern/from-expression.js";
import { PlainMeaning } from "../../pattern/plain-meaning.js";
import type { PatternNode } from "../../pattern/tree.js";
import type { Job } from "../writing/job.js";
import { mayMatchInsideCharacter, searchFor } from "../writing/parts/anchoring.js";
import { PartBuilder } from "../writing/parts/builder.js";

/** A set with more astral ranges than this is a property. */
const MAX_LISTED_RANGES = 8;

/** A class that takes every astral character, as one that takes each half. */
function byHalves(set: IntervalSet): IntervalSet | undefined {
  return ASTRAL.isSubsetOf(set) ? set.intersect(CODE_UNITS).union(SURROGATES) : undefined;
}

/** The tree as a person would write it for .NET: `.` takes a half, `\p{L}` no astral letter, and a listed character is a pair. */
export function inNaturalUnits(root: PatternNode): PatternNode {
  return rewrite(root, (node) => {
    if (node.kind !== "chars" || !node.set.overlaps(ASTRAL)) return node;
    const isListed = node.set.intersect(ASTRAL).ranges().length <= MAX_LISTED_RANGES;
    const set = byHalves(node.set) ?? (isListed ? undefined : node.set.intersect(CODE_UNITS));
    return set ? { ...node, set } : inCodeUnits(node, "");
  });
}

/** A search body over code units that is found in the same texts. A class takes halves where that is proved to change nothing. */
export function searchInUnits(search: Part, { alphabet, budget, oracle }: Job): Part {
  const tree = withoutAnchors(
    treeOfBody(search),
    alphabet,
    ({ anchor }) => "word" in anchor && anchor.word.overlaps(ASTRAL),
  );
  const partOf = (root: PatternNode) =>
    new PartBuilder(budget, CODE_UNITS).from(new PlainMeaning().of(root) as Expression);
  const guard = mayMatchInsideCharacter(search) ? [NOT_INSIDE_PAIR] : [];
  const exact = partOf(sequence([...guard, inCodeUnits(tree, "")]));
  const loosely = (node: PatternNode): PatternNode | undefined => {
    const set = node.kind === "chars" ? byHalves(node.set) : undefined;
    return set && oneOf(set);
  };
  for (const isEverywhere of [true, false]) {
    const loose = rewrite(tree, (node, original) => {
      if (node.kind === "chars") return (isEverywhere ? loosely(node) : undefined) ?? inCodeUnits(node, "");
      const body = original.kind === "repeat" && original.max === Infinity ? loosely(original.body) : undefined;
      return body ? ({ ...node, body } as PatternNode) : node;
    });
    const guess = partOf(loose);
    if (oracle.provesEqual(searchFor(search), { ...searchFor(guess), codeUnits: true }, "glance")) return guess;
  }
  return exact;
}
