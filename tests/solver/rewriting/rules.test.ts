import fc from "fast-check";
import { expect, test } from "vitest";
import { SmtString } from "../../../src/smt/values/smt-string.js";
import { RULES } from "../../../src/solver/rewriting/rules.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { wordsOver } from "../procedures/random-scripts.mjs";
import { RandomTerms } from "./random-terms.js";

/** The functions that only rules compute, from their definitions. */
const DEFINITIONS = {
  and: (...values) => values.every(Boolean),
  or: (...values) => values.some(Boolean),
  ite: (condition, ifTrue, ifFalse) => (condition ? ifTrue : ifFalse),
  "<=": (value) => value <= 0n,
  code: (text, at) => (at >= 0n && at < text.length ? BigInt(text.codeAt(Number(at))) : undefined),
};

test.each(RULES.map((rule) => [rule.name, rule]))("%s keeps the value", (_, rule) => {
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const terms = new RandomTerms(seed);
    const { make } = terms;
    let fits = 0;
    for (let tries = 0; fits < 8 && tries < 100_000; tries++) {
      const operator = terms.pick(rule.operators);
      const operands = terms.operandsFor(operator, 2);
      // The rewriter settles a comparison of a number before any other rule sees it.
      if (operator === "<=" && operands[0].isLiteral && rule.name !== "comparison-bounds") continue;
      const result =
        operands.every((each) => each.isLiteral) && !(operator in DEFINITIONS)
          ? undefined
          : rule.apply(make, operands, operator);
      if (result === undefined) continue;
      fits++;
      for (let round = 0; round < 8; round++) {
        const evaluate = terms.randomEvaluation();
        const literals = operands.map(evaluate);
        // A division by zero has no value.
        if (!literals.every((each) => each.isLiteral)) continue;
        const expected =
          operator in DEFINITIONS
            ? DEFINITIONS[operator](...literals.map(({ value }) => value))
            : make.apply(operator, literals).value;
        if (expected !== undefined)
          expect(evaluate(result) === make.literal(expected), `seed ${seed}: ${rule.law}`).toBe(true);
      }
    }
    expect(fits).toBe(8);
  });
  fc.assert(property, fuzzSettings(2));
});

test("a value, or a length, is within the bounds of its term", () => {
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const terms = new RandomTerms(seed);
    const evaluate = terms.randomEvaluation();
    for (let tries = 0; tries < 50; tries++) {
      const term = terms.term(terms.pick("IS"), 3);
      const { value } = evaluate(term);
      const size = value instanceof SmtString ? value.length : value;
      expect(size < term.min || size > term.max).toBe(false);
    }
  });
  fc.assert(property, fuzzSettings(40));
});

test("contains-replacement holds of all short words", () => {
  const { make, variables } = new RandomTerms(0);
  const rule = RULES.find(({ name }) => name === "contains-replacement");
  const [words, texts] = [wordsOver("abc", 13), wordsOver("abc", 364)];
  const literal = (word) => make.literal(SmtString.from(word));
  let fits = 0;
  for (const [u, v, w] of words.flatMap((u) => words.flatMap((v) => words.map((w) => [u, v, w])))) {
    const replaced = make.apply("str.replace_all", [variables.S[0], literal(u), literal(v)]);
    if (rule.apply(make, [replaced, literal(w)], "str.contains") === undefined) continue;
    fits++;
    expect(texts.filter((text) => text.replaceAll(u, v).includes(w) !== text.includes(w))).toEqual([]);
  }
  // Six words cannot overlap each w like a or aa, and four each w like ab. Another rule takes u = v.
  expect(fits).toBe(6 * (6 * 5) + 6 * (4 * 3));
});
