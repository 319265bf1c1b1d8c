import { expect, test } from "vitest";
import { IntervalSet } from "../../../src/core/interval-set.js";
import { SmtString } from "../../../src/smt/values/smt-string.js";
import { ROOT } from "../../../src/solver/procedures/decomposition/branch.js";
import { Numerals } from "../../../src/solver/procedures/decomposition/numerals.js";
import { type Expr, variablesIn } from "../../../src/solver/rewriting/expr.js";
import { Substitution } from "../../../src/solver/rewriting/substitution.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { RandomTerms } from "../rewriting/random-terms.js";

const { seed, numRuns } = fuzzSettings(40);
/** Enough for the lemmas on last digits, which start late. */
const MODELS = 10;

/** An automaton over the digits, and a way to draw its members. */
function randomLanguage({ make, draw }: RandomTerms) {
  const edges = [0, 1, 2].map((from) =>
    [(from + 1) % 3, draw(3)].map((to) => {
      const first = 0x30 + draw(2) * draw(8);
      return { set: make.store.sets.from(IntervalSet.range(first, first + draw(3))), to };
    }),
  );
  const accepting = [draw(2) === 0, draw(2) === 0, true];
  const member = (): string => {
    let text = "";
    for (let state = 0; !accepting[state] || draw(2) > 0; ) {
      const { set, to } = edges[state][draw(2)];
      text += String.fromCharCode([...set.intervals][draw(set.intervals.size)]);
      state = to;
    }
    return text;
  };
  return { automaton: { edges, accepting }, member };
}

test("each lemma on numerals holds of every numeral in the languages, whatever model prompted it", () => {
  let tested = 0;
  for (let run = 0; run < numRuns; run++) {
    const terms = new RandomTerms(Math.abs(seed % 1_000_003) * 1009 + run);
    const { make, draw } = terms;
    const prefix = terms.pick(["", "", "0", "12"]);
    const parts = Array.from({ length: 1 + draw(3) }, () => make.variable("String"));
    const languages = parts.map(() => randomLanguage(terms));
    const value = make.apply("str.to_int", [make.concat([make.literal(SmtString.from(prefix)), ...parts])]);
    if (value.operator !== "str.to_int") continue;
    const digits = make.variable("Int");
    const numerals = new Numerals(make, {
      ...ROOT,
      numerals: new Map([[value, digits]]),
      languages: new Map(parts.map((part, i) => [part, languages[i].automaton])),
    });

    const claims = [...numerals.facts];
    for (let models = 0; models < MODELS; models++) {
      const guesses = new Substitution(make, (expr) => {
        if (expr.operator === "str.len" || expr === digits) return make.literal(BigInt(draw(7)));
        const isUnknown = expr === value || (expr.operator === "variable" && expr.sort === "Int");
        return isUnknown ? make.literal(BigInt(draw(10 ** draw(5)))) : undefined;
      });
      claims.push(...numerals.findLemmas({ valueOf: (expr: Expr) => guesses.apply(expr).value }));
    }

    for (let tries = 0; tries < 8; tries++) {
      const texts = languages.map(({ member }) => member());
      const whole = prefix + texts.join("");
      if (whole === "") continue;
      const truth = new Map<Expr, unknown>(parts.map((part, i) => [part, SmtString.from(texts[i])]));
      truth.set(digits, BigInt(whole.replace(/^0+/, "").length));
      // The fact that an empty part has the value 0 shows which part a new variable is the value of.
      for (const variables of numerals.facts.map((fact) => variablesIn([fact]))) {
        const text = texts.filter((_, i) => variables.includes(parts[i]));
        const own = variables.find(({ sort }) => sort === "Int");
        if (own && text.length > 0) truth.set(own, BigInt(text.join("")));
      }
      const values = new Substitution(make, (expr) => (truth.has(expr) ? make.literal(truth.get(expr)) : undefined));
      for (const claim of claims) expect(values.apply(claim).value, `${prefix} ${texts}`).toBe(true);
      tested += claims.length;
    }
  }
  expect(tested).toBeGreaterThan(100 * numRuns);
});
