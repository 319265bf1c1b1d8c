import { type Comparison, compare, type Limits } from "reglang";
import { type PatternInput, readPattern } from "../pattern.js";
import { attempt, type Outcome, type Problem } from "../problem.js";

interface CompareInput {
  readonly left: PatternInput;
  readonly right: PatternInput;
  readonly limits: Limits;
}

/** First what is wrong with each pattern, and then, if nothing is, their comparison. */
export type CompareUpdate =
  | { readonly kind: "read"; readonly left: Problem | undefined; readonly right: Problem | undefined }
  | { readonly kind: "compared"; readonly outcome: Outcome<Comparison> };

/** Compares two patterns. */
export function* compareJob(input: CompareInput): Generator<CompareUpdate> {
  const [left, right] = [input.left, input.right].map(readPattern);
  yield { kind: "read", left: left.problem, right: right.problem };
  if (left.problem || right.problem) return;
  yield { kind: "compared", outcome: attempt(() => compare(left.value, right.value, input.limits)) };
}
