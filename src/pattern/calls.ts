// Takes out the calls and the conditions on lookarounds that other nodes can stand for, so that every question takes them.
import { fold } from "../core/fold.js";
import { remember } from "../core/remember.js";
import { choice, FAIL, inOrder, look, rewrite, sequence, withChildren } from "./build.js";
import { childrenOf, type Direction, groupsReadBy, type NodeOf, nodesOf, type PatternNode } from "./tree.js";

/** A call stays as it is if its expansion would have more nodes, be deeper, or go through more calls than these. */
const [MAX_SIZE, MAX_DEPTH, MAX_CHAIN] = [20_000, 500, 100];

/** What a call of each group runs. Where groups share a number, that is the first. */
export function calledBodiesOf(root: PatternNode): ReadonlyMap<number, PatternNode> {
  const bodies = new Map<number, PatternNode>();
  for (const node of nodesOf(root)) {
    if (node.kind === "capture") remember(bodies, node.index, () => node.body);
    else if (node.kind === "group" && node.isPattern) remember(bodies, 0, () => node.body);
  }
  return bodies;
}

/** The tree with a copy of its group, without captures, in place of each call that is not recursive. */
export function withCallsExpanded(root: PatternNode): PatternNode {
  const isCall = ({ kind }: PatternNode) => kind === "call";
  if (!nodesOf(root).some(isCall)) return root;
  const bodies = calledBodiesOf(root);
  const copies = new Map<number, PatternNode | undefined>();
  const expand = (part: PatternNode, chain: number): PatternNode =>
    rewrite(part, (node) => {
      if (node.kind !== "call") return node;
      if (!copies.has(node.group) && chain < MAX_CHAIN) {
        // This is what a recursive call finds.
        copies.set(node.group, undefined);
        copies.set(node.group, copyOf(expand(bodies.get(node.group) ?? FAIL, chain + 1)));
      }
      const body = copies.get(node.group);
      return body ? { kind: "group", start: node.start, end: node.end, body, flags: "" } : node;
    });
  const expanded = expand(root, 0);
  const mayRun = (node: PatternNode) => node.kind !== "repeat" || node.max > 0;
  return nodesOf(expanded, mayRun).some(isCall) ? expanded : rewrite(expanded, (node) => (isCall(node) ? FAIL : node));
}

/** What stands for a call of a body, if anything can. A call leaves the groups as they were. */
function copyOf(body: PatternNode): PatternNode | undefined {
  const read = new Set(nodesOf(body).flatMap(groupsReadBy));
  const needsCall = (node: PatternNode) =>
    node.kind === "call" || node.kind === "inCall" || (node.kind === "capture" && read.has(node.index));
  const [size, depth] = fold<PatternNode, readonly [number, number]>(body, childrenOf, (_, parts) =>
    parts.reduce(([size, depth], part) => [size + part[0], Math.max(depth, part[1] + 1)], [1, 1]),
  );
  if (size > MAX_SIZE || depth > MAX_DEPTH || nodesOf(body).some(needsCall)) return undefined;
  return rewrite(body, (node) => (node.kind === "capture" && !node.isMarker ? node.body : node));
}

/** (?(?=x)a|b) = (?=x)a|(?!x)b */
export function withoutLookConditionals(root: PatternNode): PatternNode {
  if (!nodesOf(root).some(({ kind }) => kind === "lookConditional")) return root;
  const known = { ahead: new Map<PatternNode, PatternNode>(), behind: new Map<PatternNode, PatternNode>() };
  const visit = (part: PatternNode, direction: Direction): PatternNode =>
    fold<PatternNode, PatternNode>(
      part,
      (node) => (node.kind === "look" ? [] : childrenOf(node)),
      (original, children) => {
        const inner = original.kind === "look" ? [visit(original.body, original.direction)] : children;
        const node = withChildren(original, inner);
        return node.kind === "lookConditional" ? asChoice(node, direction) : node;
      },
      known[direction],
    );
  return visit(root, "ahead");
}

function asChoice({ items: [test, ifTrue, ifFalse] }: NodeOf<"lookConditional">, direction: Direction): PatternNode {
  const opposite = test.kind === "look" ? { ...test, negated: !test.negated } : look("ahead", true, test);
  return choice([sequence(inOrder(direction, [test, ifTrue])), sequence(inOrder(direction, [opposite, ifFalse]))]);
}
