import { describe, expect, it } from "vitest";
import { dialectNamed, treeOf } from "../../src/dialects/registry.js";
import {
  formatSource,
  fromGo,
  fromJs,
  fromRust,
  fromSource,
  listDialects,
  port,
  readPattern,
} from "../../src/index.js";

describe.each(listDialects())("$title", ({ name: dialect, flags, backtracks }) => {
  const definition = dialectNamed(dialect);

  it("reads, writes and ports", () => {
    const language = fromSource({ dialect, source: "a[bc]+" }, { whole: true });
    expect(["ab", "xab"].map((text) => language.matches(text))).toEqual([true, false]);
    expect(fromSource({ dialect, ...language.toSource(dialect) }).equals(language)).toBe(true);
    expect(port(/(a)b+?/u, dialect).source).toBe("(a)b+?");
  });

  it("has the facts that its trees have", () => {
    const { alphabet, semantics } = treeOf({ dialect, source: "a" });
    expect([semantics, semantics.backtracks]).toEqual([definition.semantics, backtracks]);
    // A flag may widen the alphabet from bytes to the dialect's own.
    const widest = treeOf({ dialect, ...port(/a/u, dialect) }).alphabet;
    expect([widest, alphabet.isSubsetOf(widest)]).toEqual([definition.alphabet, true]);
    expect(fromSource({ dialect, source: definition.neverSource }).isEmpty()).toBe(true);
    expect(fromSource({ dialect, source: definition.emptySource }).isUniversal()).toBe(true);
    expect([...flags]).toEqual(expect.arrayContaining(Object.values(definition.flagOptions)));
  });

  it("honours flags, and shows them in a form that reads back", () => {
    const pattern = { dialect, source: "a/", flags: "i" };
    expect(fromSource(pattern).matches("A/")).toBe(true);
    expect(readPattern(formatSource(pattern), { dialect }).outcome.equals(pattern)).toBe(true);
    expect(readPattern("a", { dialect, caseInsensitive: true }).outcome.matches("A")).toBe(true);
    expect(readPattern("a", { dialect, flags: "!" }).outcome.kind).toBe("FlagUnrecognized");
  });
});

it("drops no option", () => {
  expect(fromGo("a", { flags: "i" }).matches("A")).toBe(true);
  expect(fromGo("a", { caseInsensitive: true }).matches("A")).toBe(true);
  expect(fromRust("a b", { flags: "ix" }).matches("AB")).toBe(true);
  expect(readPattern("\\w", { dialect: "rust", unicode: false }).outcome.matches("é")).toBe(false);
  expect(readPattern("\\101", { octal: true }).outcome.matches("A")).toBe(true);
  expect(() => fromJs("a", { swapGreed: true })).toThrow("JavaScript has no flag for the option swapGreed");
});

it("keeps the flags of Go and Rust in a port", () => {
  expect(port({ dialect: "go", source: "a+", flags: "iU" }, "js")).toEqual({ source: "a+?", flags: "iu" });
  expect(port({ dialect: "rust", source: "a +", flags: "xU" }, "go").source).toBe("a+?");
});
