import type { Limits } from "reglang";
import { type PatternInput, read } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";

const SAMPLE_COUNT = 8;

interface SampleInput {
  readonly pattern: PatternInput;
  readonly seed: number;
  readonly limits: Limits;
}

/** Draws distinct strings of a pattern. It yields nothing for a pattern that cannot be read. */
export function* sampleJob({ pattern, seed, limits }: SampleInput): Generator<Outcome<string[]>> {
  const language = read(pattern).value;
  if (language) yield attempt(() => language.sample(SAMPLE_COUNT, { ...limits, seed, unique: true }));
}
