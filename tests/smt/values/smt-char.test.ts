import { describe, expect, it } from "vitest";
import { ArgumentError } from "../../../src/core/errors.js";
import { SmtChar } from "../../../src/smt/index.js";

const { MIN, MAX, from } = SmtChar;

describe("SmtChar", () => {
  it("converts from code points and one-character strings", () => {
    expect([MIN.code, MAX.code, from("q").code, from("😀").code, from(-0).code]).toEqual([0, 0x2ffff, 113, 0x1f600, 0]);
    expect(from(MAX)).toBe(MAX);
    expect([from(113).asChar(), from(0x1f600).asChar(), from(0xdfff).asChar()]).toEqual(["q", "😀", undefined]);
  });

  it.each([
    [0x30000, "0x30000"],
    ["\u{30000}", "0x30000"],
    [-1, "-1"],
    [1.5, "1.5"],
    ["ab", '"ab"'],
    ["", '""'],
    [null, "null"],
  ])("refuses %j and names it", (value, shown) => {
    expect(() => from(value as number)).toThrow(ArgumentError);
    expect(() => from(value as number)).toThrow(`not ${shown}`);
  });

  it("steps in throwing, optional and saturating forms", () => {
    const q = from("q");
    expect([q.next(), q.tryNext(), q.saturatingNext()].map(String)).toEqual(["r", "r", "r"]);
    expect([q.previous(), q.tryPrevious(), q.saturatingPrevious()].map(String)).toEqual(["p", "p", "p"]);
    expect([MAX.tryNext(), MIN.tryPrevious()]).toEqual([undefined, undefined]);
    expect([MAX.saturatingNext(), MIN.saturatingPrevious()]).toEqual([MAX, MIN]);
    expect(() => MAX.next()).toThrow(new ArgumentError("0x2FFFF + 0x1 is above the greatest character"));
    expect(() => MIN.previous()).toThrow(new ArgumentError("0x0 - 0x1 is below the least character"));
    expect(from(0xd7ff).next().code).toBe(0xd800);
  });

  it("adds and subtracts", () => {
    expect([from("A").add(" "), from("A").tryAdd(from(2)), from("A").saturatingAdd(3)].join("")).toBe("aCD");
    expect([from("e").subtract(" "), from("e").trySubtract(2), from("e").saturatingSubtract(3)].join("")).toBe("Ecb");
    expect([from(9).saturatingAdd(MAX), from(9).saturatingSubtract(10), from(9).subtract(9)]).toEqual([MAX, MIN, MIN]);
    expect(() => from(9).add(MAX)).toThrow(ArgumentError);
    expect(() => from(9).subtract(10)).toThrow(ArgumentError);
  });

  it("is ordered by code point", () => {
    expect(["a", "m", "z"].map((other) => from("m").compare(other))).toEqual([1, 0, -1]);
    expect([from("m").equals(109), from("m").equals("n"), from("\n") < from("A")]).toEqual([true, false, true]);
    expect([from("m").min("c"), from("m").max("c"), MIN.clamp("d", "f"), MAX.clamp("d", "f")].join("")).toBe("cmdf");
    expect(() => MIN.clamp("f", "d")).toThrow(ArgumentError);
  });

  it("prints printable ASCII, up to ~, as itself", () => {
    expect([0x1f, 0x20, 0x7e, 0x7f].map((code) => from(code).printable)).toEqual([false, true, true, false]);
    expect(["~", "\t", "\\", '"', "é"].map((text) => `${from(text)}`).join("")).toBe("~\\u{9}\\u{5C}\\u{22}\\u{E9}");
    expect([MIN.escape(), from("~").escape(), MAX.escape()]).toEqual(["\\u{0}", "\\u{7E}", "\\u{2FFFF}"]);
  });

  it("unescapes exactly the escapes of the theory", () => {
    const escapes = ["\\u004a", "\\u{4A}", "\\u{04a}", "\\u{004A}", "\\u{0004A}"];
    expect(escapes.map(SmtChar.unescape).join("")).toBe("JJJJJ");
    expect(SmtChar.unescape("\\u{2ffff}")).toEqual(MAX);
    for (const text of ["\\u41", "\\u{000041}", "\\u{}", "\\u{30000}", "\\u{41", "\\u{41}x", "\\U0041", "A", ""]) {
      expect(SmtChar.unescape(text), text).toBeUndefined();
    }
  });
});
