import fc from "fast-check";
import { expect, it } from "vitest";
import { IntervalSet } from "../../../src/core/interval-set.js";
import { Budget } from "../../../src/core/limits.js";
import { TermStore } from "../../../src/engine/terms/store.js";
import { NumeralSearch } from "../../../src/solver/procedures/automata/numeral-search.js";
import { fuzzSettings } from "../../support/fuzz.js";

const STATES = 3;
const perState = (item) => fc.array(item, { minLength: STATES, maxLength: STATES });
const edge = fc.record({ digit: fc.constantFrom(0, 0, 1, 4, 9), to: fc.nat(STATES - 1) });
const automata = fc.record({ edges: perState(fc.array(edge, { maxLength: 3 })), accepting: perState(fc.boolean()) });

function numeralsOf(automaton, state, length): string[] {
  if (length === 0) return automaton.accepting[state] ? [""] : [];
  return automaton.edges[state].flatMap(({ digit, to }) =>
    numeralsOf(automaton, to, length - 1).map((rest) => digit + rest),
  );
}

function neighboursAmong(numerals: string[], value: bigint) {
  const values = numerals.map(BigInt).sort((a, b) => Number(a - b));
  return [values.findLast((each) => each <= value), values.find((each) => each >= value)];
}

it("finds the values next to a number", () => {
  fc.assert(
    fc.property(automata, fc.bigInt(0n, 120n), fc.integer({ min: 1, max: 4 }), (automaton, value, length) => {
      const { sets, budget } = new TermStore(new Budget());
      const edges = automaton.edges.map((list) =>
        list.map(({ digit, to }) => ({ set: sets.from(IntervalSet.of(0x30 + digit)), to })),
      );
      const search = new NumeralSearch(budget, { edges, accepting: automaton.accepting });
      const ofLength = (count) => numeralsOf(automaton, 0, count);
      expect(search.neighboursOfLength(value, length, 10n ** BigInt(length))).toEqual(
        neighboursAmong(ofLength(length), value),
      );
      // Fewer zeros than there are states, then at most that many more digits than the value has.
      expect(search.neighbours(value)).toEqual(
        neighboursAmong(["0", ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap(ofLength)], value),
      );
      const endings = edges.flatMap((_, state) => numeralsOf(automaton, state, 3));
      expect(search.neighboursOfEnding(value, 3)).toEqual(neighboursAmong(endings, value));
    }),
    fuzzSettings(120),
  );
});
