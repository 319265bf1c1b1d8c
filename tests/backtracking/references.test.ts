import { expect, test } from "vitest";
import { Search } from "../../src/backtracking/paths/search.js";
import { textOf } from "../../src/backtracking/slow-input.js";
import { countSteps } from "../../src/backtracking/step-counter.js";
import { Budget } from "../../src/core/limits.js";
import { Random } from "../../src/core/random.js";
import { treeOf } from "../../src/dialects/registry.js";
import { checkBacktracking, UnsupportedError } from "../../src/index.js";
import { orRefusal } from "../../src/pattern/meaning.js";
import { fuzzSettings } from "../support/fuzz.js";
import { wideEdit } from "../support/wide-patterns.js";

const NO_CLOCK = { timeoutMs: Infinity };

test.each([
  [/^<(\w{1,20})>[^<]*<\/\1>$/, "linear"],
  [/\b(\w+) \1\b/, "linear"],
  [/(.)\1+/, "linear"],
  [/^(?!.*(.)\1)\w+$/, "linear"],
  [/(\w+)=\1/, 2],
  [/^(\w+)\1$/, 2],
  [/<<(\w+)\n[\s\S]*?\n\1/, 2],
  [/^(\w+)-(?:\1|\1)*$/, "exponential"],
])("the bounds on %s meet at %s", (pattern, growth) => {
  const report = checkBacktracking(pattern, NO_CLOCK);
  expect([report.degree ?? report.growth, report.atLeast]).toEqual([growth, undefined]);
});

test("a backreference in a lookbehind costs its steps too", () => {
  const { degree, atLeast } = checkBacktracking(/(.+?)(?<!\1)b/, NO_CLOCK);
  expect(degree === 3 || atLeast).toBe(true);
});

test("bounds that do not meet above linear are both given", () => {
  expect(() => checkBacktracking(/^( *)a\n\1 +b/)).toThrow(/at least linearly, and at most with the power 2/);
});

test("no text outgrows an exact answer, and the reported input shows its degree", () => {
  const { seed, numRuns } = fuzzSettings(40);
  const random = new Random(seed);
  const families = ["a", "ab", "a ", "b", " "].flatMap((word) =>
    ["", "!"].map((end) => [{ text: word, repeats: true }, { text: end }]),
  );
  for (let run = 0; run < numRuns; run++) {
    const pattern = new RegExp(wideEdit(random, "js")[0]);
    const report = orRefusal(() => checkBacktracking(pattern, NO_CLOCK));
    if (report instanceof UnsupportedError || report.growth === "exponential") continue;
    const tree = treeOf(pattern);
    const degreeOn = (input, size) => {
      const search = new Search(tree, tree.compiled, new Budget(NO_CLOCK));
      const [small, large] = [size, 2 * size].map((each) => countSteps(search, textOf(input, each)));
      return Math.log2(large / small);
    };
    // The counter spells out captures, which it cannot do for one that leaves a lookaround.
    if (orRefusal(() => degreeOn(families[0], 1)) instanceof UnsupportedError) continue;
    const degree = report.degree ?? 1;
    if (report.input) expect(degreeOn(report.input, 20), String(pattern)).toBeGreaterThan(degree - 0.8);
    if (!report.atLeast)
      for (const input of families) expect(degreeOn(input, 12), String(pattern)).toBeLessThan(degree + 0.5);
  }
});
