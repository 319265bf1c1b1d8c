import { expect, test } from "vitest";
import { SmtString } from "../../../src/smt/values/smt-string.js";
import { FormulaSearch } from "../../../src/solver/arithmetic/formula-search.js";
import { STRING_AXIOMS } from "../../../src/solver/positions/axioms.js";
import { Unfolding } from "../../../src/solver/positions/memberships.js";
import { Refinement } from "../../../src/solver/positions/refinement.js";
import { atomOf, subexprsOf, variablesIn } from "../../../src/solver/rewriting/expr.js";
import { Substitution } from "../../../src/solver/rewriting/substitution.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { RandomTerms } from "../rewriting/random-terms.js";

const { seed, numRuns } = fuzzSettings(250);
const allTerms = () =>
  Array.from({ length: numRuns }, (_, run) => new RandomTerms(Math.abs(seed % 1_000_003) * 1009 + run));
const PREDICATES = ["=", "=", "str.contains", "str.contains", "str.prefixof", "str.suffixof", "str.<", "str.in_re"];

function randomLiteral(terms: RandomTerms) {
  const { make } = terms;
  const operator = terms.pick([...PREDICATES, "<=", "*", "str.to_int"]);
  const term = make.apply(operator, terms.operandsFor(operator, 2));
  const atom = term.sort === "Int" ? make.equal(term, terms.term("I", 1)) : term;
  return terms.draw(3) ? atom : make.not(atom);
}

/**
 * Whether, under random values of the older variables, some values of the newer ones make the conclusion true wherever
 * the premise is. It is `undefined` if that tests nothing, as where the premise is false or a term divides by 0.
 */
function holdsAtRandom(
  terms: RandomTerms,
  premise,
  conclusion,
  lastOldId: number,
  subject = premise,
): boolean | undefined {
  const { make } = terms;
  const values = new Substitution(make, (expr) =>
    expr.operator === "variable" && expr.id <= lastOldId ? make.literal(terms.value(expr.sort[0])) : undefined,
  );
  const parts = [...subexprsOf([premise, conclusion, subject])].map((each) => values.apply(each));
  if (values.apply(premise) !== make.true || parts.some((each) => !each.isLiteral && variablesIn([each]).length === 0))
    return undefined;
  const texts = parts.flatMap(({ text }) => text?.toText() ?? []);
  const places = Array.from({ length: Math.max(0, ...texts.map(({ length }) => length)) + 2 }, (_, at) => at);
  const pieces = new Set(texts.flatMap((text) => places.flatMap((from) => places.map((to) => text.slice(from, to)))));
  const domains = {
    Int: [
      ...new Set([...places.map(BigInt), ...parts.flatMap(({ value }) => (typeof value === "bigint" ? value : []))]),
    ],
    String: ["", ...pieces].map((piece) => SmtString.from(piece)),
  };
  const exists = (formula): boolean => {
    const [variable] = variablesIn([formula]);
    if (variable === undefined) return formula === make.true;
    const instanceOf = (value) =>
      new Substitution(make, (expr) => (expr === variable ? make.literal(value) : undefined));
    return domains[variable.sort].some((value) => exists(instanceOf(value).apply(formula)));
  };
  return exists(values.apply(conclusion));
}

test("each axiom holds, and each view equals its term", () => {
  const tested = new Set<string>();
  for (const terms of allTerms()) {
    const { make } = terms;
    const literal = randomLiteral(terms);
    for (const term of subexprsOf([literal, make.not(literal)])) {
      const { operator, operands } = atomOf(term);
      if (term.sort === "Bool" && operands[0]?.sort !== "String") continue;
      const { id } = make.variable("Bool");
      const [axiom, view] = [STRING_AXIOMS.axiomOf(make, term), STRING_AXIOMS.viewOf(make, term)];
      if (axiom === undefined) continue;
      const claim = make.and(axiom, view ? make.equal(term, view) : make.true);
      const name = `${term.operator === "not" ? "not " : ""}${operator}`;
      for (let run = 0; run < 6; run++) {
        const holds = holdsAtRandom(terms, term.sort === "Bool" ? term : make.true, claim, id, term);
        expect(holds, name).not.toBe(false);
        if (holds) tested.add(name);
      }
    }
  }
  const functions =
    "ite div mod * str.substr str.indexof str.replace str.replace_all str.replace_re str.replace_re_all str.to_code str.from_code str.to_int str.from_int";
  expect([...tested].sort()).toEqual(
    [...new Set([...functions.split(" "), ...PREDICATES.flatMap((name) => [name, `not ${name}`])])].sort(),
  );
});

test("each lemma holds of other values than those that prompted it", () => {
  const tested = new Set<string>();
  for (const terms of allTerms()) {
    const { make } = terms;
    const search = new FormulaSearch(make, STRING_AXIOMS);
    const refinement = new Refinement(make, search);
    for (let count = 1 + terms.draw(3); count > 0; count--) search.assert(randomLiteral(terms));
    // Random values seldom meet an equation, so a lemma that reads through `str.rev` is also prompted without one.
    if (terms.draw(4) === 0) {
      const [[x], [m, n]] = [terms.variables.S, terms.variables.I];
      search.assert(make.not(make.equal(make.code(make.apply("str.rev", [x]), m), make.code(x, n))));
      search.assert(make.and(make.atMost(0n, m), make.atMost(0n, n), make.equal(make.sum([m, n, 1n]), make.length(x))));
    }
    let decisions = 0;
    for (
      let candidates = 0;
      candidates < 4 && search.checkUntil(() => ++decisions > 300, []) === "satisfied";
      candidates++
    ) {
      if (search.terms.some((term) => term.sort === "String" && search.valueOf(make.length(term)) > 30n)) break;
      const [lemmas, { id }] = [[], make.variable("Bool")];
      refinement.refine(terms.variables.S, lemmas);
      for (const { name, premises, conclusion, isLax } of lemmas) {
        search.addLemma(premises, conclusion, isLax);
        // The variables of an unfolding have their meaning from all its lemmas together, so it has its own test.
        for (let run = 0; run < 12 && name !== "regex-unfolding"; run++) {
          const holds = holdsAtRandom(terms, make.all(premises), conclusion, id);
          expect(holds, name).not.toBe(false);
          if (holds) tested.add(name);
        }
      }
    }
  }
  const names =
    "same-character character-in-set absence-instance case-instance language-lengths numeral-digits numeral-magnitude product-tangent regex-instance replacement-unfolding";
  expect([...tested]).toEqual(expect.arrayContaining(names.split(" ")));
});

test("the unfolding of a regex can be met exactly by its members", () => {
  for (const terms of allTerms()) {
    const [{ make }, [variable]] = [terms, terms.variables.S];
    const [word, language] = [make.literal(terms.value("S")), terms.value("R")];
    const instance = new Substitution(make, (expr) => (expr === variable ? word : undefined));
    const search = new FormulaSearch(make, STRING_AXIOMS);
    for (const [premises, conclusion] of new Unfolding(variable, language, []).extend(make, word.text.length))
      search.addLemma(premises, instance.apply(conclusion));
    expect(search.check()).toBe(make.member(word, language).value);
  }
});
