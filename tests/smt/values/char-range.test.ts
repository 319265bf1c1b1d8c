import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError } from "../../../src/core/errors.js";
import { CharRange, SmtChar } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";

const { EMPTY, ALL, singleton } = CharRange;
const digits = new CharRange("0", "9");
const backwards = new CharRange("9", "0");
const codes = (...ranges: CharRange[]) => ranges.flatMap((range) => [...range].map(({ code }) => code));

describe("CharRange", () => {
  it("counts its characters", () => {
    const ranges = [digits, backwards, singleton("x"), EMPTY, ALL];
    expect(ranges.map((range) => range.size)).toEqual([10, 0, 1, 0, 0x30000]);
    expect(ranges.map((range) => range.isEmpty)).toEqual([false, true, false, true, false]);
    expect(ranges.map((range) => range.isFull)).toEqual([false, false, false, false, true]);
    expect(ranges.map((range) => range.asSingleton()?.code)).toEqual([undefined, undefined, 120, undefined, undefined]);
    expect(ranges.map((range) => range.choose()?.code)).toEqual([48, undefined, 120, undefined, 0]);
  });

  it("keeps its bounds even when it is empty", () => {
    expect([backwards.start.code, backwards.end.code, `${digits}`, `${singleton(0)}`]).toEqual([
      57,
      48,
      "[0-9]",
      "[\\u{0}]",
    ]);
  });

  it("iterates up to the last character", () => {
    expect(codes(new CharRange(0x2fffe, SmtChar.MAX), backwards)).toEqual([0x2fffe, 0x2ffff]);
  });

  it("is ordered by start, then by end", () => {
    const ranges = [new CharRange(2, 3), new CharRange(1, 9), new CharRange(1, 4)];
    expect(ranges.toSorted((left, right) => left.compare(right))).toEqual(ranges.toReversed());
    expect([digits.equals(new CharRange(48, 57)), backwards.equals(EMPTY)]).toEqual([true, false]);
  });

  it("complements within the SMT-LIB characters", () => {
    expect(digits.complement().join()).toBe("[\\u{0}-/],[:-\\u{2FFFF}]");
    expect([EMPTY, backwards, ALL].map((range) => range.complement().join())).toEqual([`${ALL}`, `${ALL}`, ""]);
  });

  it("has the operations of the set of its characters", () => {
    const range = fc.tuple(fc.nat(8), fc.nat(8)).map(([start, end]) => new CharRange(start, end));
    const property = fc.property(range, range, (left, right) => {
      expect(codes(left.intersect(right))).toEqual(codes(left).filter((code) => right.contains(code)));
      expect(codes(...left.subtract(right))).toEqual(codes(left).filter((code) => !codes(right).includes(code)));
      expect(left.subtract(right).filter((part) => part.isEmpty)).toEqual([]);
      expect(left.covers(right)).toBe(codes(right).every((code) => codes(left).includes(code)));
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("refuses bad arguments", () => {
    expect(() => new CharRange(0, 0x30000)).toThrow("0x30000");
    expect(() => digits.covers("5" as never)).toThrow(ArgumentError);
  });
});
