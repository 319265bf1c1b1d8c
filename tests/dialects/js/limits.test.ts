import { expect, test } from "vitest";
import { readJs } from "../../../src/dialects/js/read.js";
import { errorOf } from "../../support/js-reading.js";

const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const series = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

test.each([
  ["nestingDepth", nested("(", "a", ")", 100_000), ""],
  ["nestingDepth", nested("(?=", "a", ")", 251), ""],
  ["nestingDepth", nested("[", "a", "]", 100_000), "v"],
  ["patternLength", "a".repeat(10_000_000), ""],
  ["capturingGroups", "()".repeat(32_768), ""],
  ["namedGroups", "(?<a>.)|".repeat(501), ""],
  ["backreferences", `(a)${"\\1".repeat(1001)}`, ""],
  ["repeatCount", `a{${"9".repeat(400)}}`, ""],
  ["repeatCount", `a{0,${"9".repeat(400)}}?`, ""],
  ["classSize", `[${"[\\u4e00-\\u9fff]".repeat(25_000)}]`, "iv"],
  ["classSize", series(10_000, (i) => `[\\p{L}${i}]`), "u"],
])("%s is a limit (case %#)", (limit, source, flags) => {
  expect(errorOf(source, flags)).toMatchObject({ name: "LimitError", limit, option: undefined });
});

test("a count inside a loop is not taken for the loop's own", () => {
  expect(readJs("(?:a{1,2}){3,}", "", true).body).toMatchObject({ min: 3, max: Infinity });
});

test.each([
  [
    "the deepest loops, with a capture and a reference at the bottom",
    nested("(", "([ab])", ")?c", 248) + nested("(?:", "\\249", ")*d", 250),
    "",
  ],
  ["the deepest classes", nested("[^", "a", "]", 250), "v"],
  ["brackets that do not nest", `[${"[(".repeat(1000)}]${"\\(".repeat(1000)}`, ""],
  ["a long chain of set operations", `[\\w${"--a".repeat(50_000)}]`, "v"],
  ["one large class many times", "\\p{L}".repeat(20_000), "iu"],
  ["a long capture", `([ab]${"c".repeat(500)})\\1`, ""],
  ["a large count", "a{4294967295}", ""],
])("%s can be read", (_, source, flags) => {
  expect(errorOf(source, flags)).toBeUndefined();
});

test("references that double at each step are refused", () => {
  expect(errorOf(`(a)${series(60, (i) => `(\\${i + 1}\\${i + 1})`)}`).kind).toBe("BackreferenceTooLarge");
});
