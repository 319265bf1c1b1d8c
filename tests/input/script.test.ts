import { expect, test } from "vitest";
import { splitScript } from "../../src/input/script.js";

function shape(text: string, expressions = splitScript(text)) {
  return expressions.map(({ start, end, items }) => (items ? shape(text, items) : text.slice(start, end)));
}

test.each([
  [
    '(echo "a""(" |b ;)|) ; (no\n(f (g))',
    [
      ["echo", '"a""("', "|b ;)|"],
      ["f", ["g"]],
    ],
  ],
  ['"a" "b"', ['"a"', '"b"']],
  [
    `(f 'a|b' ' ");') (g 'open)\n)`,
    [
      ["f", "'a|b'", `' ");'`],
      ["g", "'open)"],
    ],
  ],
  ["; a\u2028(still a comment)\r(b)", [["b"]]],
  [') (a (b "c', [")", ["a", ["b", '"c']]]],
])("%j", (text, expected) => {
  expect(shape(text)).toEqual(expected);
});

test("an unclosed list runs to the end, however deep", () => {
  expect(splitScript("(".repeat(50_000)).map(({ start, end }) => [start, end])).toEqual([[0, 50_000]]);
});
