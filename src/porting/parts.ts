// Assertions hold no groups and have no order, so the rewrites of conversion serve for them.
import { NO_CHARACTERS } from "../core/characters.js";
import { fold } from "../core/fold.js";
import { IntervalSet } from "../core/interval-set.js";
import { expandAnchors } from "../dialects/writing/lookarounds/expand-anchors.js";
import { mayMatchInsideCharacter } from "../dialects/writing/parts/anchoring.js";
import type { PartBuilder } from "../dialects/writing/parts/builder.js";
import type { Expression } from "../engine/expression.js";
import { factorsOf, foldParts, type Part } from "../engine/parts/part.js";
import { choice, EMPTY, FAIL, inOrder, look, oneOf, repeat, rewrite, sequence } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { PlainMeaning } from "../pattern/plain-meaning.js";
import { childrenOf, type Direction, type NodeOf, type PatternNode } from "../pattern/tree.js";

/** How many items on each side of an anchor are asked what it stands between, since some may match nothing. */
const NEIGHBOURS = 4;

/** The characters with which the matches of a node can start or end, and whether one can be empty. */
interface Edge {
  readonly set: IntervalSet | undefined;
  readonly nullable: boolean;
}

/** The tree of a part that holds no intersection or complement. */
export function nodeOfPart(root: Part): PatternNode {
  return foldParts<PatternNode>(root, (part, items) => {
    switch (part.kind) {
      case "chars":
        return oneOf(part.set);
      case "repeat":
        return repeat(items[0], part.min, part.max);
      case "look":
        return look(part.direction, part.negated, items[0]);
      case "anchor":
        return { kind: "anchor", start: 0, end: 0, anchor: part.anchor };
      default:
        return part.kind === "concat" ? sequence(items) : choice(items);
    }
  });
}

/** An anchor among `items` as lookarounds, without those that its neighbours settle: `\bfor` is `(?<!\w)for`. */
export function anchorAsLookarounds(
  build: PartBuilder,
  node: NodeOf<"anchor">,
  items: readonly PatternNode[],
  at: number,
): PatternNode {
  const own = build.from(new PlainMeaning().of(node) as Expression);
  if (own.kind !== "anchor") return nodeOfPart(own);
  const before = edgeOf(build, sequence(items.slice(Math.max(0, at - NEIGHBOURS), at)), "behind");
  const after = edgeOf(build, sequence(items.slice(at + 1, at + 1 + NEIGHBOURS)), "ahead");
  const expanded = expandAnchors(build, build.concat([...before, own, ...after]), () => false);
  const factors = factorsOf(expanded);
  return expanded === build.nothing
    ? FAIL
    : nodeOfPart(build.concat(factors.slice(before.length, factors.length - after.length)));
}

/** Whether a tree without atomic parts or conditions may match inside a character, where every group is empty. */
export function mayStartInsideCharacter(build: PartBuilder, root: PatternNode): boolean {
  if (new PathFacts().consumes(root)) return false;
  const plain = rewrite(root, (node) => (node.kind === "backreference" ? EMPTY : node));
  return mayMatchInsideCharacter(build.from(new PlainMeaning().of(plain) as Expression));
}

/** The class of the character with which every match of `root` starts, going in `direction`, if there is one. */
function edgeOf(build: PartBuilder, root: PatternNode, direction: Direction): Part[] {
  const { set, nullable } = fold<PatternNode, Edge>(root, childrenOf, (node, children) => {
    build.budget.tick(children.length);
    if (node.kind === "chars") return { set: node.set, nullable: false };
    if (node.kind === "look") return { set: NO_CHARACTERS, nullable: true };
    if (node.kind === "backreference") return { set: undefined, nullable: true };
    const edges = inOrder(direction, children);
    const required = node.kind === "sequence" ? edges.findIndex((edge) => !edge.nullable) : -1;
    const sets = (required < 0 ? edges : edges.slice(0, required + 1)).map((edge) => edge.set);
    const isChoice = node.kind === "choice" || node.kind === "conditional";
    return {
      set: sets.includes(undefined) ? undefined : IntervalSet.unionAll(sets as IntervalSet[]),
      nullable:
        (node.kind === "repeat" && node.min === 0) || edges[isChoice ? "some" : "every"]((edge) => edge.nullable),
    };
  });
  return nullable || set === undefined ? [] : [build.chars(set)];
}
