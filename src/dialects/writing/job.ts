import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Anchor, Expression } from "../../engine/expression.js";
import type { Part } from "../../engine/parts/part.js";
import type { PartBuilder } from "./parts/builder.js";

/** How hard to try for a proof whose only gain is a shorter result. */
export type Effort = "glance" | "search";

/** The questions about whole languages that a writer cannot settle by rewriting. */
export interface Oracle {
  /** Whether two expressions have the same members. Once the effort is spent, it says no. */
  provesEqual(left: Expression, right: Expression, effort: Effort): boolean;
  /** An expression of only `chars`, `concat`, `union` and `repeat` with the same members, by way of an automaton. */
  regularize(expression: Expression): Expression;
  /** The same oracle, charging another budget. */
  within(budget: Budget): Oracle;
}

/** What guides the form of a result, beside the texts of the sources. */
export interface Style {
  /** What `\d`, `\s` and `\w` are made of in the dialects of the sources, by JavaScript's names. */
  readonly shorthandProperties: readonly string[];
  /** The caller has asked for the plainer class even where that differs on rare characters. */
  readonly approximate?: boolean;
  /** Checks that have a length are preferred to one pattern, even a shorter one. */
  readonly keepsLengths?: boolean;
}

/** A language to be written. */
export interface Job {
  readonly expression: Expression;
  /** The characters that both the language and the target can be given. */
  readonly alphabet: IntervalSet;
  readonly budget: Budget;
  readonly oracle: Oracle;
  readonly style: Style;
}

/** A target that has no lookarounds or Boolean operations. */
export interface RegularTarget {
  readonly hasAnchor: AnchorTest;
  /** The text of a search body that holds only what the target has. Throws a `LimitError` if its engine would refuse it. */
  print(build: PartBuilder, search: Part, job: Job): string;
  /** Whether the engine takes that text with its default settings, where it has a limit that users can raise. */
  fitsDefaults?(search: Part): boolean;
}

/** Whether a dialect has a way to write an anchor. */
export type AnchorTest = (anchor: Anchor) => boolean;
