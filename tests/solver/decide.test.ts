import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../src/solver/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { randomScript } from "../support/random-scripts.mjs";

/** Fewer variables leave time for longer strings. */
const CANDIDATES = [
  [
    "",
    "a",
    "b",
    "1",
    "c",
    "aa",
    "ab",
    "ba",
    "bb",
    "a1",
    "11",
    "aaa",
    "aab",
    "aba",
    "baa",
    "bbb",
    "aaaa",
    "abab",
    "aaaaa",
  ],
  ["", "a", "b", "1", "aa", "ab", "ba", "aaa"],
  ["", "a", "b", "ab"],
];

function assignmentsOf(strings: string[], flags: string[]) {
  const domains = [
    ...strings.map((name) => [name, CANDIDATES[strings.length - 1]]),
    ...flags.map((name) => [name, [false, true]]),
  ];
  return domains.reduce(
    (partial, [name, values]) => partial.flatMap((rest) => values.map((value) => ({ ...rest, [name]: value }))),
    [{}],
  );
}

function parseModel(output: string) {
  const readEscapes = (text: string) =>
    text.replace(/\\u\{(\w+)\}/g, (_, hex) => String.fromCodePoint(Number(`0x${hex}`)));
  const entries = [...output.matchAll(/define-fun (\w) \(\) \w+ (.*)\)$/gm)];
  return Object.fromEntries(
    entries.map(([, name, value]) => [name, value[0] === '"' ? readEscapes(value.slice(1, -1)) : value === "true"]),
  );
}

test("random scripts: a model satisfies the naive semantics, and brute force finds none for unsat", () => {
  const seen = new Set<string>();
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const { text, strings, flags, holds } = randomScript(seed);
    const { answers, output } = solve(`${text}(get-model)`, { checkModels: true });
    seen.add(answers[0]);
    expect(answers[0], text + output).not.toBe("unknown");
    if (answers[0] === "unsat") expect(assignmentsOf(strings, flags).find(holds), text).toBeUndefined();
    // The naive matcher is exponential, so a long model is left to the solver's own check.
    else if (!/"[^"\n]{13}/.test(output)) expect(holds(parseModel(output)), text + output).toBe(true);
  });
  fc.assert(property, fuzzSettings(600));
  expect([...seen].sort()).toEqual(["sat", "unsat"]);
});
