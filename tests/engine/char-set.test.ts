import fc from "fast-check";
import { expect, it } from "vitest";
import { ASTRAL, SURROGATES } from "../../src/core/characters.js";
import { IntervalSet } from "../../src/core/interval-set.js";
import { Budget } from "../../src/core/limits.js";
import { CharSetStore } from "../../src/engine/terms/char-set.js";
import { mostReadable, penaltyOf } from "../../src/engine/terms/readability.js";
import { fuzzSettings } from "../support/fuzz.js";

const bound = fc.oneof(
  fc.nat(140),
  fc.constantFrom(0, 31, 32, 63, 64, 95, 96, 126, 127, 128, 0xd7ff, 0xd800, 0xdfff, 0xffff, 0x10000, 0x10ffff),
);
const intervals = fc.array(fc.record({ start: bound, end: bound }), { maxLength: 4 }).map(IntervalSet.fromRanges);

it("picks the more readable of any two ASCII characters", () => {
  const sets = new CharSetStore({ budget: new Budget({ timeoutMs: Infinity }) }, 0x10ffff);
  const codes = Array.from({ length: 129 }, (_, code) => code);
  const pairs = codes.flatMap((first) => codes.slice(first).map((second) => IntervalSet.of(first, second)));
  expect(pairs.filter((pair) => sets.from(pair).representative !== mostReadable(pair))).toEqual([]);
});

it("operates on bits as IntervalSet does on ranges, and interns the results", () => {
  const sets = new CharSetStore({ budget: new Budget({ timeoutMs: Infinity, maxStates: Infinity }) }, 0x10ffff);
  const property = fc.property(intervals, intervals, bound, (left, right, character) => {
    const [a, b] = [sets.from(left), sets.from(right)];
    expect(a.intervals.bounds).toEqual(left.bounds);
    expect(a.has(character)).toBe(left.has(character));
    for (const operation of ["union", "intersect", "subtract"]) {
      expect(sets[operation](a, b) === sets.from(left[operation](right))).toBe(true);
    }
    expect([sets.overlap(a, b), sets.isSubset(a, b)]).toEqual([left.overlaps(right), left.isSubsetOf(right)]);
    const { hasSurrogate, touchesPairs, coversPairs } = a.wide;
    const pairs = SURROGATES.union(ASTRAL);
    expect([hasSurrogate, touchesPairs, coversPairs]).toEqual([
      left.overlaps(SURROGATES),
      left.overlaps(pairs),
      pairs.isSubsetOf(left),
    ]);
    if (left.isEmpty) return;
    expect(left.has(a.representative)).toBe(true);
    expect([a.representative, a.penalty]).toEqual([mostReadable(left), penaltyOf(a.representative)]);
  });
  fc.assert(property, fuzzSettings(1000));
});
