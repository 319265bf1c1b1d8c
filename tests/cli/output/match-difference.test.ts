import { expect, test } from "vitest";
import { drawDifference } from "../../../src/cli/output/match-difference.js";
import { Terminal } from "../../../src/cli/output/terminal.js";

function draw(text: string, left, right, relation = "spansDiffer"): string {
  const terminal = new Terminal({ stdout: {}, env: {} });
  return `\n${drawDifference({ relation, text, index: 0, left, right }, ["old", "B"], terminal).join("\n")}`;
}

/** Matches from their offsets, two for the match and two for each group. */
const matches = (...all: number[][]) =>
  all.map((offsets) =>
    offsets.flatMap((start, at) => (at % 2 ? [] : [start < 0 ? undefined : [start, offsets[at + 1]]])),
  );

test("carets follow escapes, wide characters, halves of a character and combining marks", () => {
  expect(draw('\n日"😀\u0301', matches([1, 4, 0, 1]), matches([5, 6, -1, -1]))).toMatchInlineSnapshot(`
    "
    old  "\\n日\\"\\ud83d\\ude00\\u{301}"  U+000A line feed, U+65E5 Han letter, U+1F600 emoji, …
            ^^^^^^^^^^                match at 1..4     ← differs
          ^^                          group 1 at 0..1   ← differs
    B    "\\n日\\"\\ud83d\\ude00\\u{301}"
                            ^^^^^^^   match at 5..6     ← differs
                                      group 1 is unset  ← differs"
  `);
});

test("of many matches, those around the first difference are shown", () => {
  const each = (count: number) => matches(...Array.from({ length: count }, (_, at) => [at, at + 1]));
  expect(draw("abcdef", each(6), each(3))).toMatchInlineSnapshot(`
    "
    old  "abcdef"
            ^      match 3 at 2..3
             ^     match 4 at 3..4     ← differs
              ^    match 5 at 4..5     ← differs
                   (6 matches in all)
    B    "abcdef"
            ^      match 3 at 2..3
                   no match 4          ← differs"
  `);
});

test("of many groups, those that differ are shown, and a long text is cut between marks", () => {
  const same = Array(16).fill(0);
  expect(draw("a".repeat(99), matches([...same, 0, 99]), matches(same), "groupsDiffer")).toMatchInlineSnapshot(`
    "
    old  "aaaaaaaaaaaaaaaa…aaaaaaaaaaaaaaaa"  99 characters
          |                                   match is empty, at 0
          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^   group 8 at 0..99      ← differs
                                              (7 groups not shown)
    B    "aaaaaaaaaaaaaaaa…aaaaaaaaaaaaaaaa"
          |                                   match is empty, at 0
                                              no group 8            ← differs
                                              (7 groups not shown)"
  `);
});
