import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../src/core/limits.js";
import { accepts } from "../../src/engine/derivatives/step.js";
import { isEmpty } from "../../src/engine/search/search.js";
import { TermStore } from "../../src/engine/terms/store.js";
import { familiesOf, memberOfFamilies } from "../../src/solver/lengths/families.js";
import { familiesOfAutomaton } from "../../src/solver/lengths/graph-search.js";
import { LengthExpression } from "../../src/solver/lengths/length-expression.js";
import { leastLength } from "../../src/solver/lengths/length-search.js";
import { fuzzSettings } from "../support/fuzz.js";
import { answerOf, run } from "../support/scripts.js";

const modulo = (a: number, b: number) => ((a % b) + Math.abs(b)) % Math.abs(b);
const factor = fc.integer({ min: -7, max: 7 }).filter((value) => value !== 0);

/** An expression, and the same function on plain numbers. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -2, max: 2 }))
      .map(([b, a]) => [new LengthExpression(BigInt(b), BigInt(a)), (n) => a * n + b]),
    fc.tuple(tie("expression"), tie("expression")).map(([[e, f], [d, g]]) => [e.plus(d), (n) => f(n) + g(n)]),
    fc.tuple(tie("expression"), factor).map(([[e, f], k]) => [e.times(BigInt(k)), (n) => f(n) * k]),
    fc
      .tuple(tie("expression"), factor, fc.nat(4))
      .map(([[e, f], k, r]) => [
        e.modulo(BigInt(k)).plus(new LengthExpression(BigInt(-r), 0n)),
        (n) => modulo(f(n), k) - r,
      ]),
    fc
      .tuple(tie("expression"), factor)
      .map(([[e, f], k]) => [e.divide(BigInt(k)), (n) => (f(n) - modulo(f(n), k)) / k]),
  ),
}));
const RELATIONS = { "<=": (v) => v <= 0, ">": (v) => v > 0, "=": (v) => v === 0, "!=": (v) => v !== 0 };

test("leastLength agrees with counting up", () => {
  const conditions = fc.array(fc.tuple(expression, fc.constantFrom(...Object.keys(RELATIONS))), { maxLength: 3 });
  const bounds = fc.tuple(
    fc.nat(20),
    fc.integer({ min: 1, max: 4 }),
    fc.option(fc.nat(30), { nil: undefined, freq: 2 }),
  );
  const property = fc.property(conditions, bounds, (drawn, [start, step, last]) => {
    const found = leastLength(
      drawn.map(([[expression], relation]) => ({ expression, relation })),
      { start: BigInt(start), step: BigInt(step), last: last === undefined ? undefined : BigInt(last) },
      new Budget(),
    );
    const count = 1 + (last ?? (found === undefined ? 500 : (Number(found) - start) / step));
    const members = Array.from({ length: count }, (_, k) => start + step * k);
    const first = members.find((n) => drawn.every(([[, compute], relation]) => RELATIONS[relation](compute(n))));
    expect(found === undefined ? undefined : Number(found)).toBe(first);
  });
  fc.assert(property, fuzzSettings(1000));
});

test("families and the length graph give a member for exactly the lengths that a language has", () => {
  const { recipe } = fc.letrec((tie) => ({
    recipe: fc.oneof(
      { maxDepth: 4, depthSize: "max" },
      fc.array(fc.constantFrom(97, 98), { minLength: 1, maxLength: 4 }).map((codes) => (store) => store.literal(codes)),
      fc.tuple(tie("recipe"), tie("recipe")).map(
        ([a, b]) =>
          (store) =>
            store.concat(a(store), b(store)),
      ),
      fc.tuple(tie("recipe"), tie("recipe")).map(
        ([a, b]) =>
          (store) =>
            store.union([a(store), b(store)]),
      ),
      {
        weight: 2,
        arbitrary: fc.tuple(tie("recipe"), fc.nat(3), fc.constantFrom(0, 1, 2, 5, Infinity)).map(
          ([a, min, extra]) =>
            (store) =>
              store.loop(a(store), min, min + extra),
        ),
      },
    ),
  }));
  const property = fc.property(recipe, fc.nat(24), (build, length) => {
    const store = new TermStore(new Budget());
    const term = build(store);
    const exists = !isEmpty(store, store.intersection([term, store.loop(store.any, length, length)]));
    const conditions = [{ expression: new LengthExpression(BigInt(-length), 1n), relation: "=" }];
    const witnesses = [memberOfFamilies(familiesOfAutomaton(store, term), conditions, store.budget)];
    const families = familiesOf(term);
    if (families !== undefined) witnesses.push(memberOfFamilies(families, conditions, store.budget));
    for (const witness of witnesses) {
      expect(witness?.spell().length).toBe(exists ? length : undefined);
      if (witness !== undefined) expect(accepts(store, term, witness.spell().toCodePoints())).toBe(true);
    }
  });
  fc.assert(property, fuzzSettings(500));
});

test("the lengths of a repeated word or class between words are read off, whatever the counts", () => {
  const word = fc.array(fc.constantFrom(97, 98), { maxLength: 4 });
  const count = fc.oneof(fc.nat(5), fc.nat(2 ** 40));
  const parts = fc.tuple(word, word, word, count, fc.oneof(count, fc.constant(Infinity)));
  const property = fc.property(parts, count, fc.nat(3), ([before, body, after, min, extra], rounds, spare) => {
    const store = new TermStore(new Budget({ maxStates: 200 }));
    const unit = body.length > 0 ? store.literal(body) : store.range(97, 122);
    const term = store.literal(before, store.concat(store.loop(unit, min, min + extra), store.literal(after)));
    const inner = (min + rounds) * unit.minLength + spare;
    const length = BigInt(before.length + inner + after.length);
    const exists = inner % unit.minLength === 0 && inner / unit.minLength <= min + extra;
    const conditions = [{ expression: new LengthExpression(-length, 1n), relation: "=" }];
    expect(memberOfFamilies(familiesOf(term), conditions, store.budget)?.length()).toBe(exists ? length : undefined);
  });
  fc.assert(property, fuzzSettings(300));
});

describe("a long length takes few states", () => {
  const star = (word: string) => `(re.* (str.to_re "${word}"))`;
  const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29].map((prime) => star("a".repeat(prime))).join(" ");
  const noDoubles = `(re.comp (re.++ re.all (re.union (str.to_re "aa") (str.to_re "bb")) re.all))`;
  const alternating = `(re.inter (re.++ (str.to_re "a") (re.* (re.range "a" "b")) (str.to_re "a")) ${noDoubles})`;
  test.each([
    ["re.all", "(> n 1000000)", "sat"],
    ["re.all", "(= n 1000000000000)", "sat"],
    [star("ab"), "(= n 1000000000001)", "unsat"],
    [star("ab"), "(= (mod n 1000000) 1)", "unsat"],
    [star("abc"), "(and (= (mod n 1000000007) 5) (= (mod n 998244353) 7))", "sat"],
    [star("abc"), "(and (> n 1000000000000000000000000) (= (div n 1000) 7))", "unsat"],
    [`(re.union ${primes})`, "(= n 1000000000039)", "unsat"],
    [alternating, "(= n 1000000000001)", "sat"],
    [alternating, "(and (> n 1000000) ((_ divisible 2) n))", "unsat"],
    ['(re.++ (str.to_re "#") ((_ re.loop 1 5000000000) (re.range "a" "z")))', "(and (> n 3) (> n 4000000000))", "sat"],
    ['((_ re.loop 1 5000000000) (str.to_re "ab"))', "(= n 4000000001)", "unsat"],
    ["re.all", "(and (= (mod n 2) 0) (> (mod n 4) 2) (distinct (mod n 1000000007) 0))", "unsat"],
  ])("%#: %s with %s", (regex, condition, expected) => {
    const script = `(define-const n Int (str.len x)) (assert (str.in_re x ${regex})) (assert ${condition})`;
    expect(answerOf(script, { maxStates: 60_000 })).toBe(expected);
  });

  test("a model too long to print still has a length", () => {
    const { output } = run("(assert (= (str.len x) 1000000000000)) (check-sat) (get-value ((str.len x))) (get-model)");
    expect(output).toMatch(/^sat\n\(\(\(str.len x\) 1000000000000\)\)\n\(error ".*limit of 20000000 characters"\)\n$/);
  });
});
