import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, extractPrefixes, LimitError, LiteralSeq, parse, printHir } from "../../../src/syntax/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { notationOf, sequenceOf } from "../../support/literal-notation.js";

describe("LiteralSeq", () => {
  it.each([
    ["crossForward", "a,b…,c", "x,y…", "ax,ay…,b…,cx,cy…"],
    ["crossForward", "a,b…", "∞", "a…,b…"],
    ["crossForward", "a,", "∞", "∞"],
    ["crossForward", "∞", "a", "∞"],
    ["crossForward", "a,b…", "∅", "b…"],
    ["crossReverse", "a,b…,c", "x,y…", "xa,b…,xc,ya…,yc…"],
    ["union", "a,b", "b…,a", "a,b…,a"],
    ["union", "a", "∞", "∞"],
    ["unionIntoEmpty", "a,,b,", "x,y", "a,x,y,b"],
    ["unionIntoEmpty", "a,b", "x", "a,b"],
    ["unionIntoEmpty", "a,", "∞", "∞"],
  ] as const)("%s of %s and %s is %s", (operation, left, right, expected) => {
    expect(notationOf(sequenceOf(left)[operation](sequenceOf(right)))).toBe(expected);
  });

  it.each([
    ["a", "b", "a,b"],
    ["a,b", "b", "a,b"],
    ["a,b…", "b", "a,b…,b"],
    ["b,a", "b", "b,a,b"],
    ["∅", "", ""],
    ["∞", "b", "∞"],
  ])("%s with the literal %j is %s", (before, literal, expected) => {
    const sequence = sequenceOf(before);
    expect([sequence.withLiteral(literal), sequence].map(notationOf)).toEqual([expected, before]);
  });

  it.each([
    ["a,b…", "x,y,z", 5, 6],
    ["∅", "∅", 0, 0],
    ["a", "∅", 1, 0],
    ["∞", "∅", undefined, undefined],
    ["a", "∞", undefined, undefined],
  ])("bounds the union and the product of %s and %s", (left, right, ...expected) => {
    const [mine, theirs] = [left, right].map(sequenceOf);
    expect([mine.maxUnionLength(theirs), mine.maxCrossLength(theirs)]).toEqual(expected);
  });

  it.each([
    ["toInexact", "a,b…", "a…,b…"],
    ["dedup", "a,a…,b,b,a", "a…,b,a"],
    ["sort", "b,ab,a,a…", "a…,a,ab,b"],
    ["reverseLiterals", "ab,cd…", "ba,dc…"],
    ["minimizeByPreference", "sam,samwise,x", "sam…,x"],
    ["minimizeByPreference", "samwise,sam", "samwise,sam"],
    ["minimizeByPreference", "a,,b", "a,…"],
    ["optimizeForPrefix", "Sherlock Holmes,Sherlock Watson,Sherlock", "Sherlock…"],
    ["optimizeForSuffix", "a.example.org,b.example.org", ".example.org…"],
    ["optimizeForPrefix", "foo,bar", "foo,bar"],
    ["optimizeForPrefix", "foo,", "∞"],
    ["optimizeForPrefix", " …", "∞"],
    ["optimizeForPrefix", "∅", "∅"],
  ] as const)("%s of %s is %s", (operation, given, expected) => {
    expect(notationOf(sequenceOf(given)[operation]())).toBe(expected);
  });

  it("trims either end", () => {
    expect(notationOf(sequenceOf("ab,abc").keepFirstBytes(2))).toBe("ab,ab…");
    expect(notationOf(sequenceOf("ab,abc").keepLastBytes(2))).toBe("ab,bc…");
    expect(notationOf(sequenceOf("ab").keepLastBytes(0))).toBe("…");
  });

  it("finds what the literals share", () => {
    expect(sequenceOf("abxc,abc,abcc").longestCommonPrefix()).toEqual(Uint8Array.of(0x61, 0x62));
    expect(sequenceOf("abxc,abc,c").longestCommonSuffix()).toEqual(Uint8Array.of(0x63));
    expect(sequenceOf("a,b").longestCommonPrefix()).toEqual(new Uint8Array());
    expect([sequenceOf("∅").longestCommonPrefix(), sequenceOf("∞").longestCommonSuffix()]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it.each([
    ["a,bcd…", { length: 2, isExact: false, isInexact: false, minLiteralLength: 1, maxLiteralLength: 3 }],
    ["∅", { isFinite: true, isEmpty: true, isExact: true, isInexact: true, minLiteralLength: undefined }],
    ["∞", { length: undefined, isFinite: false, isEmpty: false, isExact: false, isInexact: true }],
  ])("describes %s", (notation, expected) => {
    expect(sequenceOf(notation)).toMatchObject(expected);
  });

  it("compares bytes, exactness and order", () => {
    const all = ["∞", "∅", "a", "a…", "a,b", "b,a"];
    for (const left of all) expect(all.filter((right) => sequenceOf(left).equals(sequenceOf(right)))).toEqual([left]);
    expect(LiteralSeq.from(["a", Uint8Array.of(0x62)]).equals(sequenceOf("a,b"))).toBe(true);
  });

  it("drops exactly the literals that start with an earlier one", () => {
    const property = fc.property(fc.array(fc.stringMatching(/^[ab]{0,4}$/), { minLength: 1 }), (words) => {
      const kept: { word: string; mark: string }[] = [];
      for (const word of words) {
        const [earlier] = kept.filter((one) => word.startsWith(one.word)).sort((x, y) => x.word.length - y.word.length);
        if (earlier) earlier.mark = "…";
        else kept.push({ word, mark: "" });
      }
      expect(notationOf(LiteralSeq.from(words).minimizeByPreference())).toBe(
        kept.map(({ word, mark }) => word + mark).join(),
      );
    });
    fc.assert(property, fuzzSettings(200));
  });

  it("shares no bytes with the caller, or with the tree that it came from", () => {
    const [hir, given] = [parse("ab"), Buffer.from("ab")];
    const sequences = [extractPrefixes(hir), LiteralSeq.from([given])];
    given.fill(0);
    for (const { literals } of sequences) literals?.[0].bytes.fill(0);
    expect([...sequences.map(notationOf), printHir(hir)]).toEqual(["ab", "ab", "ab"]);
  });

  it("writes its literals as JSON", () => {
    expect(JSON.stringify([sequenceOf("é…"), sequenceOf("∞")])).toBe(
      '[{"literals":[{"bytes":[195,169],"exact":false}]},{}]',
    );
  });

  it("refuses a union that doubles at each step", () => {
    const double = (sequence: LiteralSeq) => sequence.union(sequence);
    expect(() => Array.from({ length: 40 }).reduce(double, sequenceOf("a,b"))).toThrow("500000 literals");
  });

  it("refuses bad input, and a product that would fill the heap", () => {
    expect(() => LiteralSeq.from([5 as never])).toThrow(ArgumentError);
    expect(() => sequenceOf("a").keepFirstBytes(-1)).toThrow(ArgumentError);
    const many = LiteralSeq.from(Array.from({ length: 1000 }, (_, index) => String(index)));
    expect(() => many.crossForward(many)).toThrow(LimitError);
    expect(() => many.crossReverse(LiteralSeq.from(["a".repeat(60_000)]))).toThrow(LimitError);
  });
});
