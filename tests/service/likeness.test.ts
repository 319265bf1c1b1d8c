import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS, type Dialect } from "../../src/dialects/registry.js";
import { RULE_NAMES } from "../../src/lint/names.js";
import type { Use } from "../../src/lint/uses.js";
import { Verdicts } from "../../src/service/verdicts.js";

const verdicts = new Verdicts({});
const used = (dialect: Dialect, source: string, use: Use = "all") => ({ dialect, source, flags: "", uses: [use] });

test.each<[string, Dialect, boolean]>([
  ["Firefox/(\\d+)\\.(\\w+) .{0,9}", "js", true],
  ["\\d|[^0-9]a", "js", false],
  [".|\\r", "js", false],
  ["a$", "python", false],
  ["(?:a*)*b", "js", false],
  ["(?:(a)|b)+", "js", false],
])("%s in Rust and in %s are alike: %s", (source, dialect, areAlike) => {
  const [own, other] = [verdicts.likenessOf(used("rust", source)), verdicts.likenessOf(used(dialect, source))];
  expect(own.meaning === other.meaning).toBe(areAlike);
});

test("engines that are alike break the same rules", () => {
  const atom = fc.constantFrom(
    ..."a 1 é ٣ . \\d \\D \\w \\s \\n \\r [^a] [0-9] ^ $ \\b (a|1) (?:\\w|é) (?:|a)".split(" "),
  );
  const piece = fc.tuple(atom, fc.constantFrom("", "", "", "*", "+", "?", "|")).map((parts) => parts.join(""));
  const sources = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  let compared = 0;
  for (const [source, use] of fc.sample(fc.tuple(sources, fc.constantFrom<Use>("first", "all")), {
    seed: 1,
    numRuns: 60,
  })) {
    for (const aspect of ["meaning", "speed"] as const) {
      const rules = RULE_NAMES.filter((rule) => rule.endsWith("-backtracking") === (aspect === "speed"));
      const known = new Map<string, string>();
      for (const pattern of DIALECTS.map((dialect) => used(dialect, source, use))) {
        const likeness = verdicts.likenessOf(pattern)[aspect];
        if (likeness === undefined) continue;
        const broken = String(verdicts.verdictOn(pattern, rules).findings.map(({ rule }) => rule));
        compared += Number(known.has(likeness));
        expect(broken, `${source} in ${pattern.dialect}, as ${use}`).toBe(known.get(likeness) ?? broken);
        known.set(likeness, broken);
      }
    }
  }
  expect(compared).toBeGreaterThan(100);
});
