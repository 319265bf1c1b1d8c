import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Nfa } from "../../../src/automata/index.js";
import { LimitError } from "../../../src/core/errors.js";
import { ReBuilder } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { definitions, LETTERS, naiveMember } from "../../support/random-automata.js";

/** The lengths below 20 that words have. With at most 7 states, one of 7 or more means that there are infinitely many. */
function lengthsOf(definition): number[] {
  const transitions = definition.transitions.map((edge) => ({ ...edge, on: edge.on?.length ? LETTERS : edge.on }));
  const lengths = Array.from({ length: 20 }, (_, length) => length);
  return lengths.filter((length) => naiveMember({ ...definition, transitions }, Array(length).fill(LETTERS[0])));
}

describe("the words of an automaton", () => {
  const re = new ReBuilder();

  it("has the right emptiness, finiteness, and shortest and longest word", () => {
    const property = fc.property(definitions, fc.boolean(), (drawn, forwardsOnly) => {
      const transitions = drawn.transitions.filter(({ from, to, on }) => !forwardsOnly || from < to || !on);
      const definition = { ...drawn, transitions };
      const [nfa, lengths] = [Nfa.from(definition), lengthsOf(definition)];
      const isFew = lengths.every((length) => length < 7);
      expect([nfa.isEmpty(), nfa.isFinite()]).toEqual([lengths.length === 0, isFew]);
      const words = [nfa.shortestWord(), nfa.longestWord()];
      expect(words.map((word) => word?.length)).toEqual([lengths[0], isFew ? lengths.at(-1) : undefined]);
      expect(words.filter((word) => word && !naiveMember(definition, word))).toEqual([]);
    });
    fc.assert(property, fuzzSettings(400));
  });

  it("prefers letters in a shortest word", () => {
    const nfa = Nfa.fromRegex(re.union([re.literal("\0!"), re.concat([re.range("A", "z"), re.any()])]));
    expect(nfa.shortestWord()).toEqual([97, 97]);
  });

  it("samples members within the lengths, the same for one seed", () => {
    const requests = fc.record({ seed: fc.nat(), minLength: fc.nat(9), maxLength: fc.nat(9) });
    const property = fc.property(definitions, requests, (definition, options) => {
      const nfa = Nfa.from(definition);
      const lengths = lengthsOf(definition).filter(
        (length) => length >= options.minLength && length <= options.maxLength,
      );
      const samples = nfa.sample(5, options);
      const fits = samples.map((word) => lengths.includes(word.length) && naiveMember(definition, word));
      expect(fits).toEqual(lengths.length > 0 ? Array(5).fill(true) : []);
      expect(nfa.sample(5, options)).toEqual(samples);
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("samples every branch, and stops at its limits", () => {
    const nfa = Nfa.fromRegex(re.union([re.range("x", "y"), re.literal("word")]));
    const samples = nfa.sample(60, { seed: 1 }).map((word) => String.fromCodePoint(...word));
    expect(new Set(samples)).toEqual(new Set(["x", "y", "word"]));
    expect(() => nfa.star().sample(1, { minLength: 2 ** 40, maxStates: 1000 })).toThrow(LimitError);
  });

  it("follows a path 30,000 states long", () => {
    const limits = { timeoutMs: Infinity };
    const nfa = Nfa.fromRegex(re.pow(re.any(), 30_000), limits);
    const words = [nfa.shortestWord(limits), nfa.longestWord(limits), ...nfa.sample(1, limits)];
    expect(words.map((word) => word?.length)).toEqual([30_000, 30_000, 30_000]);
  });
});
