import { nodesOf, type PatternTree } from "../../pattern/tree.js";

/** A name that does not stand for the same groups in two patterns, so code that reads a group by it would change. */
export interface NameDifference {
  name: string;
  /** The numbers of the left pattern's groups of that name. There are none where it lacks the name. */
  left: number[];
  /** The same for the right pattern. */
  right: number[];
}

/** The numbers of the groups of each name, in the order of the pattern. Some dialects let groups share a name. */
export function groupsByName({ written, groupCount }: PatternTree): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const node of groupCount > 0 ? nodesOf(written) : []) {
    if (node.kind !== "capture" || node.name === undefined) continue;
    const numbers = groups.get(node.name) ?? [];
    if (!numbers.includes(node.index)) groups.set(node.name, [...numbers, node.index]);
  }
  return groups;
}

/** The names that were moved to another group, added or removed. */
export function differingNames(left: PatternTree, right: PatternTree): NameDifference[] {
  const [before, after] = [left, right].map(groupsByName);
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, left: before.get(name) ?? [], right: after.get(name) ?? [] }))
    .filter((each) => each.left.join() !== each.right.join());
}
