import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dfaOfTerm } from "../../src/automata/from-term.js";
import { Dfa, Nfa } from "../../src/automata/index.js";
import { SCALAR_VALUES } from "../../src/core/characters.js";
import { Budget } from "../../src/core/limits.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { fuzzSettings } from "../support/fuzz.js";
import { definitions, LETTERS } from "../support/random-automata.js";

/** The number of classes of live states, by Moore's rounds of refinement. */
function naiveMinimalSize(dfa: Dfa): number {
  const total = dfa.trim().complete();
  const states = Array.from({ length: total.stateCount }, (_, state) => state);
  let classes = states.map((state) => Number(total.isAccepting(state)));
  for (const _ of states) {
    const keys = states.map(
      (state) => `${classes[state]} ${LETTERS.map((code) => classes[total.step(state, code) as number])}`,
    );
    classes = keys.map((key) => keys.indexOf(key));
  }
  return Math.max(1, new Set(classes).size - (total.stateCount - dfa.trim().stateCount));
}

describe("Dfa", () => {
  const word = (text: string, alphabet: string) =>
    Dfa.from({
      states: text.length + 1,
      accepting: [text.length],
      transitions: [...text].map((on, from) => ({ from, to: from + 1, on })),
      alphabet,
    });

  it("runs, and may be partial", () => {
    const dfa = word("ab", "ab");
    expect([dfa.run("a"), dfa.run("b"), dfa.step(1, "b"), dfa.complete().run("b")]).toEqual([1, undefined, 2, 3]);
    expect(dfa.complete().complete().stateCount).toBe(4);
  });

  it("refuses a definition that is not deterministic", () => {
    for (const on of [undefined, "bc"]) {
      const transitions = [
        { from: 1, to: 0, on: "ab" },
        { from: 1, to: 1, on },
      ];
      expect(() => Dfa.from({ states: 2, accepting: [], transitions })).toThrow(/^state 1 has/);
    }
  });

  it("complements inside its alphabet, and compares across alphabets", () => {
    const [narrow, wide] = [word("a", "a"), word("b", "ab")];
    expect(["", "a", "aa", "b"].map((text) => narrow.complement().accepts(text))).toEqual([true, false, true, false]);
    expect([wide.subtract(narrow).accepts("b"), wide.isSubsetOf(narrow)]).toEqual([true, false]);
    expect(narrow.union(wide).complement().accepts("bb")).toBe(true);
    expect([word("a", "abc"), narrow.union(wide)].map((other) => narrow.isEquivalentTo(other))).toEqual([true, false]);
  });

  it("minimises to the fewest states, in a form that depends only on the language", () => {
    const property = fc.property(definitions, (definition) => {
      const dfa = Nfa.from(definition).determinize();
      const minimal = dfa.minimize();
      expect(minimal.stateCount).toBe(naiveMinimalSize(dfa));
      expect(minimal.isEquivalentTo(dfa)).toBe(true);
      for (const other of [dfa.reverse().reverse(), dfa.complement().complement()]) {
        expect(other.minimize().toDot()).toBe(minimal.toDot());
      }
    });
    fc.assert(property, fuzzSettings(300));
  });

  it("minimises a chain on which rounds of refinement would not end", () => {
    expect(word("a".repeat(100_000), "a").minimize({ timeoutMs: Infinity }).stateCount).toBe(100_001);
  });

  it("is made from an engine term over any alphabet", () => {
    const store = new TermStore(new Budget());
    const dfa = dfaOfTerm(store, store.complement(store.epsilon), SCALAR_VALUES);
    expect(dfa.stateCount).toBe(2);
    expect(["\u{10ffff}", "\ud800", ""].map((text) => dfa.accepts(text))).toEqual([true, false, false]);
  });
});
