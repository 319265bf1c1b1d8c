// PHP's defaults: the JIT is on, with a stack of 192 KB, and pcre.backtrack_limit is a million.
import { type Place, placesOf } from "../../pattern/places.js";
import { childrenOf, type Extent, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import type { EngineFacts } from "../engine.js";
import { isAnchored, possessiveRepeatsOf, requiredCharacterOf } from "./shortcuts.js";

/** The JIT remembers how far each of a pattern's first few repeats got, and does not run it over that stretch again. */
const REMEMBERED_REPEATS = 3;

/** What PCRE2 does on a slow input, in PHP. */
export const PCRE_ENGINE: EngineFacts = {
  stepLimit: {
    steps: 1_000_000,
    outcome: "PCRE2 can reach PHP's pcre.backtrack_limit, and preg_match then returns false",
    uncounted: possessiveRepeatsOf,
  },
  requiredCharacter: requiredCharacterOf,
  // For an anchored pattern, it looks only in texts of up to a few thousand characters.
  checksLongTexts: (tree) => !isAnchored(tree),
  remarkOn,
};

function remarkOn(tree: PatternTree, repeats: readonly Extent[]): string | undefined {
  const { written } = tree;
  const places = placesOf(written).filter(
    ({ node }) => node.kind === "repeat" && repeats.some(({ start, end }) => start === node.start && end === node.end),
  );
  if (places.some(({ node }) => node.kind === "repeat" && node.greed !== "possessive" && node.body.kind !== "chars")) {
    return "With PHP's JIT, some 10,000 iterations of a group can fill its stack first, and preg_match then returns false.";
  }
  const readsGroups = nodesOf(written).some(({ kind }) => kind === "backreference" || kind === "call");
  if (readsGroups || isAnchored(tree) || !places.some(isRemembered)) return undefined;
  return `That is without the JIT, as in nginx by default; PHP's JIT skips ${places.length > 1 ? "some or all of " : ""}the repeated work here.`;
}

/** Whether a place is among the first few repeats, all of single characters, with no lookaround before it or loop around it. */
function isRemembered(place: Place): boolean {
  const before: PatternNode[] = [];
  for (let inner = place; inner.parent; inner = inner.parent) {
    const { node } = inner.parent;
    if (node.kind === "sequence") before.push(...childrenOf(node).slice(0, inner.index));
    else if (!["capture", "group", "atomic", "choice"].includes(node.kind)) return false;
  }
  const parts = [place.node, ...before].flatMap((node) => nodesOf(node));
  const repeats = parts.filter((node) => node.kind === "repeat");
  return (
    repeats.length <= REMEMBERED_REPEATS &&
    repeats.every(({ body }) => body.kind === "chars") &&
    !parts.some(({ kind }) => kind === "look")
  );
}
