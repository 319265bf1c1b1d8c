// Java reads code points but counts code units, so it can come to stand between the halves of an astral character.
import { HIGH_SURROGATES, LOW_SURROGATES } from "../../core/characters.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type Direction, nodesOf, type PatternNode } from "../../pattern/tree.js";

/** What a part may do from between two halves. */
interface Start {
  /** It may match there and consume nothing. */
  readonly passes: boolean;
  /** It may consume the half that comes next. */
  readonly consumes: boolean;
  /** An assertion on such a path that can hold there, and not before the character. */
  readonly telling?: PatternNode;
}

const PASSES: Start = { passes: true, consumes: false };
const FAILS: Start = { passes: false, consumes: false };

/** The assertion by which `root` may match from inside an astral character, though it fails from before that. */
export function tellingAssertionOf(root: PatternNode): PatternNode | undefined {
  return startOf(root, "ahead").telling;
}

/** Whether a match can be empty, after which Java goes on one code unit later, and one can start between two halves. */
export function mayGoOnInsidePair(root: PatternNode): boolean {
  const { passes, consumes } = startOf(root, "ahead");
  return (passes || consumes) && !new PathFacts().consumes(root);
}

/** Whether an assertion holds between two halves, or `undefined` if that depends on the text. */
export function holdsInsidePair(node: PatternNode): boolean | undefined {
  if (node.kind === "anchor") return node.anchor.type === "notWordBoundary";
  if (node.kind !== "look") return undefined;
  const { passes, consumes } = startOf(node.body, node.direction);
  return passes || consumes ? undefined : node.negated;
}

function startOf(node: PatternNode, direction: Direction): Start {
  const start = (part: PatternNode) => startOf(part, direction);
  switch (node.kind) {
    case "chars":
      return { passes: false, consumes: node.set.overlaps(direction === "ahead" ? LOW_SURROGATES : HIGH_SURROGATES) };
    case "anchor":
    case "look":
      if (holdsInsidePair(node) === false) return FAILS;
      return nodesOf(node).some(looksBack) ? { ...PASSES, telling: node } : PASSES;
    case "searchStart":
      return FAILS;
    case "sequence":
      return inTurn(direction === "ahead" ? node.items : node.items.toReversed(), start);
    case "choice":
      return either(node.items.map(start));
    case "repeat":
      return either([start(node.body), node.min === 0 ? PASSES : FAILS]);
    default:
      return inTurn(childrenOf(node), start);
  }
}

/** An assertion that tells the place inside a character from the one before it. */
function looksBack(node: PatternNode): boolean {
  if (node.kind === "anchor") return !/End$/.test(node.anchor.type);
  return node.kind === "searchStart" || (node.kind === "look" && node.direction === "behind");
}

function either(starts: readonly Start[]): Start {
  return {
    passes: starts.some(({ passes }) => passes),
    consumes: starts.some(({ consumes }) => consumes),
    telling: starts.find(({ telling }) => telling)?.telling,
  };
}

function inTurn(items: readonly PatternNode[], start: (node: PatternNode) => Start): Start {
  let [consuming, passing] = [FAILS, PASSES];
  for (const item of items) {
    const { passes, consumes, telling } = start(item);
    passing = { ...passing, telling: passing.telling ?? telling };
    if (consumes) consuming = { passes: false, consumes, telling: passing.telling };
    if (!passes) return consuming;
  }
  return either([passing, consuming]);
}
