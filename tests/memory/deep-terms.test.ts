import { describe, expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { findWord, isEmpty } from "../../src/engine/search/search.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { ReBuilder } from "../../src/smt/index.js";

describe("terms nested 100,000 deep", () => {
  const store = new TermStore(new Budget({ timeoutMs: Infinity, maxStates: Infinity }));
  const [a, b] = [store.range(0x61, 0x61), store.range(0x62, 0x62)];
  const minus = (left, right) => store.intersection([left, store.complement(right)]);
  const nest = (wrap) => Array.from({ length: 100_000 }).reduce(wrap, a);

  it("are searched through sequences and complements", () => {
    const term = nest((inner) => store.complement(store.concat(inner, b)));
    expect(isEmpty(store, minus(store.intersection([term, a]), store.epsilon))).toBe(false);
    expect(accepts(store, term, [0x61])).toBe(true);
  });

  it("are matched through sequences that lean left", () => {
    const term = nest((inner) => store.concat(inner, b));
    const word = findWord(store, minus(term, store.concat(store.all, a)));
    expect([word.length, word[0], word.at(-1)]).toEqual([100_001, 0x61, 0x62]);
  });
});

describe("a Regex nested 100,000 deep", () => {
  it.each([
    ["concatenations, simplified", true, (re, term, a) => re.concat([term, a]), 100_001],
    [
      "several operations, as written",
      false,
      (re, term, a, level) => [() => re.concat([a, term]), () => re.comp(term), () => re.union([term, a])][level % 3](),
      1,
    ],
  ])("of %s is built, printed, read and decided", (_, simplify, wrap, shortest) => {
    const re = new ReBuilder({ simplify });
    const limits = { timeoutMs: Infinity };
    const a = re.literal("a");
    let term = a;
    for (let level = 0; level < 100_000; level++) term = wrap(re, term, a, level);
    expect(term.example(limits)?.length).toBe(shortest);
    expect(re.parse(`${term}`, limits).id).toBe(term.id);
    expect(term.reverse().derivative("a", limits).nullable).toBe(shortest === 1);
  });
});
