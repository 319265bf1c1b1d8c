// Random patterns, held against a matcher that counts its steps.
import fc from "fast-check";
import { expect, it } from "vitest";
import { checkRuns, degreeOf } from "../../src/backtracking/check.js";
import { offersFor } from "../../src/backtracking/fixes/offers.js";
import { Budget } from "../../src/core/limits.js";
import { treeOf } from "../../src/dialects/registry.js";
import { checkBacktracking, fixBacktracking, LimitError, PatternError, UnsupportedError } from "../../src/index.js";
import { measuredDegree, spell, stepCounter } from "../support/counting-matcher.js";
import { fuzzSettings } from "../support/fuzz.js";

const LIMIT = 200_000;
const LOOKS = ["(?=", "(?!", "(?<=", "(?<!"];
const COUNTS = ["", "", "*", "+", "*", "?", "*?", "+?", "{2}", "{0,2}"];

function patterns(atoms: string[], openers: string[], counts: string[], depth = 2): fc.Arbitrary<string> {
  const counted = (body) => fc.tuple(body, fc.constantFrom(...counts)).map((parts) => parts.join(""));
  const terms = [{ weight: 4, arbitrary: counted(fc.constantFrom(...atoms)) }, fc.constantFrom("^", "$", "\\b")];
  if (depth > 0) {
    const group = fc.tuple(
      fc.constantFrom(...openers),
      patterns(atoms, openers, counts, depth - 1),
      fc.constantFrom(...counts),
    );
    terms.push({
      weight: 3,
      arbitrary: group.map(([open, body, count]) => `${open}${body})${LOOKS.includes(open) ? "" : count}`),
    });
  }
  const sequence = fc
    .array(fc.oneof(...terms), { minLength: 1, maxLength: 2 + (depth >> 1) })
    .map((each) => each.join(""));
  return fc.oneof(
    { weight: 3, arbitrary: sequence },
    fc.tuple(sequence, sequence).map((sides) => sides.join("|")),
  );
}

const ATOMS = ["a", "b", "a", "[ab]", "."];
const FAMILIES = ["", "b"].flatMap((before) =>
  ["a", "b", "ab", "a "].flatMap((text) =>
    ["", "b", "\n"].map((after) => [
      { text: before, repeats: false },
      { text, repeats: true },
      { text: after, repeats: false },
    ]),
  ),
);

/** The task's result, unless the pattern is invalid or beyond a small limit. */
function unlessRefused(task) {
  try {
    return task();
  } catch (error) {
    if (![PatternError, UnsupportedError, LimitError].some((kind) => error instanceof kind)) throw error;
    return undefined;
  }
}

function checkReport(pattern, mode): boolean {
  const report = unlessRefused(() => checkBacktracking(pattern, { mode, maxStates: 50_000 }));
  if (!report) return false;
  const count = stepCounter(pattern, mode);
  const degree = { linear: 1, polynomial: report.degree, exponential: Infinity }[report.growth];
  if (degree > 1) {
    expect(report.spans).not.toEqual([]);
    const shown = (size) => measuredDegree(count, report.input, size, LIMIT) > Math.min(degree, 4) - 0.4;
    expect([12, 36, 108].some(shown), JSON.stringify(report.input)).toBe(true);
  }
  // What is shown without a backreference may not be the worst.
  if (degree > 2 || report.atLeast) return true;
  const isWorse = (input) =>
    [
      [6, LIMIT],
      [24, 1e7],
    ].every(([size, limit]) => measuredDegree(count, input, size, limit) > degree + 0.7);
  expect(FAMILIES.find(isWorse), `degree ${degree}`).toBeUndefined();
  return true;
}

