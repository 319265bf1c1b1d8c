import { expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { Random } from "../../src/core/random.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { Exploration } from "../../src/engine/search/exploration.js";
import { ShortestFirst } from "../../src/engine/search/frontier.js";
import { findOverflow } from "../../src/engine/search/overflow.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { fuzzSettings } from "../support/fuzz.js";

/** Two terms of one form, of which the first has some higher upper counts. */
function drawPair(store, random, depth) {
  const roll = depth === 0 ? 0 : random.below(7);
  if (roll === 0) {
    const letter = 0x61 + random.below(3);
    return Array(2).fill(store.range(letter, letter + random.below(2)));
  }
  const [first, second] = [drawPair(store, random, depth - 1), drawPair(store, random, depth - 1)];
  if (roll < 3) return first.map((head, side) => store.concat(head, second[side]));
  if (roll < 4) return first.map((member, side) => store.union([member, second[side]]));
  const [min, max] = [random.below(3), 2 + random.below(3)];
  return [store.loop(first[0], min, max + [0, 1, Infinity][random.below(3)]), store.loop(first[1], min, max)];
}

it("finds only words as short as the search does", () => {
  const { seed, numRuns } = fuzzSettings(600);
  const random = new Random(seed);
  let found = 0;
  for (let run = 0; run < numRuns; run++) {
    const store = new TermStore(new Budget());
    const [loose, tight] = drawPair(store, random, 3);
    const difference = store.intersection([loose, store.complement(tight)]);
    const word = findOverflow(store, difference, 2)?.spell();
    const searched = word && new Exploration(store, difference, new ShortestFirst(), false).run(50_000);
    if (searched === undefined) continue;
    found++;
    expect([accepts(store, loose, word), accepts(store, tight, word), word.length]).toEqual([
      true,
      false,
      searched.length,
    ]);
  }
  expect(found).toBeGreaterThan(numRuns / 10);
});

it("matches a word with more states than the budget has", () => {
  const store = new TermStore(new Budget({ maxStates: 80_000 }));
  const term = store.loop(store.literal([0x61, 0x62]), 0, 50_000);
  const word = Array.from({ length: 100_000 }, (_, at) => 0x61 + (at % 2));
  expect([accepts(store, term, word), accepts(store, term, word.with(-1, 0x61))]).toEqual([true, false]);
});
