import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PatternError, parse } from "../../src/syntax/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { rustGarbage, rustPattern } from "../support/random-rust-pattern.js";
import { attempt, outline, rustVerdict, verdictOfError } from "../support/rust-syntax.js";

function expectSameAsRust(pattern: string): void {
  const expected = rustVerdict(pattern);
  const result = attempt(() => parse(pattern));
  if (expected === undefined) expect(result).not.toBeInstanceOf(PatternError);
  else expect(result instanceof PatternError ? verdictOfError(result) : outline(result)).toBe(expected);
}

describe("against regex-syntax", () => {
  it("gives the same tree for random patterns", () => {
    fc.assert(fc.property(rustPattern, expectSameAsRust), fuzzSettings(300));
  });

  it("gives the same tree, or the same error at the same place, for garbage", () => {
    fc.assert(fc.property(rustGarbage, expectSameAsRust), fuzzSettings(1500));
  });

  it.each([
    "(?x)[a-#c\n]",
    "(?x)[a-#\n]",
    "(?x)[a- # ]\nz]",
    "(?x)a{ 1 2 , 1 3 } ?",
    "(?x)a* ?",
    "(?x)( ?i)a",
    "(?x)\\b{ s tart }",
    "[--a]",
    "[]-a]",
    "[[:foo:]]",
    "[[:constructor:]]",
    "a|(?:b|(?:c|d))",
    "ab|(?:b|(?:cd|(?:e|f)))|g",
    "(?:(?:a|b)|(?:c|d)){1}|[ef]",
    "(?:^a|^b)|(?:^c|^d)",
    "^a.|^a.b|^a.",
    "a(?i)b|c(?:(?-i)d|e)f",
    "[a&&b]|[a&&b]",
    "(?-u:[ab])|[cé]",
    "(?:(?:a|b){1}|c){1}|d",
  ])("agrees on %j", expectSameAsRust);

  it.each([248, 249, 250, 251])("agrees on the nest limit at depth %i", (depth) => {
    expectSameAsRust(`${"(".repeat(depth)}${")".repeat(depth)}`);
    expectSameAsRust(`a${"??".repeat(depth)}`);
    expectSameAsRust(`[a${"&&a".repeat(depth)}]`);
    expectSameAsRust(`${"[".repeat(depth)}ab${"]".repeat(depth)}`);
  });
});