it.each([
  ["JavaScript", "js", "", patterns(ATOMS, ["(", "(?:", "(?:", "(?="], COUNTS)],
  ["nested lookarounds", "js", "", patterns(ATOMS, ["(?:", ...LOOKS], COUNTS, 3)],
  ["backreferences", "js", "", patterns([...ATOMS, "\\1"], ["(?:", "(?="], COUNTS).map((rest) => `([ab]?)(?:${rest})`)],
  ["sticky patterns", "js", "y", patterns(ATOMS, ["(?:", "(?:", "(?!"], COUNTS)],
  ["Python", "python", "", patterns(ATOMS, ["(", "(?:", "(?>", "(?="], [...COUNTS, "*+", "++"])],
  ["every match", "js", "g", patterns(ATOMS, ["(", "(?:", "(?=", "(?<!"], COUNTS, 1), "all"],
  ["every sticky match", "js", "gy", patterns(ATOMS, ["(?:", "(?!"], COUNTS, 1), "all"],
  ["every match in Python", "python", "", patterns(ATOMS, ["(?:", "(?>"], COUNTS, 1), "all"],
])("the input shows the growth, and no other shows more: %s", (_name, dialect, flags, sources, mode = "first") => {
  const settings = fuzzSettings(20);
  let decided = 0;
  const property = fc.property(sources, fc.constantFrom("", "$", "c"), (source, end) => {
    decided += Number(checkReport({ dialect, source: source + end, flags }, mode));
  });
  fc.assert(property, settings);
  expect(decided).toBeGreaterThan(settings.numRuns * 0.8);
});

it("a fix finds what the pattern does in the host's RegExp, and is fast on its slow input", () => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom("a", "b", "c", " "), maxLength: 7 }), {
    seed: 1,
    numRuns: 150,
  });
  let fixed = 0;
  const property = fc.property(patterns(ATOMS, ["(", "(?:"], COUNTS, 1), fc.constantFrom("", "g"), (source, flags) => {
    const regex = new RegExp(`${source}c`, flags);
    const fix = unlessRefused(() => fixBacktracking(regex, { maxStates: 20_000 }));
    if (!fix) return;
    fixed++;
    const { input } = checkBacktracking(regex);
    expect(measuredDegree(stepCounter({ dialect: "js", ...fix }), input, 24)).toBeLessThan(1.3);
    const matchesOf = (each, text) =>
      [...text.matchAll(new RegExp(each, "dg"))].slice(0, flags ? undefined : 1).map(({ indices }) => [...indices]);
    for (const text of [...texts, spell(input, 2)])
      expect(matchesOf(fix.source, text)).toEqual(matchesOf(regex.source, text));
  });
  fc.assert(property, fuzzSettings(15));
  expect(fixed).toBeGreaterThan(0);
});

it("a fix keeps what is read in the host's RegExp, and a near fix changes it on its text", () => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(..."abc \n"), maxLength: 7 }), { seed: 1, numRuns: 200 });
  const read = {
    test: (regex, text) => regex.test(text),
    span: (regex, text) => regex.exec(text)?.indices[0],
    groups: (regex, text) => regex.exec(text)?.indices.slice(),
  };
  let offered = 0;
  const sources = patterns(ATOMS, ["(", "(?:"], COUNTS, 1);
  const property = fc.property(
    fc.constantFrom("", ".*", "(a+)"),
    sources,
    fc.constantFrom("test", "span", "groups"),
    (lead, source, reads) => {
      const regex = new RegExp(`${lead}${source}c`, "d");
      const tree = treeOf(regex);
      const report = checkRuns(tree, ["first"], new Budget());
      if (report.growth === "linear") return;
      const { fix, nearFix } = offersFor(
        tree,
        [{ run: "first", reads }],
        report,
        true,
        new Budget({ timeoutMs: Infinity }),
      );
      const resultsOf = (each, on) => on.map((text) => read[reads](new RegExp(each, "d"), text));
      if (fix) expect(resultsOf(fix.source, texts)).toEqual(resultsOf(regex.source, texts));
      if (nearFix)
        expect(resultsOf(nearFix.source, [nearFix.text])).not.toEqual(resultsOf(regex.source, [nearFix.text]));
      for (const { left } of [fix, nearFix].filter(Boolean)) expect(degreeOf(left)).toBeLessThan(degreeOf(report));
      offered += Number(Boolean(fix ?? nearFix));
    },
  );
  fc.assert(property, fuzzSettings(15));
  expect(offered).toBeGreaterThan(0);
});
