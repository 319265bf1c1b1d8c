import type { Limits } from "../core/limits.js";
import { haveDisjointFirstSets } from "../engine/terms/first-set.js";
import { Language, type Pattern } from "./language.js";
import { commonDomain, Query } from "./query.js";

/** How the left language stands to the right one. Of these, a comparison gives the first that holds. */
export type Relation = "equivalent" | "subset" | "superset" | "disjoint" | "overlap";

/** A relation and its proof. A witness is absent where there is none. It is a shortest one, unless a backreference is wide. */
export interface Comparison {
  relation: Relation;
  /** A string that both accept. */
  both?: string;
  /** A string that only the left accepts. */
  onlyLeft?: string;
  /** A string that only the right accepts. */
  onlyRight?: string;
}

/** Tells whether two patterns accept the same strings, and gives a string for each way in which they can agree or differ. */
export function compare(left: Pattern, right: Pattern, limits?: Limits): Comparison {
  const [a, b] = [Language.from(left), Language.from(right)];
  const query = new Query(commonDomain([a, b]), limits);
  const areDisjoint = haveDisjointFirstSets(query.upperBound(a), query.upperBound(b));
  const onlyLeft = query.findString([a], areDisjoint ? [] : [b]);
  const onlyRight = query.findString([b], areDisjoint ? [] : [a]);
  // What two languages share is the whole of the smaller, which is the cheaper to search.
  const both = areDisjoint
    ? undefined
    : query.findString(onlyLeft === undefined ? [a] : onlyRight === undefined ? [b] : [a, b]);

  const comparison: Comparison = { relation: relationOf(both, onlyLeft, onlyRight) };
  if (both !== undefined) comparison.both = both;
  if (onlyLeft !== undefined) comparison.onlyLeft = onlyLeft;
  if (onlyRight !== undefined) comparison.onlyRight = onlyRight;
  return comparison;
}

function relationOf(both: string | undefined, onlyLeft: string | undefined, onlyRight: string | undefined): Relation {
  if (onlyLeft === undefined) return onlyRight === undefined ? "equivalent" : "subset";
  if (onlyRight === undefined) return "superset";
  return both === undefined ? "disjoint" : "overlap";
}
