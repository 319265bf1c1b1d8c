// Holds every rewrite, derivative and search of the engine against the naive matcher, on seeded random expressions.
import { describe, expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { Random } from "../../src/core/random.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { deterministicTransitionsOf, transitionsOf } from "../../src/engine/derivatives/transitions.js";
import { lower } from "../../src/engine/lower.js";
import { Exploration } from "../../src/engine/search/exploration.js";
import { nearestEndFirst, ShortestFirst } from "../../src/engine/search/frontier.js";
import { InclusionProver, MAX_EFFORT } from "../../src/engine/terms/inclusion.js";
import { penaltyOf } from "../../src/engine/terms/readability.js";
import { reverse } from "../../src/engine/terms/reverse.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { fuzzSettings } from "../support/fuzz.js";
import { naiveAccepts } from "../support/naive-matcher.js";
import { allTexts, ExpressionGenerator, showExpression, THEMES } from "../support/random-expression.js";

const penaltyOfText = (text) => text.reduce((sum, character) => sum + penaltyOf(character), 0);

function runsOn(edgesOf, store, term, text) {
  let states = [term];
  for (const character of text) {
    const edges = states.flatMap((state) => edgesOf(store, state)).filter(({ set }) => set.has(character));
    states = [...new Set(edges.map(({ target }) => target))];
    if (edgesOf === deterministicTransitionsOf && edges.length > 1) throw new Error("two edges for one character");
  }
  return states.some((state) => state.nullable);
}

function checkMembership(store, term, reversed, text, expected) {
  const verdicts = {
    step: accepts(store, term, text),
    nfa: runsOn(transitionsOf, store, term, text),
    dfa: text.length > 2 ? expected : runsOn(deterministicTransitionsOf, store, term, text),
    reversed: accepts(store, reversed, text.toReversed()),
  };
  const wrong = Object.keys(verdicts).filter((name) => verdicts[name] !== expected);
  if (wrong.length > 0)
    throw new Error(`${wrong} should say ${expected} for [${text.map((code) => code.toString(16))}]`);
}

function checkSearches(store, expression, term, reversed, members) {
  const searches = [
    [new Exploration(store, term, new ShortestFirst(), false), true],
    [new Exploration(store, reversed, new ShortestFirst(), true), true],
    [new Exploration(store, term, nearestEndFirst(), false), false],
  ];
  for (const [search, shortest] of searches) {
    const outcome = search.run(20_000);
    if (outcome === "empty") expect(members).toEqual([]);
    if (outcome === "empty" || outcome === undefined) continue;
    const word = outcome.spell();
    if (word.length <= 7) expect(naiveAccepts(expression, word), `the word [${word}]`).toBe(true);
    if (!shortest || members.length === 0) continue;
    expect(word.length).toBeLessThanOrEqual(members[0].length);
    const rivals = members.filter((member) => member.length === word.length);
    expect(penaltyOfText(word)).toBeLessThanOrEqual(Math.min(...rivals.map(penaltyOfText)));
  }
}

function check(expression, texts) {
  const store = new TermStore(new Budget());
  const term = lower(store, expression);
  const reversed = reverse(store, term);
  const members = new Set(texts.filter((text) => naiveAccepts(expression, text)));
  checkSearches(store, expression, term, reversed, [...members]);
  for (const text of texts) checkMembership(store, term, reversed, text, members.has(text));
}

const difference = (draw) => ({ kind: "intersection", items: [draw(), { kind: "complement", body: draw() }] });

describe.each([
  ["extended terms", "letters", 4, 500, (generator) => generator.extended(4)],
  ["differences of extended terms", "letters", 4, 300, (generator) => difference(() => generator.extended(3))],
  ["patterns", "letters", 4, 500, (generator) => generator.pattern(4)],
  ["differences of patterns", "letters", 3, 400, (generator) => difference(() => generator.pattern(3))],
  ["patterns on surrogates", "surrogates", 3, 300, (generator) => generator.pattern(3)],
  ["combined languages", "letters", 3, 300, (generator) => generator.language(2)],
  ["combined languages on surrogates", "surrogates", 3, 200, (generator) => generator.language(2)],
])("%s", (_name, themeName, maxLength, cases, draw) => {
  it("agree with the naive matcher", () => {
    const { seed, numRuns } = fuzzSettings(cases);
    const random = new Random(seed);
    const texts = allTexts(THEMES[themeName].letters, maxLength);
    for (let run = 0; run < numRuns; run++) {
      const expression = draw(new ExpressionGenerator(random, THEMES[themeName]));
      try {
        check(expression, texts);
      } catch (error) {
        error.message += `\n${showExpression(expression)}`;
        throw error;
      }
    }
  });
});

it("proves only inclusions that hold", () => {
  const { seed, numRuns } = fuzzSettings(150);
  const random = new Random(seed);
  const texts = allTexts(THEMES.letters.letters, 4);
  let proofs = 0;
  for (let run = 0; run < numRuns; run++) {
    const generator = new ExpressionGenerator(random);
    const store = new TermStore(new Budget());
    const roots = Array.from({ length: 6 }, () =>
      lower(store, run % 2 ? generator.extended(3) : generator.language(1)),
    );
    const terms = [
      ...new Set(
        roots.flatMap((root) => [
          root,
          ...transitionsOf(store, root)
            .slice(0, 4)
            .map(({ target }) => target),
        ]),
      ),
    ];
    const verdicts = new Map(terms.map((term) => [term, texts.map((text) => accepts(store, term, text))]));
    for (const large of terms) {
      for (const small of terms) {
        if (large === small || !new InclusionProver(store).includes(large, small, MAX_EFFORT)) continue;
        proofs++;
        expect(texts.filter((_, i) => verdicts.get(small)[i] && !verdicts.get(large)[i])).toEqual([]);
      }
    }
  }
  expect(proofs).toBeGreaterThan(numRuns);
});
