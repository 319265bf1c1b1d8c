import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Dfa, Nfa } from "../../src/automata/index.js";
import { ArgumentError, LimitError } from "../../src/core/errors.js";
import { CharRange, ReBuilder, SmtString } from "../../src/smt/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { definitions, naiveMember, naiveRun, verdicts, WORDS } from "../support/random-automata.js";
import { recipes, wordsOf, wordsWhere } from "../support/smt-terms.js";

const languageOf = (automaton: Nfa | Dfa) => verdicts((word) => automaton.accepts(word));

describe("Nfa", () => {
  const nfa = Nfa.from({
    states: 4,
    accepting: [2],
    transitions: [
      { from: 0, to: 1, on: new CharRange("0", "4") },
      { from: 0, to: 1, on: "56😀" },
      { from: 0, to: 3 },
      { from: 1, to: 2 },
    ],
  });

  it("shows its parts, with parallel transitions as one", () => {
    expect([nfa.stateCount, nfa.initial, nfa.acceptingStates(), nfa.isAccepting(1)]).toEqual([4, 0, [2], false]);
    expect(nfa.alphabet()).toEqual([{ start: 0, end: 0x2ffff }]);
    expect(nfa.transitions(0).map(({ to, on }) => [to, on?.map(({ start, end }) => [start, end]).join()])).toEqual([
      [3, undefined],
      [1, "48,54,128512,128512"],
    ]);
    expect([nfa.epsilonClosure([1, 0]), nfa.step([0], "5"), nfa.step([1], "5")]).toEqual([[0, 1, 2, 3], [1, 2], []]);
    expect(nfa.trim().stateCount).toBe(3);
    expect([nfa.isDeterministic(), nfa.removeEpsilons().isDeterministic()]).toEqual([false, true]);
  });

  it("runs on JavaScript strings and on SmtStrings", () => {
    const words = ["😀", SmtString.from("😀"), SmtString.from([0xd83d, 0xde00]), "\u{10ffff}"];
    expect(words.map((word) => nfa.accepts(word))).toEqual([true, true, false, false]);
  });

  it("names a state or a character that does not exist", () => {
    const base = { states: 2, accepting: [], transitions: [] };
    const uses = [
      () => Nfa.from({ ...base, initial: 9 }),
      () => Nfa.from({ ...base, accepting: [9] }),
      () => Nfa.from({ ...base, transitions: [{ from: 0, to: 9 }] }),
      () => nfa.transitions(9),
      () => nfa.isAccepting(9),
      () => nfa.epsilonClosure([9]),
      () => nfa.determinize().step(9, "a"),
    ];
    for (const use of uses) expect(use).toThrow(/there is no state 9/);
    expect(() => Nfa.from({ ...base, alphabet: "a", transitions: [{ from: 0, to: 1, on: "ab" }] })).toThrow("\\u{62}");
    expect(() => nfa.accepts([0x110000])).toThrow("0x110000");
    expect(() => nfa.union({} as never)).toThrow(ArgumentError);
    expect(() => Nfa.from(undefined as never)).toThrow(ArgumentError);
    expect(() => Nfa.from({ ...base, states: 2 ** 40, transitions: [{ from: 0, to: 2 ** 39 }] })).toThrow(LimitError);
  });

  it("keeps its language through every change of form", () => {
    const property = fc.property(definitions, (definition) => {
      const own = Nfa.from(definition);
      const expected = verdicts((word) => naiveMember(definition, word));
      expect(verdicts((word) => `${own.run(word)}` === `${naiveRun(definition, word)}`)).not.toContain("0");
      const copy = Nfa.from({ ...definition, transitions: own.transitions() });
      const [direct, dfa] = [own.removeEpsilons(), own.determinize()];
      for (const form of [copy, own.trim(), direct, dfa, dfa.minimize()]) expect(languageOf(form)).toBe(expected);
      expect(direct.transitions().filter(({ on }) => !on)).toEqual([]);
      expect(Nfa.from(dfa).isDeterministic()).toBe(true);
    });
    fc.assert(property, fuzzSettings(150));
  });

  it("has the operations of languages, as Dfa has", () => {
    const property = fc.property(definitions, definitions, (first, second) => {
      const [inLeft, inRight] = [first, second].map((definition) => {
        const members = new Set(WORDS.filter((word) => naiveMember(definition, word)).map(String));
        return (word: number[]) => members.has(`${word}`);
      });
      const [left, right] = [Nfa.from(first), Nfa.from(second)];
      for (const [own, other] of [
        [left, right],
        [left.determinize(), right],
        [left.determinize(), right.determinize()],
      ]) {
        expect(languageOf(own.union(other))).toBe(verdicts((word) => inLeft(word) || inRight(word)));
        expect(languageOf(own.intersect(other))).toBe(verdicts((word) => inLeft(word) && inRight(word)));
        expect(languageOf(own.subtract(other))).toBe(verdicts((word) => inLeft(word) && !inRight(word)));
        expect(languageOf(own.complement())).toBe(verdicts((word) => !inLeft(word)));
        expect(languageOf(own.reverse())).toBe(verdicts((word) => inLeft(word.toReversed())));
      }
      const splits = (word, head, tail) =>
        [...word, 0].some((_, at) => head(word.slice(0, at)) && tail(word.slice(at)));
      const inStar = (word) => word.length === 0 || splits(word, (head) => head.length > 0 && inLeft(head), inStar);
      expect(languageOf(left.concat(right))).toBe(verdicts((word) => splits(word, inLeft, inRight)));
      expect(languageOf(left.star())).toBe(verdicts(inStar));
    });
    fc.assert(property, fuzzSettings(60));
  });

  it("agrees with the naive matcher when made from a Regex, as do the DFA and the minimal DFA", () => {
    const property = fc.property(recipes, ({ build, meaning }) => {
      const term = build(new ReBuilder({ simplify: false }));
      const own = Nfa.fromRegex(term);
      const expected = wordsOf(meaning);
      for (const automaton of [own, own.determinize(), Dfa.fromRegex(term)]) {
        expect(wordsWhere((word) => automaton.accepts(word))).toBe(expected);
      }
      expect(own.determinize().minimize().transitions()).toEqual(Dfa.fromRegex(term).transitions());
    });
    fc.assert(property, fuzzSettings(150));
  });

  it("stops determinising at its limits, and stays usable", () => {
    const re = new ReBuilder();
    const late = Nfa.fromRegex(re.concat([re.all(), re.literal("a"), re.pow(re.any(), 9)]));
    expect(() => late.determinize({ maxStates: 500 })).toThrow(LimitError);
    expect([late.stateCount, late.determinize().minimize().stateCount]).toEqual([11, 1024]);
  });
});
