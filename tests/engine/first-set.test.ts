import { expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { Random } from "../../src/core/random.js";
import { readJs } from "../../src/dialects/js/read.js";
import { lower } from "../../src/engine/lower.js";
import { isEmpty } from "../../src/engine/search/search.js";
import { haveDisjointFirstSets } from "../../src/engine/terms/first-set.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { fuzzSettings } from "../support/fuzz.js";
import { ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

it.each([
  [/^a?b/, /^[cd]+/, true],
  [/^(?:a|\bé)*$/, /^[b-z]/u, true],
  [/^a?b/, /^b/, false],
  [/^a*$/, /^b*$/, false],
  [/^\ud83d/, /^😀/u, false],
  [/a/, /b/, false],
])("%s and %s start differently: %s", (left, right, expected) => {
  const store = new TermStore(new Budget());
  const [a, b] = [left, right].map(({ source, flags }) => lower(store, readJs(source, flags, false)));
  expect(haveDisjointFirstSets(a, b)).toBe(expected);
});

it.each(Object.keys(THEMES))("parts only languages that share no string, over %s", (name) => {
  const { seed, numRuns } = fuzzSettings(150);
  const random = new Random(seed);
  let parted = 0;
  for (let run = 0; run < numRuns; run++) {
    const generator = new ExpressionGenerator(random, THEMES[name]);
    const store = new TermStore(new Budget());
    const anchored = () => ({ ...generator.pattern(2), anchoredStart: true });
    const expressions = [generator.language(1), generator.language(1), anchored(), anchored(), anchored()];
    const terms = expressions.map((expression) => lower(store, expression));
    for (const [i, a] of terms.entries()) {
      for (const [j, b] of terms.entries()) {
        if (i > j || a === store.none || b === store.none || !haveDisjointFirstSets(a, b)) continue;
        parted++;
        const label = [i, j].map((index) => showExpression(expressions[index])).join(" and ");
        expect(isEmpty(store, store.intersection([a, b])), label).toBe(true);
      }
    }
  }
  expect(parted).toBeGreaterThan(numRuns / 5);
});
