import { expect, it } from "vitest";
import { checkTree } from "../../src/backtracking/check.js";
import { stallOf } from "../../src/backtracking/stall.js";
import { Budget } from "../../src/core/limits.js";
import { treeOf } from "../../src/dialects/registry.js";

function lengthToStall(pattern, use = "first", seconds = 1) {
  const tree = treeOf(pattern);
  return stallOf(tree, [use], checkTree(tree, new Budget(), use), seconds, new Budget())?.length;
}

// A billion steps: n²/2 for the first two, n³/6 for the third, and a few times 2ⁿ for the last.
it.each([
  [/\s+$/, 44_700],
  [/a{100}a*b/, 31_600],
  [/a*a*b/, 1260],
  [/^(a+)+$/, 31],
])("finds that %o stalls on about %d characters", (pattern, length) => {
  expect(Math.abs(lengthToStall(pattern) / length - 1)).toBeLessThan(0.25);
});

it("follows the use, the engine and the time", () => {
  expect(lengthToStall(/<[^>]+?>|(.)/gs, "all")).toBeLessThan(50_000);
  expect(lengthToStall({ dialect: "python", source: "a+b" })).toBeLessThan(lengthToStall(/a+b/) / 2);
  expect(lengthToStall(/a+b/) / lengthToStall(/a+b/, "first", 0.01)).toBeCloseTo(10, 1);
});

it("gives no length for an explosion that is capped too early to stall", () => {
  expect(lengthToStall(/^(a|a){22}$/)).toBeUndefined();
});
