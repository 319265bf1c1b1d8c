import fc from "fast-check";
import type { AutomatonDefinition } from "../../src/automata/index.js";
import { allTexts } from "./random-expression.js";

/** The alphabet of the random automata. */
export const LETTERS = [0x61, 0x62, 0x10ffff];
/** The words that they are tried on. */
export const WORDS = allTexts(LETTERS, 4);

/** Small automata with ε-cycles, parallel edges, and dead and unreachable states. */
export const definitions = fc.integer({ min: 1, max: 7 }).chain((states) => {
  const state = fc.nat(states - 1);
  const transition = fc.record({ from: state, to: state, on: fc.option(fc.subarray(LETTERS), { nil: undefined }) });
  return fc.record({
    states: fc.constant(states),
    initial: state,
    accepting: fc.array(state, { minLength: 1, maxLength: 3 }),
    transitions: fc.array(transition, { minLength: states - 1, maxLength: 3 * states, size: "max" }),
    alphabet: fc.constant(LETTERS),
  });
}) satisfies fc.Arbitrary<AutomatonDefinition>;

/** The states that a word leads to, straight from the definition. */
export function naiveRun({ initial, transitions }, word: readonly number[]): number[] {
  const close = (states: Set<number>) => {
    for (const state of states) for (const { from, to, on } of transitions) if (from === state && !on) states.add(to);
    return states;
  };
  let current = close(new Set([initial]));
  for (const code of word) {
    current = close(
      new Set(transitions.filter(({ from, on }) => current.has(from) && on?.includes(code)).map(({ to }) => to)),
    );
  }
  return [...current].sort();
}

/** Whether a definition accepts a word. */
export function naiveMember(definition, word: readonly number[]): boolean {
  return naiveRun(definition, word).some((state) => definition.accepting.includes(state));
}

/** A digit for each of the `WORDS`: 1 if it passes the test. */
export function verdicts(test: (word: number[]) => boolean): string {
  return WORDS.map((word) => (test(word) ? 1 : 0)).join("");
}
