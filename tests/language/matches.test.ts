import { expect, it } from "vitest";
import { Random } from "../../src/core/random.js";
import { fromJs } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";

const textOf = (random, pieces, count) =>
  Array.from({ length: count }, () => pieces[random.below(pieces.length)]).join("");

it("is linear where backtracking is exponential", () => {
  expect(fromJs(/(a+)+$/).matches(`${"a".repeat(1_000_000)}!`, { maxStates: 100 })).toBe(false);
});

it("keeps one round of a count where any text may follow it", () => {
  const language = fromJs(/[a-z]{5000}/);
  expect([4999, 6000].map((length) => language.matches("a".repeat(length), { maxStates: 50_000 }))).toEqual([
    false,
    true,
  ]);
});

it.each([/a[ab]{30}$/, /(?<=a[ab]{12})\b/, /^(?=.*a.{14}$)(?!.*b.{15}$)/u])(
  "keeps to few states on %s, whose DFA is exponential",
  (pattern) => {
    const random = new Random(1);
    const language = fromJs(pattern);
    const verdicts = Array.from({ length: 12 }, () => {
      const text = textOf(random, "ab", 1500);
      expect(language.matches(text, { maxStates: 3000 })).toBe(pattern.test(text));
      return pattern.test(text);
    });
    expect(new Set(verdicts).size).toBe(2);
  },
);

it("tells apart more classes and characters than its first tables hold", () => {
  const characters = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(i % 2 ? 0x4e00 + i : 0x20000 + i));
  const language = fromJs(`^${characters.join("")}$`, { flags: "u" });
  expect([characters, characters.with(2999, "a"), characters].map((text) => language.matches(text.join("")))).toEqual([
    true,
    false,
    true,
  ]);
});

it("agrees with RegExp on long texts, which go through the prefilter", () => {
  const { seed, numRuns } = fuzzSettings(500);
  const random = new Random(seed);
  const ATOMS = [
    "X",
    "Y",
    "#",
    "XY",
    "e",
    "[XY]",
    "X{2}",
    "Y{1,2}",
    "#?",
    "(?:X#|YY)",
    "(?:#|e)+",
    ".",
    "\\b",
    "(?!X)",
    "(?<=Y)",
    "😀",
    "é",
  ];
  let matched = 0;
  for (let run = 0; run < numRuns; run++) {
    const branches = Array.from({ length: [1, 1, 2, 30][random.below(4)] }, () =>
      textOf(random, ATOMS, 2 + random.below(4)),
    );
    const pattern = new RegExp(branches.join("|"), ["", "i", "m"][random.below(3)]);
    const language = fromJs(pattern);
    for (const filler of [
      ["e", " "],
      ["e", "X ", "# "],
    ]) {
      const text = textOf(random, filler, 400) + textOf(random, ["X", "Y", "#", "e", "😀", "é"], random.below(30));
      expect(language.matches(text), `${pattern} on …${text.slice(390)}`).toBe(pattern.test(text));
      if (pattern.test(text)) matched++;
    }
  }
  expect(matched).toBeGreaterThan(numRuns / 4);
});
