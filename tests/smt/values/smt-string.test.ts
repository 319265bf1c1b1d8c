import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, LimitError } from "../../../src/core/errors.js";
import { SmtChar, SmtString } from "../../../src/smt/index.js";
import { fuzzSettings } from "../../support/fuzz.js";

const { from, parse, EMPTY } = SmtString;

// Characters whose packed forms could be mistaken for one another, each paired with a letter in the same order.
const CODES = [0, 1, 0xd800, 0xdc00, 0x10000, 0x10001];
const letters = fc.string({ unit: fc.constantFrom(..."aaabcdeef"), maxLength: 9 });
const needles = fc.string({ unit: fc.constantFrom(..."aaabef"), maxLength: 3 });
const encode = (text: string) => from([...text].map((letter) => CODES[letter.charCodeAt(0) - 97]));

describe("SmtString", () => {
  it("never confuses a surrogate pair with one character", () => {
    const [pair, one] = [from([0xd83d, 0xde00]), from("😀")];
    expect([pair.length, one.length, pair.equals(one), pair.contains(one)]).toEqual([2, 1, false, false]);
    expect([pair.toText(), one.toText(), from("\ud83d").toText()]).toEqual([undefined, "😀", "\ud83d"]);
    expect(from("\ud83d").concat("\ude00")).toEqual(pair);
    expect(parse("\\ud83d\\ude00")).toEqual(pair);
  });

  it("converts from and to characters", () => {
    expect(from(["a", 98, SmtChar.from("c")])).toEqual(from("abc"));
    expect(from(SmtChar.MAX).toCodePoints()).toEqual([0x2ffff]);
    expect([...from("a😀")]).toEqual([SmtChar.from("a"), SmtChar.from("😀")]);
    expect([-1, 1n, 2].map((index) => from("ab").charAt(index)?.code)).toEqual([undefined, 98, undefined]);
  });

  it("refuses bad arguments", () => {
    expect(() => from("a\u{30000}")).toThrow("0x30000");
    expect(() => parse("\\u0041\u{30000}")).toThrow("0x30000");
    expect(() => from(7 as never)).toThrow(ArgumentError);
    expect(() => EMPTY.at(0.5)).toThrow(ArgumentError);
    expect(() => from("ab").repeat(2 ** 40)).toThrow(LimitError);
    expect(() => from("a".repeat(5000)).replaceAll("a", "b".repeat(5000))).toThrow(LimitError);
    for (const text of ["a", '"', '"a"b"', '"""']) expect(() => SmtString.parseLiteral(text)).toThrow(ArgumentError);
  });

  it("converts as many digits as maxStates allows", () => {
    expect(() => from("7").repeat(1_000_001).toInt()).toThrow(LimitError);
    expect(() => SmtString.fromInt(1n << 4_000_000n)).toThrow(LimitError);
    const nines = from("9").repeat(50);
    expect(SmtString.fromInt(nines.toInt({ maxStates: 50 }), { maxStates: 50 })).toEqual(nines);
    expect(() => nines.toInt({ maxStates: 49 })).toThrow(LimitError);
  });

  it("keeps what is no escape as typed", () => {
    for (const text of ["\\u41", "\\u{000041}", "\\u{}", "\\u{30000}", "\\n"]) expect(parse(text).toText()).toBe(text);
    expect(parse("\\\\u{41}").toText()).toBe("\\A");
    expect(parse("\\u{5c}u{41}").toText()).toBe("\\u{41}");
    expect(SmtString.parseLiteral('"a""\\u0042"').toText()).toBe('a"B');
  });

  it("reads back what it prints", () => {
    const character = fc.oneof(fc.constantFrom(...'\\u{}"41'), fc.integer({ min: 0, max: 0x2ffff }));
    const property = fc.property(fc.array(character).map(from), (text) => {
      expect(text.toString()).toMatch(/^[ !#-~]*$/);
      expect(SmtString.parseLiteral(text.toLiteral())).toEqual(text);
    });
    fc.assert(property, fuzzSettings(200));
    const long = from("a\n😀").repeat(5000);
    expect(parse(long.toString())).toEqual(long);
  });

  it("agrees with JavaScript's strings on an order-preserving image", () => {
    const index = fc.integer({ min: -3, max: 11 });
    const property = fc.property(letters, needles, needles, index, index, (a, b, c, i, j) => {
      const [x, y, z] = [a, b, c].map(encode);
      expect([x.concat(y, z), x.slice(i, j), x.substr(i, j), x.at(i)]).toEqual(
        [a + b + c, a.slice(i, j), i < 0 || j < 0 ? "" : a.slice(i, i + j), a[i] ?? ""].map(encode),
      );
      expect([x.reverse(), y.repeat(i + 3), x.take(i + 3), x.drop(i + 3)]).toEqual(
        [[...a].reverse().join(""), b.repeat(i + 3), a.slice(0, i + 3), a.slice(i + 3)].map(encode),
      );
      expect([x.replace(y, z), x.replaceAll(y, z)]).toEqual([a.replace(b, c), b ? a.replaceAll(b, c) : a].map(encode));
      expect([x.startsWith(y), x.endsWith(y), x.contains(y)]).toEqual([a.startsWith(b), a.endsWith(b), a.includes(b)]);
      expect([x.lessThan(y), x.lessThanOrEqual(y), x.equals(y)]).toEqual([a < b, a <= b, a === b]);
      expect(x.indexOf(y, i)).toBe(i < 0 || i > a.length ? -1 : a.indexOf(b, i));
    });
    fc.assert(property, fuzzSettings(600));
  });

  it("finds the empty string up to the end and no further", () => {
    expect([from("ab").indexOf("", 2), EMPTY.indexOf("", 5)]).toEqual([2, -1]);
  });

  it("searches a text on which a naive search would not end", () => {
    const half = "a".repeat(200_000);
    expect(from(`${half.repeat(3)}b${half}`).indexOf(`${half}b${half}`)).toBe(400_000);
  });

  it("widens a long string when a wide character comes late", () => {
    const narrow = "aé\uffff".repeat(3000);
    expect([from(`${narrow}😀`).toText(), from(narrow).concat("😀").toText()]).toEqual([`${narrow}😀`, `${narrow}😀`]);
    expect(from(`${narrow}😀`).replace("😀", "").equals(narrow)).toBe(true);
  });

  it("takes integers of any size", () => {
    const huge = 10n ** 400n;
    expect(SmtString.fromInt(huge).toInt()).toBe(huge);
    expect([from("abc").substr(1, huge), from("abc").substr(huge, 1)]).toEqual([from("bc"), EMPTY]);
    expect(from("abc").indexOf("", huge)).toBe(-1);
    expect([-1, 0x30000, huge].map(SmtString.fromCode)).toEqual([EMPTY, EMPTY, EMPTY]);
    expect([-1, 0, 1e21].map(SmtString.fromInt).map(String)).toEqual(["", "0", "1000000000000000000000"]);
  });

  it("converts digits and codes", () => {
    expect(["007", "", "-1", "1 ", "1\n", "0x1"].map((text) => from(text).toInt())).toEqual([
      7n,
      -1n,
      -1n,
      -1n,
      -1n,
      -1n,
    ]);
    expect(["7", "77", "", "٣"].map((text) => from(text).isDigit())).toEqual([true, false, false, false]);
    expect([SmtString.fromCode(0x2ffff), EMPTY, from("ab")].map((text) => text.toCode())).toEqual([0x2ffff, -1, -1]);
  });
});
