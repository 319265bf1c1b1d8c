import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toCodePoints } from "../../../src/core/characters.js";
import { UnsupportedError } from "../../../src/core/errors.js";
import { readRust } from "../../../src/dialects/rust/read.js";
import { Hir, LookSet, PatternError, parse, printHir } from "../../../src/syntax/index.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { naiveAccepts } from "../../support/naive-matcher.js";
import { rustPattern, rustText } from "../../support/random-rust-pattern.js";
import { attempt, withRustRegex } from "../../support/rust-syntax.js";

type Options = Parameters<typeof readRust>[1];

function matches(pattern: string, texts: readonly string[], options?: Options): boolean[] {
  const expression = readRust(pattern, options);
  return texts.map((text) => naiveAccepts(expression, toCodePoints(text)));
}

// `isMatch` can overlook a match after it has skipped an empty one inside a character, so `find` is the oracle.
function expectSameAsRust(pattern: string, texts: readonly string[]): void {
  const expected = withRustRegex(pattern, (regex) => texts.map((text) => regex.find(text) !== undefined));
  expect(matches(pattern, texts)).toEqual(expected);
}

function refusalOf(pattern: string, options: Options = { utf8: false }): [kind: string, text: string] | undefined {
  try {
    readRust(pattern, options);
    return undefined;
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    return [error.kind, pattern.slice(error.span.start.offset, error.span.end.offset)];
  }
}

describe("readRust", () => {
  it("matches what Rust does", () => {
    const property = fc.property(
      rustPattern,
      fc.boolean(),
      fc.array(rustText, { minLength: 8 }),
      (body, anchored, texts) => {
        const pattern = anchored ? `^(?:${body})$` : body;
        if (!(attempt(() => parse(pattern)) instanceof PatternError)) expectSameAsRust(pattern, texts);
      },
    );
    fc.assert(property, fuzzSettings(150));
  });

  it.each([...LookSet.full()])("gives %s its meaning between any two characters", (look) => {
    const sides = ["", "a", "é", "☃", " ", "\r", "\n"];
    const texts = sides.flatMap((left) => sides.map((right) => left + right));
    const text = printHir(Hir.look(look));
    for (const pattern of [`^${text}`, `^(?s:.)${text}`]) expectSameAsRust(pattern, texts);
  });

  it("skips empty matches inside a character, unless the search is over bytes", () => {
    for (const pattern of ["(?-u:\\B)", "(?-u:\\b{start-half}\\b{end-half})"]) {
      expectSameAsRust(pattern, ["aéa", "a😀a", "é"]);
      expect(matches(pattern, ["aéa", "a"], { utf8: false })).toEqual([true, false]);
      expect(matches(pattern, ["é"], { utf8: false, whole: true })).toEqual([false]);
    }
    expect(matches("\\B", ["é"], { utf8: false })).toEqual([false]);
    expect(matches("(?-u:\\B)|aéb", ["aéb"])).toEqual([true]);
  });

  it("honours whole and lineTerminator", () => {
    expect(matches("a|ab", ["ab", "abc"], { whole: true })).toEqual([true, false]);
    expect(matches("(?m)^a.$", ["b\0a\n\0", "b\nab", "a\0"], { lineTerminator: 0 })).toEqual([true, false, false]);
  });

  it("keeps its source", () => {
    expect(readRust("\\pL", { caseInsensitive: true }).source).toEqual({ dialect: "rust", text: "\\pL", flags: "iu" });
  });

  it("takes bytes that spell whole characters", () => {
    expect(matches("(?-u)\\xC3\\xA9\\xFF{0}[[^a]&&b]", ["éb", "Ã©b"], { utf8: false })).toEqual([true, false]);
  });

  it.each([
    ["a(?-u:.)", "."],
    ["(?-u)(\\xC3\\xA9)\\xFF{0}a[^b]\\W", "[^b]"],
    ["(?-u)x(?:a|b\\xC3\\xC3)+", "\\xC3\\xC3"],
  ])("refuses %s at %s", (pattern, cause) => {
    expect(refusalOf(pattern)).toEqual(["InvalidUtf8", cause]);
  });

  it("refuses exactly the patterns that are not UTF-8", () => {
    const options = { utf8: false, unicode: false };
    const property = fc.property(rustPattern, (pattern) => {
      const hir = attempt(() => parse(pattern, options));
      if (!(hir instanceof PatternError)) expect(refusalOf(pattern, options) === undefined).toBe(hir.properties.isUtf8);
    });
    fc.assert(property, fuzzSettings(300));
  });

  it("refuses line anchors whose terminator is part of a character", () => {
    expect(refusalOf("(?m)^a", { lineTerminator: 0x85 })?.[0]).toBe("InvalidLineTerminator");
    expect(refusalOf("^a", { lineTerminator: 0x85 })).toBeUndefined();
  });
});
