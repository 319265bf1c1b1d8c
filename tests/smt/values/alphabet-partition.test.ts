import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError } from "../../../src/core/errors.js";
import { AlphabetPartition, AlphabetPartitionMap, CharRange } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";

const range = (bounds: string) => new CharRange(bounds[0], bounds[1]);

describe("AlphabetPartition", () => {
  const partition = new AlphabetPartition([range("df"), CharRange.EMPTY, range("ac")]);

  it("keeps touching ranges apart, and is not changed by insertion or removal", () => {
    expect(`${partition.insert(range("gg"))}`).toBe("{[a-c], [d-f], [g]}");
    expect([`${partition.remove(range("ac"))}`, partition.remove(range("ab")).size]).toEqual(["{[d-f]}", 2]);
    expect([`${partition}`, `${partition.toAlphabet()}`, partition.isEmpty]).toEqual([
      "{[a-c], [d-f]}",
      "{[a-f]}",
      false,
    ]);
  });

  it("looks up characters and ranges", () => {
    expect([partition.find("d"), partition.find("g")]).toEqual([range("df"), undefined]);
    expect([partition.has(range("df")), partition.has(range("de"))]).toEqual([true, false]);
    expect(["cd", "fz", "gz", "fa"].map((bounds) => partition.overlapping(range(bounds)).length)).toEqual([2, 1, 0, 0]);
  });

  it("names the ranges that overlap", () => {
    expect(() => partition.insert(range("fh"))).toThrow(new ArgumentError("the range [f-h] overlaps [d-f]"));
  });

  it("refuses what is no range or partition", () => {
    expect(() => new AlphabetPartition(["ab" as never])).toThrow(ArgumentError);
    expect(() => partition.refine(range("ab") as never)).toThrow(ArgumentError);
  });

  it("refines up to the last character", () => {
    const refined = partition.refine(new AlphabetPartition([new CharRange("f", 0x2ffff)]));
    expect(`${refined}`).toBe("{[a-c], [d-e], [f], [g-\\u{2FFFF}]}");
  });
});

describe("AlphabetPartitionMap", () => {
  it("stores a value for each range", () => {
    const map = new AlphabetPartitionMap<number>().insert(range("xz"), 2).insert(range("ac"), 1);
    expect([map.get(range("xz")), map.get(range("xy")), map.find("b")]).toEqual([2, undefined, [range("ac"), 1]]);
    expect([...map.remove(range("ac"))]).toEqual([[range("xz"), 2]]);
  });

  it("refines to one piece for each run of characters that both maps treat alike", () => {
    const maps = (name: string) =>
      fc.array(fc.tuple(fc.nat(11), fc.nat(11))).map((bounds) =>
        bounds.reduce((map, [start, end], index) => {
          const key = new CharRange(start, end);
          return map.overlapping(key).length > 0 ? map : map.insert(key, `${name}${index}`);
        }, new AlphabetPartitionMap<string>()),
      );
    const property = fc.property(maps("p"), maps("q"), (left, right) => {
      const refined = left.refine(right, (own, other) => own + other);
      const valuesIn = (map: typeof left) => Array.from({ length: 12 }, (_, code) => map.find(code)?.[1] ?? "");
      const expected = valuesIn(left).map((value, code) => value + valuesIn(right)[code]);
      expect(valuesIn(refined)).toEqual(expected);
      expect(refined.size).toBe(expected.filter((value, code) => value && value !== expected[code - 1]).length);
    });
    fc.assert(property, fuzzSettings(150));
  });
});

describe("a partition's arguments", () => {
  it("are checked even where there is nothing to change", () => {
    const empty = new AlphabetPartitionMap();
    expect(() => empty.refine(empty, undefined as never)).toThrow(ArgumentError);
    expect(() => empty.remove("a" as never)).toThrow(ArgumentError);
  });
});
