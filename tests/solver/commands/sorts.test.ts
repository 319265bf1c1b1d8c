import { describe, expect, test } from "vitest";
import { solve } from "../../../src/solver/index.js";
import { answerOf, run } from "../../support/scripts.js";

const COLOUR = "(declare-datatype Colour ((red) (green) (blue))) (declare-const c Colour) (declare-const d Colour)";

describe("enumerations", () => {
  test.each([
    "(declare-datatype T ((a) (b)))",
    "(declare-datatypes ((S 0) (T 0)) (((one)) ((a) (b))))",
    "(declare-datatypes () ((T a b)))",
  ])("%s has just its elements", (declaration) => {
    const script = `${declaration} (declare-const t T) (assert (not (is-a t))) (check-sat) (get-value (t))`;
    expect(answerOf(`${script} (assert (not ((_ is b) t)))`)).toBe("sat\n((t b))\nunsat");
  });

  test("a match takes its first case that fits, and a variable is the subject", () => {
    const script = `${COLOUR} (assert (= c blue)) (check-sat) (get-value (d (match c ((red green) (k k) (blue red)))))`;
    expect(run(script).output).toMatch(/^sat\n\(\(d red\)\n .* blue\)\)\n$/);
  });

  test.each([
    ["(= c x)", "expected a term of sort Colour, not String"],
    ["(= (str.len c) 1)", "expected a term of sort String, not Colour"],
    ["(= (str.++ (ite p c d) x) x)", "expected a term of sort String, not Colour"],
    ["(match c ((red p) (blue q)))", "'match' has no case for 'green'"],
    ["(match c ((red p) (k 1)))", "expected a term of sort Bool, not Int"],
    ["(match x ((k p)))", "'match' takes an enumeration, not String"],
    ["((_ is c) d)", "expected a constructor of an enumeration"],
  ])("%s is an error", (term, message) => expect(answerOf(`${COLOUR} (assert ${term})`)).toContain(message));

  test("a sort ends with its level", () => {
    expect(answerOf(`(push) ${COLOUR} (pop) (declare-sort Colour 0) (declare-const red Colour)`)).toBe("sat");
  });
});

describe("declared sorts and functions", () => {
  test("elements are numbered in the same way by every command", () => {
    const script = "(declare-sort U 0) (declare-const a U) (declare-const b U) (assert (distinct a b)) (check-sat)";
    expect(solve(`${script} (get-value (b)) (get-value (a b))`).output).toBe(
      "sat\n((b (as @U_0 U)))\n((a (as @U_1 U))\n (b (as @U_0 U)))\n",
    );
  });

  test("an element's name reads back, in a query and in an assertion", () => {
    const script = "(declare-sort U 0) (declare-const a U) (declare-const b U) (assert (distinct a b)) (check-sat)";
    const named = `${script} (get-value (a b))`;
    expect(solve(`${named} (get-value ((= a (as @U_0 U)) (= a (as @U_1 U)) (= a (as @U_2 U))))`).output).toMatch(
      / true\)\n.* false\)\n.* false\)\)\n$/,
    );
    expect(solve(`${named} (assert (= b (as @U_7 U))) (check-sat) (get-value (b))`).output).toContain(
      "sat\n((b (as @U_7 U)))",
    );
    expect(solve(`${named} (assert (= (as @U_0 U) (as @U_1 U))) (check-sat)`).answers).toEqual(["sat", "unsat"]);
  });

  test("a model's tables read back, and meet the assertions", () => {
    const sort = "(declare-datatype Colour ((red) (x0)))";
    const assertions =
      '(assert (= (f "a" 1) x0)) (assert (= (f s (- 2)) red)) (assert (= (g (f "a" 1)) (str.++ s "!")))';
    const declarations = "(declare-const s String) (declare-fun f (String Int) Colour) (declare-fun g (Colour) String)";
    const { output } = solve(`${sort} ${declarations} ${assertions} (check-sat) (get-model)`);
    expect(output).toMatch(/^sat\n/);
    expect(solve(`${sort} ${output.slice(5, -2)} ${assertions} (check-sat)`).output).toBe("sat\n");
  });

  test("a function gives no more values than its enumeration has", () => {
    expect(answerOf(`${COLOUR} (declare-fun f (Int) Colour) (assert (distinct (f 0) (f 1) (f 2) (f 3)))`)).toBe(
      "unsat",
    );
  });
});

test("cvc5's functions change the case of ASCII letters alone, and their names stay free", () => {
  const text = '"@AZ[`az{\\u{E9}"';
  const { output } = run(
    `(check-sat) (get-value ((str.to_lower ${text}) (str.to_upper ${text}) (str.rev "ab\\u{1F600}")))`,
  );
  expect(output.match(/"[^"]*"(?=\)+\n)/g)).toEqual(['"@az[`az{\\u{E9}"', '"@AZ[`AZ{\\u{E9}"', '"\\u{1F600}ba"']);
  expect(answerOf("(define-fun str.rev ((n Int)) Int n) (assert (= (str.rev 1) 1))")).toBe("sat");
});

test.each([
  ["(declare-const a (Array Int Int)) (assert (= (+ (select a 0) 1) 2))", "the theory of arrays is not supported"],
  ["(declare-const r Real) (assert (< (* 2 r) 1.5))", "the theory of reals is not supported"],
  ["(assert (= (/ 1 2) (/ 2 4)))", "the theory of reals is not supported"],
  ["(declare-const b (_ BitVec 8)) (assert (= (bvadd b b) #x02))", "the theory of bit-vectors is not supported"],
  ["(declare-fun f (Real) Int) (assert (= (f 1) 2))", "the theory of reals is not supported"],
  ["(define-fun-rec f ((n Int)) Int (f n))", "recursive definitions are not supported"],
  ["(declare-datatype L ((nil) (cons (head Int) (tail L)))) (assert (= nil nil))", "a datatype with fields"],
])("%s is named as left out", (script, message) => {
  const { answers, diagnostics } = run(`${script} (check-sat)`);
  expect([answers, diagnostics[0]]).toEqual([["unknown"], expect.stringContaining(message)]);
});
