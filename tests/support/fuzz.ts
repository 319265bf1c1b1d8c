/**
 * The seed and number of cases of a property test, in the form that fast-check takes. `npm test` uses the fixed seed and
 * the given count. `npm run fuzz` runs the same tests again and again with `FUZZ_SEED` and `FUZZ_SCALE` set.
 */
export function fuzzSettings(cases: number) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Math.ceil(cases * Number(process.env.FUZZ_SCALE ?? 1)) };
}
