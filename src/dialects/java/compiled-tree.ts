// Where Java runs a pattern otherwise than the plain reading of its tree would.
import { Allowance } from "../../pattern/allowance.js";
import { FirstPath } from "../../pattern/atomic.js";
import { CaptureFlow } from "../../pattern/backreferences/flow.js";
import { atomic, rewrite } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { type NodeOf, nodesOf, type PatternNode, type Semantics } from "../../pattern/tree.js";
import { refusal } from "./errors.js";
import { backwardBodyOf } from "./lookbehinds.js";
import { formOf } from "./loops.js";
import { tellingAssertionOf } from "./pairs.js";
import type { Syntax } from "./parser.js";
import { staleGroupsOf } from "./stale-groups.js";

/** The rules of `java.util.regex`. */
export const JAVA_SEMANTICS: Semantics = {
  backtracks: true,
  emptyIteration: "exits",
  exitsAtLeastCount: "always",
  clearsGroups: false,
  unsetReference: "fails",
  emptyMatch: "advances",
};

/** No more iterations than this are written apart. */
const MAX_EARLY_EXITS = 200;

/** The tree that has Java's matches, and its groups but for stale ones. Throws an `UnsupportedError` where no tree has. */
export function compiledTreeOf({ root, source, skipsPairs }: Syntax): PatternNode {
  const telling = skipsPairs ? undefined : tellingAssertionOf(root);
  if (telling) throw refusal("MatchInsideCharacter", source, telling);
  const read = new Set(nodesOf(root).flatMap((node) => (node.kind === "backreference" ? node.groups : [])));
  const stale = read.size > 0 && staleGroupsOf(root, source).find(({ index }) => read.has(index));
  if (stale) throw refusal("StaleGroup", source, stale);

  const backwards = rewrite(root, (node) =>
    node.kind === "look" && node.direction === "behind" ? withBody(node, backwardBodyOf(node, source)) : node,
  );
  const facts = new PathFacts();
  return rewrite(backwards, (node, original) => {
    if (node.kind === "anchor")
      return node.definition ? { ...node.definition, start: node.start, end: node.end } : node;
    if (node.kind !== "repeat") return node;
    const form = formOf(original as NodeOf<"repeat">);
    if (form === "recursive") return node.min > 1 && !facts.consumes(node.body) ? exitingEarly(node, source) : node;
    const hasSecondPath = form !== "optional" && facts.chooses((original as NodeOf<"repeat">).body);
    return hasSecondPath ? { ...node, body: atomic(node.body) } : node;
  });
}

function withBody(node: NodeOf<"look">, body: PatternNode): PatternNode {
  return body === node.body ? node : { ...node, body };
}

/** An empty iteration ends the loop even before its least count, so `(?:^|a){2}b` is not found in `ab`. */
function exitingEarly(node: NodeOf<"repeat">, source: string): PatternNode {
  const { body, min, max } = node;
  if (min > MAX_EARLY_EXITS) throw refusal("EmptyIterations", source, node);
  const allowance = new Allowance(source);
  allowance.blame(node);
  const paths = new FirstPath("ahead", JAVA_SEMANTICS, new CaptureFlow(body, JAVA_SEMANTICS), allowance);
  let rest: PatternNode = { ...node, min: 1, max: max - min + 1 };
  for (let done = 1; done < min; done++) rest = paths.exitingIfEmpty(body, rest);
  return rest;
}
