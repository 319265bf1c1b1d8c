import { type Comparison, compare, type Limits } from "reglang";
import { type Notes, notesOf, type PatternInput, read } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";

interface CompareInput {
  readonly left: PatternInput;
  readonly right: PatternInput;
  readonly limits: Limits;
}

/** First what is wrong with each pattern, and then, if nothing is, their comparison. */
export type CompareUpdate =
  | { readonly kind: "read"; readonly left: Notes; readonly right: Notes }
  | { readonly kind: "compared"; readonly outcome: Outcome<Comparison> };

/** Compares two patterns. */
export function* compareJob(input: CompareInput): Generator<CompareUpdate> {
  const [left, right] = [input.left, input.right].map(read);
  yield { kind: "read", left: notesOf(left), right: notesOf(right) };
  if (left.problem || right.problem) return;
  yield { kind: "compared", outcome: attempt(() => compare(left.value, right.value, input.limits)) };
}
