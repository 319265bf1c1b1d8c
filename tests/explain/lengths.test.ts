import fc from "fast-check";
import { expect, test } from "vitest";
import { Lengths } from "../../src/explain/lengths.js";
import { fromJs } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";

test("the nearest lengths are those of the strings", () => {
  const lengths = fc.array(fc.nat(30), { minLength: 1, maxLength: 6 });
  const ofLengths = (list: number[]) => fromJs(list.map((length) => `a{${length}}`).join("|"), { whole: true });
  fc.assert(
    fc.property(lengths, lengths, fc.nat(31), (kept, dropped, pivot) => {
      const left = kept.filter((length) => !dropped.includes(length)).sort((a, b) => a - b);
      const subject = new Lengths(ofLengths(kept).minus(ofLengths(dropped)), {});
      expect(subject.shortest(pivot)).toBe(left.find((length) => length >= pivot));
      expect(subject.longest(pivot)).toBe(left.findLast((length) => length <= pivot));
      expect(subject.longest()).toBe(left.at(-1));
    }),
    fuzzSettings(150),
  );
});

test.each([
  [/^a*$/, Infinity],
  [/^(?!a{38})a*$/, 37],
  [/^(?![\s\S]{7})/, 6],
  [/^\ud83d\ude00$/, 1],
])("the longest string of %s has length %d", (pattern, length) => {
  expect(new Lengths(fromJs(pattern), {}).longest()).toBe(length);
});

test("a length too great to measure is refused", () => {
  expect(() => new Lengths(fromJs(/^a{4294967295}$/), {}).shortest()).toThrow("measured only below");
});
