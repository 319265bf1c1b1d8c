import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError } from "../../../src/core/errors.js";
import { Alphabet, CharRange, SmtChar } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";

const POINTS = [0, 1, 2, 3, 4, 5, 0x2fffe, 0x2ffff];
const point = fc.constantFrom(...POINTS);
const alphabets = fc.array(fc.record({ start: point, end: point }), { maxLength: 4 }).map(Alphabet.from);

describe("Alphabet", () => {
  it("merges the characters and ranges that it is made of", () => {
    const alphabet = Alphabet.from([new CharRange("d", "f"), "_", SmtChar.from("g"), { start: "a", end: 99 }]);
    expect([`${alphabet}`, alphabet.size, [...alphabet].join("")]).toEqual(["{[_], [a-g]}", 8, "_abcdefg"]);
    expect(["ba", 97, SmtChar.MIN, CharRange.EMPTY].map((value) => Alphabet.from(value).size)).toEqual([2, 1, 1, 0]);
    expect([Alphabet.from(CharRange.ALL).isFull, alphabet.isFull, Alphabet.EMPTY.isEmpty]).toEqual([true, false, true]);
    expect([...Alphabet.ALL].at(-1)).toEqual(SmtChar.MAX);
  });

  it("obeys the laws of sets", () => {
    const property = fc.property(alphabets, alphabets, alphabets, (a, b, c) => {
      for (const code of POINTS) {
        const [inA, inB] = [a.contains(code), b.contains(code)];
        const results = [a.union(b), a.intersect(b), a.subtract(b), a.symmetricDifference(b), a.complement()];
        expect(results.map((set) => set.contains(code))).toEqual([
          inA || inB,
          inA && inB,
          inA && !inB,
          inA !== inB,
          !inA,
        ]);
      }
      expect(`${a.union(b).complement()}`).toBe(`${a.complement().intersect(b.complement())}`);
      expect(`${a.intersect(b.union(c))}`).toBe(`${a.intersect(b).union(a.intersect(c))}`);
      expect([a.isSubsetOf(b), a.overlaps(b)]).toEqual([a.union(b).equals(b), !a.intersect(b).isEmpty]);
      expect(`${Alphabet.from(a.ranges().reverse())}`).toBe(`${a}`);
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("refuses what is no set of characters", () => {
    expect(() => Alphabet.from([1, 0x30000])).toThrow("0x30000");
    expect(() => Alphabet.from(null as never)).toThrow(ArgumentError);
  });
});
