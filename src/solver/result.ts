import type { Unspecified } from "../smt/script/operations.js";

/** Some of the given constraints, which cannot hold together. Only a search that ran to its end makes one. */
export interface Refutation<Premise> {
  readonly answer: "unsat";
  readonly premises: readonly Premise[];
}

/** What any part of the solver makes of some constraints. An `unknown` may name the term that is to blame. */
export type Result<Solution, Premise> =
  | { readonly answer: "sat"; readonly solution: Solution }
  | Refutation<Premise>
  | { readonly answer: "unknown"; readonly obstacle?: Unspecified };

/** The result of a part that has nothing to say. */
export const UNKNOWN = { answer: "unknown" } as const;

/** The result that has this solution. */
export function solved<Solution>(solution: Solution): { readonly answer: "sat"; readonly solution: Solution } {
  return { answer: "sat", solution };
}

/** The result that these premises are contradictory. */
export function refuted<Premise>(premises: readonly Premise[]): Refutation<Premise> {
  return { answer: "unsat", premises };
}
