// The places in which a verb or `\K` has no exact meaning here.
import { fold } from "../../core/fold.js";
import { calledBodiesOf } from "../../pattern/calls.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import type { PcreScanner } from "./errors.js";

/** Notes a refusal for each. With `skipsPlaces`, the search may pass over places without running the pattern. */
export function refuseMisplacedVerbs(root: PatternNode, skipsPlaces: boolean, scanner: PcreScanner): void {
  const nodes = nodesOf(root);
  if (!nodes.some(({ kind }) => kind === "verb" || kind === "keep")) return;
  const bodies = calledBodiesOf(root);
  const firstOf = (isWanted: (node: PatternNode) => boolean) => {
    const known = new Map<PatternNode, PatternNode | undefined>();
    return (part: PatternNode) =>
      fold(part, childrenOf, (node, inner) => (isWanted(node) ? node : inner.find(Boolean)), known);
  };
  const verbIn = firstOf(({ kind }) => kind === "verb");
  const acceptIn = firstOf((node) => node.kind === "verb" && node.verb === "accept");
  const keepIn = firstOf(({ kind }) => kind === "keep");
  const callIn = firstOf(({ kind }) => kind === "call");
  const calledKeep = nodes.flatMap((node) => (node.kind === "call" && keepIn(bodies.get(node.group) ?? root)) || [])[0];
  for (const node of nodes) {
    const isAtomic = node.kind === "atomic" || (node.kind === "repeat" && node.greed === "possessive");
    const inner = node.kind === "call" ? bodies.get(node.group) : node.kind === "look" ? node.body : undefined;
    const verb = inner ? verbIn(inner) : isAtomic && acceptIn(node);
    if (verb) scanner.refuse("VerbInsideGroup", verb);
    const keep = node.kind === "look" && (keepIn(node) ?? (callIn(node) && calledKeep));
    if (keep) scanner.refuse("KeepInLookaround", keep);
  }
  const commit = skipsPlaces && commitAtStartOf(root);
  if (commit) scanner.refuse("CommitAtStart", commit);
}

/** A `(*COMMIT)` that a path can reach before it consumes anything or passes the start of the text. */
function commitAtStartOf(root: PatternNode): PatternNode | undefined {
  const facts = new PathFacts();
  const isBarrier = (node: PatternNode) =>
    facts.consumes(node) || (node.kind === "anchor" && node.anchor.type === "textStart");
  return fold<PatternNode, PatternNode | undefined>(root, childrenOf, (node, commits) => {
    if (node.kind === "verb" && node.verb === "commit") return node;
    const barrier = node.kind === "sequence" ? node.items.findIndex(isBarrier) : -1;
    return (barrier < 0 ? commits : commits.slice(0, barrier + 1)).find(Boolean);
  });
}
