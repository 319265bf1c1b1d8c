import { describe, expect, it } from "vitest";
import { IntervalSet } from "../../../src/core/interval-set.js";
import { Budget } from "../../../src/core/limits.js";
import { Host } from "../../../src/dialects/js/host.js";
import { jsClasses } from "../../../src/dialects/js/write-class.js";
import { ClassWriter } from "../../../src/dialects/writing/printing/class-writer.js";
import { jsProperty } from "../../../src/unicode/js-unicode.js";

describe("Host", () => {
  it("measures a property, and knows when there is none", () => {
    const host = new Host();
    expect(host.property("\\p{Cs}", "u")).toEqual(IntervalSet.range(0xd800, 0xdfff));
    expect(host.property("\\p{Co}", "u")).toEqual(jsProperty("Co"));
    expect(host.property("\\p{Script=Klingon}", "u")).toBeUndefined();
  });

  it("finds out a class that folds to another set", () => {
    const host = new Host();
    expect(host.foldsAlike("σ", "iu", IntervalSet.of(0x3a3, 0x3c2, 0x3c3))).toBe(true);
    expect(host.foldsAlike("σ", "iu", IntervalSet.of(0x3a3, 0x3c3))).toBe(false);
  });
});

describe("classes for a host with another version of Unicode", () => {
  const digits = jsProperty("Nd");
  const write = (property) => {
    const hints = { ignoresCase: false, properties: [["Nd"]], shorthandProperties: [] };
    return new ClassWriter(jsClasses("u", hints, { property }), hints, new Budget()).write(digits);
  };
  const having = (set) => (text) => (text.startsWith("\\P") ? set.complement(0x10ffff) : set);

  it("use the bare name where the host agrees", () => {
    expect(write(having(digits))).toBe("\\p{Nd}");
  });

  it("add what an older host lacks", () => {
    expect(write(having(digits.subtract(IntervalSet.range(0x11de0, 0x11de9))))).toBe("[\\p{Nd}\\u{11DE0}-\\u{11DE9}]");
  });

  it("leave out what a newer host adds", () => {
    expect(write(having(digits.union(IntervalSet.of(0x50000))))).toBe("[^\\P{Nd}\\u{50000}]");
  });

  it("list the ranges where the host lacks the name", () => {
    expect(write(() => undefined)).not.toMatch(/\\p/i);
  });
});
