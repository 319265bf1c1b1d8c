// Holds the dialect against PHP on random patterns.
import { expect, it } from "vitest";
import { Random } from "../../../src/core/random.js";
import { compareMatches, findMatches, fromSource, PatternError, UnsupportedError } from "../../../src/index.js";
import { thrownBy } from "../../support/dialect-agreement.js";
import { randomTexts } from "../../support/dialect-patterns.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { randomPcrePattern, randomPcreSyntax } from "../../support/pcre-patterns.js";
import { hasPhp, IN_PHP, searchInPhp } from "../../support/php.js";

const dialect = "pcre";

/** How one job compares with what PHP found: `invalid`, `refused`, `same`, or else the fault. */
function outcomeOf({ source, flags, texts }, found): string {
  const pattern = { dialect, source, flags } as const;
  const label = `/${source}/${flags}`;
  let fault: string | undefined;
  const error = thrownBy(() => {
    const language = fromSource(pattern);
    for (const [at, text] of texts.entries()) {
      if (!found?.[at]) continue;
      const [own, real] = [findMatches(pattern, text, { mode: "all" }), found[at]].map((all) => JSON.stringify(all));
      if (own !== real) fault ??= `${label} on ${JSON.stringify(text)} gives ${own}, not ${real}`;
      if (language.matches(text) !== found[at].length > 0) fault ??= `${label} judges ${JSON.stringify(text)} wrongly`;
    }
  });
  if (error instanceof PatternError) return found ? `${label} is valid: ${error.kind}` : "invalid";
  if (error && !(error instanceof UnsupportedError)) throw error;
  return found ? (fault ?? (error ? "refused" : "same")) : `${label} is invalid`;
}

function check(jobs, leastSame: number): void {
  const outcomes = searchInPhp(jobs).map((found, at) => outcomeOf(jobs[at], found));
  expect(
    outcomes
      .filter((outcome) => outcome.startsWith("/"))
      .sort((a, b) => a.length - b.length)
      .slice(0, 20),
  ).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === "same").length).toBeGreaterThan(leastSame * jobs.length);
}

function draw<Job>(count: number, jobOf: (random: Random) => Job): Job[] {
  const { seed, numRuns } = fuzzSettings(count);
  const random = new Random(seed);
  return Array.from({ length: numRuns }, () => jobOf(random));
}

it.runIf(hasPhp)(`reads random tokens as they are read ${IN_PHP}`, () => {
  const jobs = draw(1500, (random) => ({
    source: randomPcreSyntax(random),
    flags: ["", "", "u", "i", "x", "iu", "mD"][random.below(7)],
    texts: ["aAbé-1 ]\n", "aa8,{2}Ã©\\", "a\tÉ.:^\r\n"],
  }));
  check(jobs, 0.25);
});

it.runIf(hasPhp)(`finds the matches of calls, conditionals and verbs that are found ${IN_PHP}`, () => {
  const jobs = draw(400, (random) => ({
    source: randomPcrePattern(random),
    flags: ["", "", "", "A", "U"][random.below(5)],
    texts: randomTexts(random, "aab\n", 8),
  }));
  check(jobs, 0.4);
});

it.runIf(hasPhp)(`gives examples and proofs that hold ${IN_PHP}`, () => {
  const limits = { maxStates: 20_000 };
  const claims = draw(60, (random) => {
    const source = randomPcrePattern(random);
    const edited = source.replace(/[*+?]\+|\{0,2\}|\(\?>/, (text) => (text === "(?>" ? "(?:" : "*"));
    const claim = { source, edited, texts: randomTexts(random, "aab\n", 30) };
    thrownBy(() => {
      claim.example = fromSource({ dialect, source }).example(limits) ?? null;
      claim.comparison = compareMatches({ dialect, source }, { dialect, source: edited }, { ...limits, mode: "all" });
    });
    claim.texts.unshift(claim.example ?? "", claim.comparison?.text ?? "");
    return claim;
  }).filter(({ example }) => example !== undefined);
  const [before, after] = ["source", "edited"].map((key) =>
    searchInPhp(claims.map((claim) => ({ source: claim[key], texts: claim.texts }))),
  );
  expect(claims.length).toBeGreaterThan(15);
  for (const [at, { source, example, comparison }] of claims.entries()) {
    if (example === null)
      expect(
        before[at].filter((all) => all?.length),
        source,
      ).toEqual([]);
    else expect(before[at][0], source).not.toEqual([]);
    if (comparison === undefined) continue;
    const differs = before[at].map(
      (all, text) => all && after[at][text] && `${all.join("|")}` !== after[at][text].join("|"),
    );
    expect(comparison.relation === "same" ? !differs.includes(true) : differs[1] !== false, source).toBe(true);
  }
});
