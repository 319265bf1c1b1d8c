import { describe, expect, it } from "vitest";
import { Hir, LimitError, parse, parseAst } from "../../src/syntax/index.js";

describe("a tree that is multiplied by hand", () => {
  it.each([
    ["concat", "a", "20000000 characters"],
    ["concat", "a*b*", "2000000 children"],
    ["alternation", "a*|b*", "2000000 children"],
  ] as const)("by %s of %s is refused", (kind, pattern, message) => {
    const hundredfold = (hir: Hir) => Hir[kind](Array(101).fill(hir));
    expect(() => Array.from({ length: 5 }).reduce(hundredfold, parse(pattern))).toThrow(message);
  });
});

describe("the budget", () => {
  it("refuses a 10 MB pattern", () => {
    expect(() => parseAst("a".repeat(10_000_000))).toThrow(LimitError);
  });

  it("counts the memory of classes, and can be raised", () => {
    const pattern = "[\\pL0]".repeat(100);
    expect(() => parse(pattern, { maxStates: 2000 })).toThrow(/maxStates/);
    expect(parse(pattern, { maxStates: 20_000 }).properties.minimumLength).toBe(100);
  });
});
