import { fold } from "../core/fold.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";

/** A function that replaces matches is taken if there are at most so many. */
export const FEW_MATCHES = 4096;

/** Whether a pattern has at most so many matches, each of which holds all of its groups. */
export function hasFewMatches(tree: PatternTree, most: number = FEW_MATCHES): boolean {
  const looks = nodesOf(tree.compiled).filter((node) => node.kind === "look" && !node.negated);
  return countMatches(tree) <= most && !looks.some((look) => nodesOf(look).some(({ kind }) => kind === "capture"));
}

/** An upper bound on the number of texts that a pattern can match. A backreference that ignores case has none. */
function countMatches({ compiled }: PatternTree): number {
  const sum = (counts: readonly number[]) => counts.reduce((all, count) => all + count, 0);
  return fold<PatternNode, number>(compiled, childrenOf, (node, counts) => {
    switch (node.kind) {
      case "chars":
        return Math.max(1, node.set.size);
      case "choice":
      case "conditional":
        return Math.max(1, sum(counts));
      case "repeat":
        if (node.max > FEW_MATCHES) return Infinity;
        return sum(Array.from({ length: node.max - node.min + 1 }, (_, extra) => counts[0] ** (node.min + extra)));
      case "look":
        return 1;
      case "call":
      case "balance":
        return Infinity;
      case "backreference":
        return node.fold ? Infinity : 1;
      default:
        return counts.reduce((all, count) => all * count, 1);
    }
  });
}
