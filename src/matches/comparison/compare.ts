import { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { orRefusal } from "../../pattern/meaning.js";
import type { PatternTree } from "../../pattern/tree.js";
import type { Mode } from "../execution/match-finder.js";
import { findDifference, type MatchDifference } from "./comparer.js";
import { differingNames, type NameDifference } from "./names.js";
import { heldToOwnMatchers } from "./own-matchers.js";
import { WideComparer } from "./wide-comparer.js";

export type { MatchDifference };

/** Whether two patterns find the same matches and groups in every text, and if not, where they differ. */
export type MatchComparison = ({ relation: "same" } | MatchDifference) & {
  /** Present if some names stand for other groups. `relation` pairs groups by number, whatever their names. */
  names?: NameDifference[];
};

/** Compares the matches of two trees. Throws an `UnsupportedError` if backreferences leave neither a witness nor a proof. */
export function compareTrees(left: PatternTree, right: PatternTree, mode: Mode, budget: Budget): MatchComparison {
  const exact = orRefusal(() => findDifference([left, right], mode, budget));
  const found =
    exact instanceof UnsupportedError ? new WideComparer([left, right], mode, budget).findDifference(exact) : exact;
  const difference = heldToOwnMatchers([left, right], found, mode, budget);
  const names = differingNames(left, right);
  return { ...(difference ?? { relation: "same" }), ...(names.length > 0 && { names }) };
}
