import { expect, it } from "vitest";
import { displayWidth, escapeInvisible, quote } from "../../src/core/display.js";
import { PatternError } from "../../src/core/errors.js";
import { spanOf } from "../../src/core/span.js";

const linesOf = (source, start, end, auxiliarySpan) =>
  new PatternError({
    kind: "Test",
    reason: "wrong",
    source,
    span: spanOf(source, start, end),
    auxiliarySpan,
  }).message.split("\n");

it("counts offsets in code units, and columns in code points", () => {
  expect(spanOf("a\n😀b", 4, 5)).toEqual({
    start: { offset: 4, line: 2, column: 2 },
    end: { offset: 5, line: 2, column: 3 },
  });
});

it("puts carets under the span, past wide, combining and escaped characters", () => {
  expect(linesOf("ab(c", 2, 3)).toEqual(["wrong", "    ab(c", "      ^"]);
  expect(linesOf("日e\u0301\t日", 4, 5)).toEqual(["wrong", "    日e\u0301\\t日", "         ^^"]);
  expect(linesOf("ab", 2, 2)).toEqual(["wrong", "    ab", "      ^"]);
});

it("numbers the lines of a text that has several, and marks a second span", () => {
  const source = "one\ntwo\nthree";
  expect(linesOf(source, 8, 10, spanOf(source, 1, 3))).toEqual([
    "wrong",
    "  1 | one",
    "       ^^",
    "  3 | three",
    "      ^^",
  ]);
});

it("shows only the surroundings of a span in a long line", () => {
  const [, shown, carets] = linesOf(`${"a".repeat(100_000)}(${"b".repeat(100_000)}`, 100_000, 100_001);
  expect(shown).toBe(`    …${"a".repeat(40)}(${"b".repeat(40)}…`);
  expect(carets.indexOf("^")).toBe(shown.indexOf("("));
});

it("escapes all that could move a cursor or hide", () => {
  expect(escapeInvisible("a\x1b[2J\r\x9b\u202e\u200b\u00a0\ud800\u{e0001} é")).toBe(
    String.raw`a\u001b[2J\r\u009b\u202e\u200b\u00a0\ud800\u{e0001} é`,
  );
  expect(quote('"\\\n')).toBe(String.raw`"\"\\\n"`);
  expect(["abc", "日本", "😀", "e\u0301"].map(displayWidth)).toEqual([3, 4, 2, 1]);
});
