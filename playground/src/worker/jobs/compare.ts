import { type Comparison, compare, compareMatches, type Limits, type MatchComparison, type Mode } from "reglang";
import { type Notes, notesOf, type PatternInput, read, searchOf } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";

interface CompareInput {
  readonly left: PatternInput;
  readonly right: PatternInput;
  readonly mode: Mode | undefined;
  readonly limits: Limits;
}

/** First what is wrong with each pattern, and then, if nothing is, their comparisons. */
export type CompareUpdate =
  | { readonly kind: "read"; readonly left: Notes; readonly right: Notes }
  | { readonly kind: "compared"; readonly outcome: Outcome<Comparison> }
  /** There is no outcome for an SMT-LIB term or a pattern that must span the string, as neither is searched for. */
  | { readonly kind: "matchesCompared"; readonly outcome: Outcome<MatchComparison> | undefined };

/** Compares two patterns. */
export function* compareJob(input: CompareInput): Generator<CompareUpdate> {
  const [left, right] = [input.left, input.right].map(read);
  yield { kind: "read", left: notesOf(left), right: notesOf(right) };
  if (left.problem || right.problem) return;
  yield { kind: "compared", outcome: attempt(() => compare(left.value, right.value, input.limits)) };
  const [a, b] = [input.left, input.right].map(searchOf);
  const outcome = a && b && attempt(() => compareMatches(a, b, { ...input.limits, mode: input.mode }));
  yield { kind: "matchesCompared", outcome };
}
