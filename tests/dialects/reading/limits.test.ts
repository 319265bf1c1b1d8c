import { describe, expect, it } from "vitest";
import { findMatches, fromGo, fromPython } from "../../../src/index.js";
import { thrownBy } from "../../support/dialect-agreement.js";

const limitOf = (read, source) => thrownBy(() => read(source))?.limit;

describe.each([
  ["go", fromGo],
  ["python", fromPython],
])("%s", (dialect, read) => {
  const nested = (depth) => `${"(b|c".repeat(depth)}a${")?".repeat(depth)}`;

  it("reads groups up to the limit on nesting", () => {
    expect(read(nested(250), { whole: true }).matches(`${"c".repeat(250)}a`)).toBe(true);
    expect(findMatches({ dialect, source: nested(250) }, "cb")[0]).toHaveLength(251);
    expect(limitOf(read, nested(251))).toBe("nestingDepth");
    expect(limitOf(read, "(".repeat(100_000))).toBe("nestingDepth");
  });

  it("bounds the length, the groups and the classes", () => {
    expect(limitOf(read, "a".repeat(1_000_001))).toBe("patternLength");
    expect(limitOf(read, "()".repeat(32_768))).toBe("capturingGroups");
    const wide = dialect === "go" ? "\\pL" : "\\w";
    expect(limitOf(read, Array.from({ length: 8000 }, (_, i) => `[${wide}${i}]`).join(""))).toBe("classSize");
    expect(limitOf(read, `[${wide}-]`.repeat(8000))).toBeUndefined();
  });
});

it("bounds Go's program, and Python's merged classes and backreferences", () => {
  expect(limitOf(fromGo, `(?:${"a".repeat(3400)}){1000}`)).toBe("programSize");
  expect(limitOf(fromGo, `(?:${"a".repeat(3300)}){1000}`)).toBeUndefined();
  expect(limitOf(fromPython, Array.from({ length: 8000 }, (_, i) => `(?:\\w|[-${i}])`).join(""))).toBe("classSize");
  expect(limitOf(fromPython, `(a)${"\\1".repeat(1001)}`)).toBe("backreferences");
});

it("bounds repeats of repeats in Go, which need no groups", () => {
  expect(fromGo(`a${"*(?i)".repeat(200)}`, { whole: true }).matches("aa")).toBe(true);
  expect(limitOf(fromGo, `a${"*(?i)".repeat(2000)}`)).toBe("nestingDepth");
});
