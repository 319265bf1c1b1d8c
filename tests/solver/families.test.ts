import { expect, test } from "vitest";
import { solve } from "../../src/solver/index.js";
import { STRATEGY } from "../../src/solver/strategy/strategy.js";
import { answerOf } from "../support/scripts.js";
import { branches, diamonds, injection, latinSquare, pigeons, policies, squareOfChoices, table } from "./families.mjs";
import { assertionsOf, decideBy } from "./strategy/run.js";

const condition = `(declare-const port Int) (assert (or (> port 1024) (= action "Get" resource)))`;
const append = (x, c) => `(ite ${c} (str.++ ${x} "a") (str.++ ${x} "bc"))`;
const upper = [..."abcdefghijklmnopqrstuvwxyz"].reduce(
  (text, letter) => `(str.replace_all ${text} "${letter}" "${letter.toUpperCase()}")`,
  "x",
);

test.each([
  ["diamonds of strings", diamonds(60, "String"), "unsat"],
  ["diamonds of integers", diamonds(60, "Int"), "unsat"],
  ["too many pigeons", pigeons(7, 6), "unsat"],
  ["enough holes", pigeons(10, 10), "sat"],
  ["a Latin square", latinSquare(6, 6), "sat"],
  ["a Latin square with too few elements", latinSquare(5, 4), "unsat"],
  ["a covered policy", policies(40, true), "unsat"],
  ["a policy with a gap", policies(40, true, 17), "sat"],
  ["a covered policy on one string", policies(40, false), "unsat"],
  ["a policy on one string with a gap", policies(40, false, 17), "sat"],
  ["a covered policy with a condition", `${policies(40, true)} ${condition}`, "unsat"],
  ["a policy with a condition and a gap", `${policies(40, true, 17)} ${condition}`, "sat"],
  ["a counter", branches(80, "Int", (x, c) => `(ite ${c} (+ ${x} 1) (+ ${x} 2))`, "(> end (+ x0 160))"), "unsat"],
  ["a maximum", branches(80, "Int", (x, _, a) => `(ite (> ${a} ${x}) ${a} ${x})`, "(< end a3)"), "unsat"],
  ["a growing text", branches(40, "String", append, "(> (str.len end) (+ (str.len x0) 80))"), "unsat"],
  ["a table", table(200, '(and (> key 100) (= value (str.++ s "9x")))'), "sat"],
  ["a table without the value", table(1000, '(= value (str.++ s "q"))'), "unsat"],
  ["a table without so long a value", table(1000, "(> (str.len value) 5)"), "unsat"],
  ["a table with the value in its last row", table(100, '(= value (str.++ s "99x"))'), "sat"],
  ["a table with the value only by default", table(100, "(< (str.len value) 3)"), "sat"],
  ["a function of strings", injection(30, "String"), "sat"],
  ["a function of integers", injection(30, "Int"), "sat"],
])("%s takes few steps", (_, script, expected) => {
  expect(decideBy(STRATEGY, assertionsOf(script), 10_000_000).answer).toBe(expected);
});

test.each([
  [16_411, "unsat"],
  [16_417, "sat"],
])("a regular script is decided however many cases its ite make: modulo %d", (modulus, expected) => {
  expect(decideBy(STRATEGY, assertionsOf(squareOfChoices(14, modulus)), 30_000_000).answer).toBe(expected);
});

test.each([
  ["(distinct (f x) (f x))", "unsat"],
  ["(= x (f (f (f x)))) (= x (f (f (f (f (f x)))))) (distinct x (f x))", "unsat"],
  ["(str.prefixof x y) (str.prefixof y x) (distinct (f x) (f y))", "unsat"],
  ["(= x (f (f x))) (distinct x (f x))", "sat"],
  ['(= x (str.rev x)) (= (str.len x) 1001) (str.contains x "abc")', "sat"],
  ['(= x (str.rev x)) (str.prefixof "ab" x) (str.suffixof "ab" x)', "unsat"],
  ["(str.contains x y) (not (str.contains (str.rev x) (str.rev y)))", "unsat"],
  ["(= (str.to_lower x) (str.to_lower y)) (distinct x y) (> (str.len x) 300)", "sat"],
  ["(= x (str.to_lower x)) (= y (str.to_lower y)) (= (str.to_upper x) (str.to_upper y)) (distinct x y)", "unsat"],
  ['(= (str.to_upper x) (str.++ y "-" z)) (str.in_re y (re.+ (re.range "a" "z")))', "unsat"],
  ['(not (str.contains x "script")) (str.contains (str.to_lower x) "<script")', "sat"],
  [`(distinct (str.at x (str.len y)) (str.at ${upper} (str.len y)))`, "sat"],
])("%s is %s", (formulas, expected) => {
  expect(answerOf(`(declare-fun f (String) String) (assert (and ${formulas} true))`, { maxStates: 200_000 })).toBe(
    expected,
  );
});

test("a check whose new assertions the last model meets solves nothing", () => {
  const { output } = solve(
    `(declare-const x String) (declare-const y String) (declare-const n Int)
    (assert (= x (str.++ y "a" y))) (push) (assert (= n (str.len y))) (assert (> n 3)) (check-sat) (pop)
    (assert (> (str.len x) 5)) (check-sat) (get-info :all-statistics)`,
    { checkModels: true },
  );
  expect(output).toMatch(/^sat\nsat\n.*:reused-models 1\b/s);
});
