import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Anchor, Expression } from "../../engine/expression.js";

/** How hard to try for a proof whose only gain is a shorter result. */
export type Effort = "glance" | "search";

/** The questions about whole languages that a writer cannot settle by rewriting. */
export interface Oracle {
  /** Whether two expressions have the same members. Once the effort is spent, it says no. */
  provesEqual(left: Expression, right: Expression, effort: Effort): boolean;
  /** An expression of only `chars`, `concat`, `union` and `repeat` with the same members, by way of an automaton. */
  regularize(expression: Expression): Expression;
}

/** A language to be written. */
export interface Job {
  readonly expression: Expression;
  /** The characters that both the language and the target can be given. */
  readonly alphabet: IntervalSet;
  readonly budget: Budget;
  readonly oracle: Oracle;
}

/** Whether a dialect has a way to write an anchor. */
export type AnchorTest = (anchor: Anchor) => boolean;
