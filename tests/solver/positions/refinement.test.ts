import { describe, expect, test } from "vitest";
import { answerOf } from "../../support/scripts.js";

const answerTo = (terms: string[]) =>
  answerOf(`(declare-const n Int) (declare-const m Int) ${terms.map((term) => `(assert ${term})`).join("")}`, {
    maxStates: 100_000,
  });

describe("refuted for every length, by lemmas on positions that are terms", () => {
  test.each([
    [['(str.contains (str.substr x n m) "/")', '(not (str.contains x "/"))']],
    [['(str.contains (str.substr x 0 (str.indexof x "::" 0)) "::")']],
    [["(str.contains x y)", "(str.contains y z)", "(not (str.contains x z))"]],
    [["(str.prefixof x y)", "(str.prefixof y x)", "(distinct x y)"]],
    [["(str.suffixof x y)", "(not (str.contains y x))"]],
    [["(distinct x (str.++ (str.substr x 0 n) (str.substr x n (str.len x))))", "(>= n 0)"]],
    [["(str.< x y)", "(str.< y z)", "(str.<= z x)"]],
    [['(not (str.contains x "a"))', '(str.contains (str.replace x "b" "c") "a")']],
    [['(= (str.++ x "a" y) (str.++ z "b" y))']],
    [['(str.in_re x (re.+ (re.range "a" "c")))', '(str.in_re y (re.* (re.range "0" "9")))', "(str.contains y x)"]],
    [["(distinct (str.to_int (str.from_int n)) n)", "(>= n 0)"]],
    [["(= (str.from_int n) (str.from_int m))", "(< 0 n m)"]],
    [["(< (str.to_int x) 1000)", "(> (str.len x) 3)", "(>= (str.to_int x) 0)", '(not (str.prefixof "0" x))']],
    [["(distinct (str.to_code (str.from_code n)) n)", "(<= 0 n 196607)"]],
    [['(< (str.len (str.replace_all x "a" "bb")) (str.len x))']],
    [['(str.in_re (str.++ x x) (re.++ (str.to_re "a") (re.* (str.to_re "bb"))))']],
  ])("%j", (terms) => {
    expect(answerTo(terms)).toBe("unsat");
  });
});

describe("solved", () => {
  test.each([
    [['(= (str.++ x y) "ab")', "(distinct x y)"]],
    [['(= (str.++ x "ab" y) (str.++ y "ba" x))', "(> (str.len x) 5)", "(distinct x y)"]],
    [["(not (str.contains x y))", "(not (str.contains y x))", "(= (str.len x) (* 3 (str.len y)))"]],
    [['(str.in_re x ((_ re.loop 1 5) (re.range "0" "9")))', "(> (str.to_int x) 65535)"]],
    [["(= (+ (str.to_int x) (str.to_int y)) 1000)", '(= (str.++ x y) (str.++ "9" z "7"))']],
    [['(str.contains (str.replace_all x "ab" "") "ab")']],
    [['(= (str.replace_re_all x (re.+ (re.range "0" "9")) "#") "a##b")', '(not (str.contains x "#"))']],
    [['(= (str.replace_re x (re.++ (str.to_re "<") re.all (str.to_re ">")) "") "<b>")']],
    [["(str.in_re x (re.+ (str.to_re y)))", "(= (str.len x) 6)", "(= (str.len y) 2)"]],
    [["(= (str.len x) (+ (str.len y) 100000))", '(str.suffixof "end" x)', "(str.prefixof y x)"]],
  ])("%j", (terms) => {
    expect(answerTo(terms)).toBe("sat");
  });
});

test("a word that no replacement of a long chain can touch was there before", () => {
  const chain = Array.from({ length: 20 }).reduce((text, _, i) => `(str.replace ${text} "%${i}" "_")`, "x");
  expect(answerTo([`(str.contains ${chain} "/etc")`, '(not (str.contains x "etc"))'])).toBe("unsat");
});
