import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, ClassBytes, ClassUnicode, type HirClass, parse } from "../../../src/syntax/index.js";
import { fuzzSettings } from "../../support/fuzz.js";

const range = (start: number, end = start) => ({ start, end });

describe.each([
  { name: "ClassUnicode", Class: ClassUnicode, last: 0x10ffff, size: 0x10f800 },
  { name: "ClassBytes", Class: ClassBytes as unknown as typeof ClassUnicode, last: 0xff, size: 0x100 },
])("$name", ({ Class, last, size }) => {
  it("sorts, merges and turns ranges", () => {
    const members = new Class([range(9, 7), range(1, 2), range(3), range(8, 12)]);
    expect(members.ranges).toEqual([range(1, 3), range(7, 12)]);
    expect([...members]).toEqual(members.ranges);
  });

  it("leaves itself unchanged when a range is added", () => {
    const empty = Class.empty();
    expect(empty.withRange(range(1, 2)).ranges).toEqual([range(1, 2)]);
    expect(empty).toMatchObject({ isEmpty: true, isAscii: true, minimumLength: undefined, maximumLength: undefined });
    expect(empty.negate()).toMatchObject({ ranges: [range(0, last)], size, isAscii: false });
  });

  it("keeps the laws of sets", () => {
    const ranges = fc.array(fc.record({ start: fc.nat(20), end: fc.nat(20) }), { maxLength: 3 });
    const property = fc.property(ranges, ranges, fc.nat(21), (first, second, member) => {
      const [left, right] = [new Class(first), new Class(second)];
      const [inLeft, inRight] = [first, second].map((list) =>
        list.some(({ start, end }) => (member - start) * (member - end) <= 0),
      );
      expect(left.negate().contains(member)).toBe(!inLeft);
      expect(left.union(right).contains(member)).toBe(inLeft || inRight);
      expect(left.intersect(right).contains(member)).toBe(inLeft && inRight);
      expect(left.difference(right).contains(member)).toBe(inLeft && !inRight);
      expect(left.symmetricDifference(right).contains(member)).toBe(inLeft !== inRight);
      expect(left.equals(right)).toBe(left.symmetricDifference(right).isEmpty);
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("is a literal only with one member", () => {
    expect(new Class([range(0x61)]).literal()).toEqual(Uint8Array.of(0x61));
    expect(new Class([range(0x61, 0x62)]).literal()).toBeUndefined();
    expect(Class.empty().literal()).toBeUndefined();
  });

  it.each([-1, 0.5, 0xd800, 0x110000, "a"])("refuses the end %j", (end) => {
    expect(() => new Class([range(0, end as number)])).toThrow(ArgumentError);
  });
});

describe("ClassUnicode", () => {
  it("measures members in UTF-8", () => {
    expect(new ClassUnicode([range(0xe9, 0x1f600)])).toMatchObject({
      minimumLength: 2,
      maximumLength: 4,
      isUtf8: true,
    });
    expect(new ClassUnicode([range(0xe9)]).literal()).toEqual(Uint8Array.of(0xc3, 0xa9));
  });

  it("treats the two sides of the surrogates as neighbours", () => {
    const members = new ClassUnicode([range(0xd7ff), range(0xe000)]);
    expect(members).toMatchObject({ ranges: [range(0xd7ff, 0xe000)], size: 2 });
    expect(members.contains(0xd800)).toBe(false);
    expect(members.negate().ranges).toEqual([range(0, 0xd7fe), range(0xe001, 0x10ffff)]);
  });

  it("folds case by Unicode, wherever the class came from", () => {
    const made = new ClassUnicode([range(0x6a, 0x6b)]);
    const parsed = (parse("j|k") as HirClass).class;
    for (const members of [made, parsed, made.toByteClass()?.toUnicodeClass(), ClassUnicode.empty().union(made)]) {
      expect(members).toBeInstanceOf(ClassUnicode);
      expect(members?.caseFoldSimple().ranges).toEqual([range(0x4a, 0x4b), range(0x6a, 0x6b), range(0x212a)]);
    }
  });
});

describe("ClassBytes", () => {
  it("folds only ASCII letters", () => {
    expect(new ClassBytes([range(0x5a, 0x61), range(0xe9)]).caseFoldSimple().ranges).toEqual([
      range(0x41),
      range(0x5a, 0x61),
      range(0x7a),
      range(0xe9),
    ]);
  });

  it("measures each member as one byte", () => {
    const members = new ClassBytes([range(0xe9)]);
    expect(members).toMatchObject({ minimumLength: 1, maximumLength: 1, isUtf8: false });
    expect(members.literal()).toEqual(Uint8Array.of(0xe9));
  });
});

it("converts between the kinds only within ASCII, and never mixes them", () => {
  const [characters, bytes] = [new ClassUnicode([range(0, 0x7f)]), new ClassBytes([range(0, 0x7f)])];
  expect(characters.toByteClass()?.equals(bytes)).toBe(true);
  expect(bytes.toUnicodeClass()?.equals(characters)).toBe(true);
  expect(characters.withRange(range(0x80)).toByteClass()).toBeUndefined();
  expect(bytes.withRange(range(0x80)).toUnicodeClass()).toBeUndefined();
  expect(characters.equals(bytes)).toBe(false);
  expect(() => characters.union(bytes as never)).toThrow(ArgumentError);
});
