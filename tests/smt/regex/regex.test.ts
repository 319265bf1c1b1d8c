import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError } from "../../../src/core/errors.js";
import { ReBuilder, type Regex, SmtString } from "../../../src/smt/index.js";
import { expressionOfRegex } from "../../../src/smt/regex/expression.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { naiveAccepts } from "../../support/naive-matcher.js";
import { LETTERS, recipes, WORDS, wordsOf, wordsWhere } from "../../support/smt-terms.js";

const builders = fc.boolean().map((simplify) => new ReBuilder({ simplify }));

describe.each([true, false])("Regex with simplify: %s", (simplify) => {
  const re = new ReBuilder({ simplify });
  const a = re.literal("a");

  it("gets the edge cases of loops right", () => {
    const crossed = [re.loop(re.star(a), 3, 1), re.loop(re.epsilon(), 3, 1)];
    expect(crossed.map((term) => [term.isEmpty(), term.nullable]).join()).toBe("true,false,true,false");
    expect(re.loop(re.none(), 0, 2).isEpsilon()).toBe(true);
    const withoutEpsilon = re.diff(re.opt(re.star(a)), re.epsilon());
    expect([withoutEpsilon.nullable, withoutEpsilon.accepts(""), withoutEpsilon.accepts("a")]).toEqual([
      false,
      false,
      true,
    ]);
    expect([re.loop(a, 0, 2).prefix(), re.loop(a, 0, 2).suffix()]).toEqual([SmtString.EMPTY, SmtString.EMPTY]);
    expect(re.star(re.any()).isUniversal()).toBe(true);
  });

  it("describes its structure", () => {
    const both = re.inter([re.plus(re.range("0", "9")), re.star(re.literal("xy"))]);
    const terms = [re.star(a), both, re.diff(both, a), re.opt(re.comp(both))];
    expect(terms.map((term) => term.isSimple)).toEqual([true, false, false, false]);
    expect(terms.map((term) => term.containsComplement)).toEqual([false, false, true, true]);
    expect([`${terms[2].alphabet()}`, re.plus(re.any()).alphabet().isFull]).toEqual(["{[0-9], [a], [x-y]}", true]);
    expect(both.subexpressions().map(({ op }) => op.kind)).toEqual(["range", "plus", "literal", "star", "inter"]);
  });

  it("sees through complements for prefixes, first characters and the constant word", () => {
    const term = re.diff(re.union(["band", "bend", "send"].map((word) => re.literal(word))), re.literal("send"));
    expect([term.prefix(), term.suffix(), term.firstCharacters()].join()).toBe("b,nd,{[b]}");
    expect([term, re.diff(term, re.literal("band"))].map((each) => each.constantWord()?.toText())).toEqual([
      undefined,
      "bend",
    ]);
  });

  it("is an alphabet exactly where each word is one character", () => {
    const digit = re.range("0", "9");
    const alphabets = [re.union([a, digit, re.literal("b")]), re.inter([re.star(digit), re.any()]), re.none()];
    expect(alphabets.map((term) => `${term.asAlphabet()}`)).toEqual(["{[0-9], [a-b]}", "{[0-9]}", "{}"]);
    expect(re.any().asAlphabet().isFull).toBe(true);
    const others = [re.opt(a), re.plus(digit), re.union([a, re.literal("bc")]), re.epsilon()];
    expect(others.filter((term) => term.asAlphabet() !== undefined)).toEqual([]);
  });

  it("keeps adjacent surrogates apart", () => {
    const [pair, one] = [SmtString.from([0xd83d, 0xde00]), SmtString.from("😀")];
    expect([re.literal(pair).accepts(pair), re.literal(pair).accepts(one), re.any().accepts(pair)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([re.literal(pair).example(), ...re.literal(pair).sample(1)]).toEqual([pair, pair]);
  });
});

describe("Regex", () => {
  it("accepts, differentiates and reverses as the naive matcher says", () => {
    const property = fc.property(recipes, builders, fc.constantFrom(...WORDS), ({ build, meaning }, re, start) => {
      const term = build(re);
      const words = wordsOf(meaning);
      expect(term.nullable).toBe(naiveAccepts(meaning, []));
      expect(wordsWhere((word) => term.accepts(word))).toBe(words);
      expect(wordsWhere((word) => term.derivative(word).nullable)).toBe(words);
      expect(wordsOf(expressionOfRegex(term.derivative(start)))).toBe(
        wordsWhere((word) => naiveAccepts(meaning, [...start, ...word])),
      );
      expect(wordsOf(expressionOfRegex(term.reverse()))).toBe(wordsOf({ kind: "reverse", body: meaning }));
    });
    fc.assert(property, fuzzSettings(120));
  });

  it("reads a long literal in one step of a derivative", () => {
    const re = new ReBuilder();
    const term = re.concat([re.literal("ab".repeat(50_000)), re.all()]);
    expect(`${term.derivative("ab".repeat(49_999), { maxStates: 10 })}`).toBe('(re.++ (str.to_re "ab") re.all)');
  });

  it("has finitely many derivatives", () => {
    const re = new ReBuilder();
    const seen = new Set([re.concat([re.all(), re.star(re.literal("aa")), re.literal("ab"), re.any()])]);
    for (const term of seen) if (seen.size < 50) for (const code of LETTERS) seen.add(term.derivative(code));
    expect(seen.size).toBeLessThan(50);
  });

  it("decides, with shortest witnesses", () => {
    const property = fc.property(recipes, recipes, builders, (first, second, re) => {
      const [left, right] = [first.build(re), second.build(re)];
      const [inLeft, inRight] = [first, second].map(
        ({ meaning }) =>
          (word) =>
            naiveAccepts(meaning, word),
      );
      const questions = [
        [left.isEmpty(), left.example(), inLeft],
        [left.isUniversal(), left.counterexample(), (word) => !inLeft(word)],
        [left.isSubsetOf(right), left.exampleNotIn(right), (word) => inLeft(word) && !inRight(word)],
        [left.isEquivalentTo(right), left.distinguishingWord(right), (word) => inLeft(word) !== inRight(word)],
      ] as const;
      for (const [holds, witness, refutes] of questions) {
        expect(holds).toBe(witness === undefined);
        expect(witness?.length ?? Infinity).toBeLessThanOrEqual(WORDS.find(refutes)?.length ?? Infinity);
        if (witness) expect(refutes(witness.toCodePoints())).toBe(true);
      }
    });
    fc.assert(property, fuzzSettings(150));
  });

  it("finds the longest required prefix and suffix, and exactly the first characters", () => {
    const property = fc.property(recipes, builders, ({ build }, re) => {
      const term = build(re);
      const startsWith = (whole: Regex, start) => whole.isSubsetOf(re.concat([re.literal(start), re.all()]));
      for (const [whole, prefix] of [
        [term, term.prefix()],
        [term.reverse(), term.suffix()?.reverse()],
      ] as const) {
        expect(prefix === undefined).toBe(term.isEmpty());
        if (prefix === undefined) continue;
        expect(startsWith(whole, prefix)).toBe(true);
        expect(LETTERS.filter((code) => startsWith(whole, prefix.concat([code])))).toEqual([]);
      }
      const first = term.firstCharacters();
      for (const code of LETTERS) expect(first.find(code) === undefined).toBe(term.derivative(code).isEmpty());
      for (const { start, end } of first)
        expect(term.derivative(start).isEquivalentTo(term.derivative(end))).toBe(true);
      const example = term.example();
      expect(term.constantWord()).toEqual(example && term.isSubsetOf(re.literal(example)) ? example : undefined);
    });
    fc.assert(property, fuzzSettings(120));
  });

  it("samples members and non-members, the same for one seed", () => {
    const property = fc.property(recipes, builders, fc.nat(), ({ build, meaning }, re, seed) => {
      const term = build(re);
      const options = { seed, minLength: 1, maxLength: 3 };
      for (const [method, isMember] of [
        ["sample", true],
        ["sampleNonMembers", false],
      ] as const) {
        const fits = (word) => word.length >= 1 && word.length <= 3 && naiveAccepts(meaning, word) === isMember;
        const samples = term[method](4, options);
        expect(samples.map((word) => fits(word.toCodePoints()))).toEqual(WORDS.some(fits) ? Array(4).fill(true) : []);
        expect(term[method](4, options)).toEqual(samples);
      }
    });
    fc.assert(property, fuzzSettings(80));
    const samples = new ReBuilder().all().sample(9, { alphabet: "xy", unique: true, maxLength: 2 });
    expect(samples.map(String).sort()).toEqual(["", "x", "xx", "xy", "y", "yx", "yy"]);
  });

  it("stops at its limits, and answers afterwards", () => {
    const re = new ReBuilder();
    const term = re.inter([re.plus(re.pow(re.any(), 31)), re.plus(re.pow(re.any(), 37))]);
    expect(() => term.example({ maxStates: 50 })).toThrow(LimitError);
    expect(() => term.derivative("a".repeat(500), { maxStates: 50 })).toThrow(LimitError);
    expect(term.example()?.length).toBe(31 * 37);
  });
});
