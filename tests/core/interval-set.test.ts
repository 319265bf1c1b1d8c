import fc from "fast-check";
import { expect, it } from "vitest";
import { IntervalSet } from "../../src/core/interval-set.js";
import { fuzzSettings } from "../support/fuzz.js";

const MAX = 20;
const NUMBERS = Array.from({ length: MAX + 1 }, (_, number) => number);
const ranges = fc.array(fc.record({ start: fc.nat(MAX), end: fc.nat(MAX) }), { maxLength: 5 });
const holds = (list, number) => list.some(({ start, end }) => start <= number && number <= end);

it("agrees with plain lists of numbers on every operation", () => {
  const property = fc.property(ranges, ranges, (left, right) => {
    const [a, b] = [IntervalSet.fromRanges(left), IntervalSet.fromRanges(right)];
    const where = (test) => NUMBERS.filter((number) => test(holds(left, number), holds(right, number)));
    const expectSet = (set, test) => expect(set.bounds).toEqual(IntervalSet.of(...where(test)).bounds);
    expect([...a]).toEqual(where((x) => x));
    expect(NUMBERS.filter((number) => a.has(number))).toEqual([...a]);
    expect([a.size, a.min, a.max]).toEqual([[...a].length, [...a].at(0), [...a].at(-1)]);
    expectSet(a.union(b), (x, y) => x || y);
    expectSet(IntervalSet.unionAll([a, b, a]), (x, y) => x || y);
    expectSet(a.intersect(b), (x, y) => x && y);
    expectSet(a.subtract(b), (x, y) => x && !y);
    expectSet(a.symmetricDifference(b), (x, y) => x !== y);
    expectSet(a.complement(MAX), (x) => !x);
    expect(a.isSubsetOf(b)).toBe(where((x, y) => x && !y).length === 0);
    expect(a.overlaps(b)).toBe(where((x, y) => x && y).length > 0);
    expect(a.equals(b)).toBe(where((x, y) => x !== y).length === 0);
  });
  fc.assert(property, fuzzSettings(300));
});

it("joins ranges that touch, and takes a descending range for empty", () => {
  expect(IntervalSet.of(3, 1, 2, 7).ranges()).toEqual([
    { start: 1, end: 3 },
    { start: 7, end: 7 },
  ]);
  expect(IntervalSet.range(5, 4).isEmpty).toBe(true);
});
