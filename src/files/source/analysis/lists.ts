// The lists of patterns in a file, as `check` takes them.
import type { Run, Use } from "../../../lint/uses.js";
import { type FindOptions, type FoundPattern, patternKeys } from "../../found.js";
import { groupBy } from "../../group.js";
import type { Node } from "../syntax/node.js";
import type { Entry } from "./flow.js";

/** A pattern in a list, and the runs that take it from there. */
export interface Member extends Entry {
  readonly pattern: FoundPattern;
  readonly runs: readonly Run[];
}

/** A list that is run in several ways is checked in the first of these. */
const MOST_ANCHORED_FIRST: readonly Use[] = ["whole", "sticky", "start", "first", "all"];

/**
 * The patterns of each list. An item gives the pattern that it has under a known key, or else its only one. So an item may
 * be a pattern, an object, a pair of a pattern and a name, a call, or a constant that names any of these.
 */
export function listsOf(members: readonly Member[], options: FindOptions): FoundPattern[][] {
  const isMap = ({ shape }: Node) => shape.kind === "list" && shape.items[0]?.key !== undefined;
  const lists = [...groupBy(members, ({ list }) => list)]
    .filter(([list]) => options.objectLists || !isMap(list))
    .map(([, all]) => {
      const items = [...groupBy(all, ({ position }) => position)].sort(([a], [b]) => a - b);
      return items.flatMap(([, candidates]) => choose(candidates, options) ?? []);
    });
  // A pair is not a list of one, if the list around it takes its pattern.
  const depths = groupBy(lists.flat(), ({ pattern }) => pattern);
  const isOutermost = ({ pattern, keys }: Member) =>
    depths.get(pattern)?.every((other) => other.keys.length <= keys.length);
  return lists
    .filter((list) => list.length > 1 || (list.length === 1 && isOutermost(list[0])))
    .map(withUses)
    .sort((a, b) => a[0].start - b[0].start);
}

function choose(candidates: readonly Member[], options: FindOptions): Member | undefined {
  const nameOf = ({ keys }: Member) => keys.find((key) => typeof key === "string")?.toLowerCase();
  const isAlone = (some: readonly Member[]) => some.every(({ pattern }) => pattern === some[0].pattern);
  for (const key of patternKeys(options)) {
    const keyed = candidates.filter((each) => nameOf(each) === key.toLowerCase());
    if (keyed.length > 0) return isAlone(keyed) ? keyed[0] : undefined;
  }
  return isAlone(candidates) && (options.field === undefined || !nameOf(candidates[0])) ? candidates[0] : undefined;
}

function withUses(list: readonly Member[]): FoundPattern[] {
  const seen = new Set(
    list.flatMap(({ runs }) => runs.map(({ use, from }) => (use === "start" && from ? "sticky" : use))),
  );
  const uses = MOST_ANCHORED_FIRST.filter((use) => seen.has(use));
  return list.map(({ pattern }) => ({ ...pattern, uses: uses.length > 0 ? uses : ["all"] }));
}
