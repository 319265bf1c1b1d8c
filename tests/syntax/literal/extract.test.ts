import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  type ExtractionLimits,
  extractPrefixes,
  extractSuffixes,
  LimitError,
  PatternError,
  parse,
} from "../../../src/syntax/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { notationOf } from "../../support/literal-notation.js";
import { rustPattern, rustText } from "../../support/random-rust-pattern.js";
import { attempt, withRustRegex } from "../../support/rust-syntax.js";

describe("literal extraction", () => {
  it.each<[string, string, string, ExtractionLimits?]>([
    ["^(a|b)[cd]$", "ac,ad,bc,bd", "ac,ad,bc,bd"],
    ["a*b", "a…,b", "ab…,b"],
    ["a??b", "b,ab", "b,ab"],
    ["ab+c", "ab…", "bc…"],
    ["a\\w|b", "a…,b", "∞"],
    ["a[a&&b]", "∅", "∅"],
    ["[0-9]", "0,1,2,3,4,5,6,7,8,9", "0,1,2,3,4,5,6,7,8,9"],
    ["[0-9a]", "∞", "∞"],
    ["x[ab]", "x…", "∞", { maxClassSize: 1 }],
    ["a{10}|b{11}", "aaaaaaaaaa,bbbbbbbbbb…", "aaaaaaaaaa,bbbbbbbbbb…"],
    ["(?:ab){3}", "abab…", "abab…", { maxRepeat: 2 }],
    ["abc", "ab…", "bc…", { maxLiteralLength: 2 }],
    ["[ab][cd]", "a…,b…", "c…,d…", { maxTotal: 3 }],
    ["abcd1|abcd2|abcd3", "abcd…", "∞", { maxTotal: 2 }],
  ])("of %s gives %s and %s", (pattern, prefixes, suffixes, limits) => {
    const hir = parse(pattern);
    expect([extractPrefixes(hir, limits), extractSuffixes(hir, limits)].map(notationOf)).toEqual([prefixes, suffixes]);
  });

  it("keeps 100 bytes and 250 literals by default", () => {
    expect(extractPrefixes(parse("a".repeat(101))).maxLiteralLength).toBe(100);
    expect(extractPrefixes(parse("[0-9][a-e][a-e]"))).toMatchObject({ length: 250, isExact: true });
    expect(extractPrefixes(parse("[0-9][a-e][a-f]"))).toMatchObject({ length: 50, isInexact: true });
  });

  it("holds one literal for each level of a nest of optional parts", () => {
    const hir = parse("(?:a".repeat(2000) + ")?".repeat(2000), { nestLimit: Infinity });
    const expected = Array.from({ length: 101 }, (_, cut) => "a".repeat(100 - cut) + (cut === 0 ? "…" : "")).join();
    expect(notationOf(extractPrefixes(hir, { maxStates: 5000 }))).toBe(expected);
  });

  it("stays within the limits when its own bounds are lifted", () => {
    expect(() => extractPrefixes(parse("."), { maxClassSize: Infinity })).toThrow(LimitError);
    expect(() =>
      extractPrefixes(parse("a{4294967295}"), { maxRepeat: Infinity, maxLiteralLength: Infinity, timeoutMs: 5 }),
    ).toThrow(LimitError);
  });

  it("misses no match that Rust finds, even after optimisation", () => {
    const property = fc.property(rustPattern, fc.array(rustText, { minLength: 5 }), (pattern, texts) => {
      const hir = attempt(() => parse(pattern));
      if (hir instanceof PatternError) return;
      const [prefixes, suffixes] = [extractPrefixes(hir), extractSuffixes(hir)];
      for (const { value } of withRustRegex(pattern, (regex) => texts.flatMap((text) => regex.find(text) ?? []))) {
        const match = Buffer.from(value);
        for (const { literals } of [prefixes, prefixes.optimizeForPrefix()]) {
          expect(literals?.some(({ bytes }) => match.subarray(0, bytes.length).equals(bytes))).not.toBe(false);
        }
        for (const { literals } of [suffixes, suffixes.optimizeForSuffix()]) {
          expect(literals?.some(({ bytes }) => match.subarray(match.length - bytes.length).equals(bytes))).not.toBe(
            false,
          );
        }
      }
    });
    fc.assert(property, fuzzSettings(60));
  });
});
