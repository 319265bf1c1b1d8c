import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/core/limits.js";
import { findFractionalForm } from "../../../src/solver/arithmetic/diophantine.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { answerOf } from "../../support/scripts.js";

const NAMES = ["a", "b", "c", "d"];
const DECLARATIONS = NAMES.map((name) => `(declare-const ${name} Int)`).join("");
const numeral = (value: number) => (value < 0 ? `(- ${-value})` : `${value}`);
const dot = (left: number[], right: number[]) => left.reduce((sum, each, i) => sum + each * right[i], 0);
const sumOf = (coefficients: number[]) =>
  `(+ ${coefficients.map((each, i) => `(* ${numeral(each)} ${NAMES[i]})`).join(" ")})`;
const vector = (length: number, max: number) =>
  fc.array(fc.integer({ min: -max, max }), { minLength: length, maxLength: length });
const RELATIONS = { "<=": (a, b) => a <= b, ">": (a, b) => a > b, "=": (a, b) => a === b, distinct: (a, b) => a !== b };

test("clauses over a box: the answer is that of trying every point", () => {
  const atom = fc.tuple(fc.constantFrom(...Object.keys(RELATIONS)), vector(3, 6), fc.integer({ min: -9, max: 9 }));
  const clauses = fc.array(fc.array(atom, { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 8 });
  const side = [-3, -2, -1, 0, 1, 2, 3];
  const points = side.flatMap((a) => side.flatMap((b) => side.map((c) => [a, b, c])));
  const answers = new Set<string>();
  const property = fc.property(fc.noBias(clauses), (drawn) => {
    const holdsAt = (point) =>
      drawn.every((clause) => clause.some(([name, form, bound]) => RELATIONS[name](dot(form, point), bound)));
    const assertions = drawn.map(
      (clause) => `(or ${clause.map(([name, form, bound]) => `(${name} ${sumOf(form)} ${numeral(bound)})`).join(" ")})`,
    );
    const box = NAMES.map((name) => `(<= (- 3) ${name} 3)`);
    const answer = answerOf(`${DECLARATIONS} (assert (and ${[...box, ...assertions].join(" ")}))`);
    answers.add(answer);
    expect(answer).toBe(points.some(holdsAt) ? "sat" : "unsat");
  });
  fc.assert(property, fuzzSettings(120));
  expect(answers.size).toBe(2);
});

test("a point planted in thin, unbounded strips is found", () => {
  const strips = fc.array(fc.tuple(vector(4, 30), fc.nat(2)), { minLength: 1, maxLength: 4 });
  const property = fc.property(vector(4, 1_000_000), fc.noBias(strips), (point, drawn) => {
    const assertions = drawn.map(
      ([form, width]) =>
        `(assert (<= ${numeral(dot(form, point))} ${sumOf(form)} ${numeral(dot(form, point) + width)}))`,
    );
    expect(answerOf(DECLARATIONS + assertions.join(""), { maxStates: 50_000 })).toBe("sat");
  });
  // Each proof here is drawn from the one before, so their coefficients must be kept small.
  const chainedProofs = [
    [114615, 0, 0, -48500],
    [
      [[-3, -26, 15, -4], 2],
      [[-7, -15, -10, -27], 0],
      [[-28, 3, -14, 25], 1],
    ],
  ];
  fc.assert(property, { ...fuzzSettings(60), examples: [chainedProofs] });
});

test.each([
  ["(= (* 2 a) (+ (* 4 b) 1))", "unsat"],
  ["(and (= (+ a c) (* 2 b)) (= (- a c) (+ (* 2 d) 1)))", "unsat"],
  ["(and (= (mod a 6) 1) (= (mod a 4) 2))", "unsat"],
  ["(and (= (mod a 1000000007) 5) (= (mod a 998244353) 7) (> a 100000000000000000000000000))", "sat"],
  ["(and (<= 27 (+ (* 11 a) (* 13 b)) 45) (<= (- 10) (- (* 7 a) (* 9 b)) 4))", "unsat"],
  ["(and (<= (- (* 3 b) (* 3 a)) (+ c 2)) (<= (+ c 1) (- (* 3 b) (* 3 a))) (= c (* 3 d)))", "unsat"],
  ["(distinct a (+ (* (- 3) (div a (- 3))) (mod a (- 3))))", "unsat"],
  ["(< (abs (- a b)) (- (abs a) (abs b)))", "unsat"],
  ["(and (= (* a b) 35) (< 1 a b))", "sat"],
  ["(= (* (str.len x) (str.len x)) 2)", "unsat"],
  ["(= (div 7 a) 3)", "sat"],
  ["(= (div 7 a b) (div 7 a b))", "sat"],
  ["(and (= (* 0 (div 7 a)) 0) (= a (+ b 1)) (< b 0))", "sat"],
  ["(= (* 0 (mod 7 (str.len x))) 0)", "sat"],
  ["(= (div 1 a) 7)", "unknown"],
])("%s is %s", (term, expected) => {
  expect(answerOf(`${DECLARATIONS} (assert ${term})`, { maxStates: 50_000 })).toBe(expected);
});

test("equations with a fractional solution get a form that is fractional there, unless a whole one exists", () => {
  const property = fc.property(
    fc.array(vector(3, 4), { minLength: 1, maxLength: 2 }),
    vector(3, 3),
    (forms, doubled) => {
      // The point is `doubled / 2`.
      fc.pre(forms.every((form) => dot(form, doubled) % 2 === 0));
      const equations = forms.map((form) => ({
        form: new Map(form.map((each, i) => [i, BigInt(each)]).filter(([, each]) => each !== 0n)),
        constant: BigInt(dot(form, doubled) / 2),
      }));
      const proof = findFractionalForm(equations, new Budget());
      const assertions = forms.map((form) => `(assert (= ${sumOf(form)} ${numeral(dot(form, doubled) / 2)}))`);
      expect(answerOf(DECLARATIONS + assertions.join(""))).toBe(proof === undefined ? "sat" : "unsat");
      if (proof !== undefined)
        expect(
          Math.abs(
            dot(
              [0, 1, 2].map((i) => Number(proof.get(i) ?? 0n)),
              doubled,
            ) % 2,
          ),
        ).toBe(1);
    },
  );
  fc.assert(property, fuzzSettings(60));
});
