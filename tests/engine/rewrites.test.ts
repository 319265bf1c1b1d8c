// The places where engines of this kind are known to go wrong, and the laws that keep this one fast.
import { expect, it } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { findWord } from "../../src/engine/search/search.js";
import { TermStore } from "../../src/engine/terms/store.js";

const store = new TermStore(new Budget({ timeoutMs: Infinity, maxStates: Infinity }));
const a = store.range(0x61, 0x61);
const lengthsOf = (term) =>
  Array.from({ length: 14 }, (_, n) => n).filter((n) => accepts(store, term, Array(n).fill(0x61)));
const minus = (left, right) => store.intersection([left, store.complement(right)]);

it("leaves the gap between two loops", () => {
  expect(lengthsOf(store.union([store.loop(a, 2, 2), store.loop(a, 5, 5)]))).toEqual([2, 5]);
});

it("takes a loop from 3 to 1 for empty, whatever its body", () => {
  expect([a, store.all, store.epsilon].map((body) => store.loop(body, 3, 1).kind)).toEqual(["none", "none", "none"]);
});

it("takes no rounds of the empty language for the empty string", () => {
  expect([0, 1].map((min) => store.loop(store.none, min, 2).kind)).toEqual(["epsilon", "none"]);
});

it("takes the empty string out of an optional star", () => {
  expect(findWord(store, minus(store.loop(store.loop(a, 0, Infinity), 0, 1), store.epsilon))).toEqual([0x61]);
});

it("gives nested loops, neighbouring loops and their differences exactly the counts that they have", () => {
  const counts = [0, 1, 2, 3].flatMap((min) =>
    [1, 2, 3, 5, Infinity].filter((max) => max >= min).map((max) => [min, max]),
  );
  const all = lengthsOf(store.all);
  for (const [p, q] of counts) {
    for (const [r, s] of counts) {
      const [inner, outer] = [store.loop(a, p, q), store.loop(a, r, s)];
      const fitsRounds = (n) =>
        all.some((rounds) => r <= rounds && rounds <= s && rounds * p <= n && n <= (rounds && rounds * q));
      expect(lengthsOf(store.loop(inner, r, s))).toEqual(all.filter(fitsRounds));
      expect(lengthsOf(store.concat(inner, outer))).toEqual(all.filter((n) => p + r <= n && n <= q + s));
      expect(lengthsOf(minus(inner, outer))).toEqual(all.filter((n) => p <= n && n <= q && (n < r || n > s)));
    }
  }
});

it("refuses a count that a number cannot hold exactly", () => {
  expect(() => store.loop(a, 2 ** 53, 2 ** 53)).toThrow(expect.objectContaining({ limit: "repeatCount" }));
});

it("does not multiply out an intersection of many unions", () => {
  const small = new TermStore(new Budget({ maxStates: 200_000 }));
  const notOfLength = (n) => small.union([small.loop(small.any, 0, n - 1), small.loop(small.any, n + 1, Infinity)]);
  const term = small.intersection(Array.from({ length: 30 }, (_, n) => notOfLength(n)));
  expect(findWord(small, term)).toHaveLength(30);
});
