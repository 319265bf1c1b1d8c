import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IntervalSet } from "../../src/core/interval-set.js";
import { jsProperty, jsStringProperty, LEGACY_CASES, UNICODE_CASES } from "../../src/unicode/js-unicode.js";
import { BOOLEAN_17, CATEGORY_17, SCRIPT_17, SCRIPT_EXTENSIONS_17 } from "../../src/unicode/tables/properties-17.js";
import { fuzzSettings } from "../support/fuzz.js";

test("names are exact", () => {
  expect(jsProperty("General_Category", "Lu")).toBe(jsProperty("Uppercase_Letter"));
  expect(jsProperty("Script_Extensions", "Grek")).toBe(jsProperty("scx", "Greek"));
  for (const name of ["lu", "Greek", "Other_Math", "__proto__"]) expect(jsProperty(name)).toBeUndefined();
  expect(jsStringProperty("Emoji")).toBeUndefined();
});

test("the data is that of Unicode 17.0", () => {
  // The standard counts 159,801 graphic and format characters.
  const others = IntervalSet.unionAll(["Cc", "Cs", "Co"].map((name) => jsProperty(name)));
  expect(jsProperty("Assigned").subtract(others).size).toBe(159_801);
});

describe.runIf(process.versions.unicode === "17.0")("against a host with the same version of Unicode", () => {
  test.each([
    ["", BOOLEAN_17],
    ["gc=", CATEGORY_17],
    ["sc=", SCRIPT_17],
    ["scx=", SCRIPT_EXTENSIONS_17],
  ])("both sides of every bound of each \\p{%s…}", (prefix, table) => {
    // V8 rejects the one value that names no character.
    for (const [name, set] of table.entries().filter(([name]) => name !== "Katakana_Or_Hiragana")) {
      const regex = new RegExp(`\\p{${prefix}${name}}`, "u");
      const probes = set.bounds.flatMap((bound) => [bound - 1, bound]).filter((code) => code >= 0 && code <= 0x10ffff);
      expect(
        probes.filter((code) => regex.test(String.fromCodePoint(code)) !== set.has(code)),
        name,
      ).toEqual([]);
    }
  });

  test("every emoji sequence", () => {
    const { characters, strings } = jsStringProperty("RGI_Emoji");
    const regex = /^\p{RGI_Emoji}$/v;
    expect(strings.filter((string) => !regex.test(String.fromCodePoint(...string)))).toEqual([]);
    expect(characters.size + strings.length).toBe(3953);
  });

  const cased = [...jsProperty("Changes_When_Casemapped").union(jsProperty("Changes_When_Casefolded"))];
  describe.each([
    ["i", LEGACY_CASES, cased.filter((code) => code <= 0xffff)],
    ["iu", UNICODE_CASES, cased],
  ])("case under /%s", (flags, table, codes) => {
    const text = String.fromCodePoint(...codes);
    const escaped = (code) => (code > 0xffff ? String.fromCodePoint(code) : `\\u${code.toString(16).padStart(4, "0")}`);
    const expectSameClosure = (set) => {
      const source = set.ranges().map(({ start, end }) => `${escaped(start)}-${escaped(end)}`);
      const matched = text.match(new RegExp(`[${source.join("")}]`, `g${flags}`)) ?? [];
      expect(table.close(set).bounds).toEqual(
        set.union(IntervalSet.of(...matched.map((match) => match.codePointAt(0)))).bounds,
      );
    };

    test("each character", () => {
      for (const code of codes) expectSameClosure(IntervalSet.of(code));
    });

    test("random sets", () => {
      const ranges = fc.array(fc.record({ start: fc.constantFrom(...codes), end: fc.constantFrom(...codes) }), {
        maxLength: 4,
      });
      fc.assert(
        fc.property(ranges, (ranges) => expectSameClosure(IntervalSet.fromRanges(ranges))),
        fuzzSettings(100),
      );
    });
  });
});
