import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, utf8Sequences } from "../../src/syntax/index.js";
import { isValidUtf8 } from "../../src/syntax/utf8.js";
import { fuzzSettings } from "../support/fuzz.js";

const nearEdge = fc
  .tuple(
    fc.constantFrom(0, 0x80, 0x800, 0x1000, 0xd800, 0xe000, 0x10000, 0x40000, 0x110000),
    fc.integer({ min: -70, max: 70 }),
  )
  .map(([edge, distance]) => edge + distance);
const scalar = fc
  .oneof(nearEdge, fc.nat(0x10ffff))
  .filter((code) => code >= 0 && code <= 0x10ffff && code >> 11 !== 0x1b);

describe("utf8Sequences", () => {
  it("gives the Unicode standard's table for all scalar values", () => {
    const rows = Array.from(utf8Sequences(0, 0x10ffff), ({ ranges }) =>
      ranges.map(({ start, end }) => `${start.toString(16)}-${end.toString(16)}`).join(" "),
    );
    expect(rows).toEqual([
      "0-7f",
      "c2-df 80-bf",
      "e0-e0 a0-bf 80-bf",
      "e1-ec 80-bf 80-bf",
      "ed-ed 80-9f 80-bf",
      "ee-ef 80-bf 80-bf",
      "f0-f0 90-bf 80-bf 80-bf",
      "f1-f3 80-bf 80-bf 80-bf",
      "f4-f4 80-8f 80-bf 80-bf",
    ]);
  });

  it("matches each member of the range once, and nothing else", () => {
    const property = fc.property(scalar, scalar, scalar, (start, end, probe) => {
      const sequences = [...utf8Sequences(start, end)];
      const bytes = Buffer.from(String.fromCodePoint(probe));
      expect(sequences.filter((sequence) => sequence.matches(bytes)).length).toBe(
        Number(start <= probe && probe <= end),
      );
      const sizes = sequences.map(({ ranges }) =>
        ranges.reduce((size, range) => size * (range.end - range.start + 1), 1),
      );
      const surrogates = start < 0xd800 && end > 0xd800 ? 0x800 : 0;
      expect(sizes.reduce((sum, size) => sum + size, 0)).toBe(Math.max(0, end - start + 1 - surrogates));
    });
    fc.assert(property, fuzzSettings(500));
  });

  it("reverses a sequence, and needs all of its bytes", () => {
    const [sequence] = utf8Sequences(0xe9, 0xe9);
    expect([sequence.reverse().matches([0xa9, 0xc3, 0]), sequence.matches([0xc3])]).toEqual([true, false]);
  });

  it("refuses a surrogate", () => {
    expect(() => utf8Sequences(0, 0xd800)).toThrow(ArgumentError);
  });
});

it("validates UTF-8 as Node does", () => {
  const byte = fc.constantFrom(0x41, 0x80, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf);
  const property = fc.property(
    fc.integer({ min: 0x7f, max: 0xff }),
    fc.array(byte, { maxLength: 5 }),
    (first, rest) => {
      const bytes = Uint8Array.of(first, ...rest);
      expect(isValidUtf8(bytes)).toBe(isUtf8(bytes));
    },
  );
  fc.assert(property, fuzzSettings(2000));
});
