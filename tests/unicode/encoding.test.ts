import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeNumbers, encodeNumbers } from "../../src/unicode/encoding.js";
import { SetTable } from "../../src/unicode/set-table.js";
import { StringTable } from "../../src/unicode/string-table.js";
import { fuzzSettings } from "../support/fuzz.js";

test("numbers survive encoding", () => {
  const property = fc.property(fc.array(fc.nat(0x110000)), (numbers) => {
    expect(decodeNumbers(encodeNumbers(numbers))).toEqual(numbers);
  });
  fc.assert(property, fuzzSettings(200));
});

test("a set table holds differences from its base", () => {
  const base = new SetTable(`Some_Name,alias:${encodeNumbers([2, 4])}`);
  const table = new SetTable(`Some_Name:${encodeNumbers([5, 3])}\nNew:${encodeNumbers([1, 1])}`, base);
  expect(base.get("alias").bounds).toEqual([2, 6]);
  expect(table.getLoosely("somename").bounds).toEqual([2, 5, 6, 8]);
  expect(table.get("New").bounds).toEqual([1, 2]);
  expect(table.get("somename")).toBeUndefined();
});

test("a string table shares prefixes", () => {
  expect(new StringTable(encodeNumbers([0, 2, 7, 8, 1, 2, 9, 9])).strings).toEqual([
    [7, 8],
    [7, 9, 9],
  ]);
});
