import { describe, expect, test } from "vitest";
import { answerOf, run } from "../support/scripts.js";

const assertAll = (terms: string[]) => terms.map((term) => `(assert ${term})`).join("\n");
const range = (count: number) => Array.from({ length: count }, (_, i) => i);

describe("decided", () => {
  test.each([
    [['(str.in_re (str.++ "a" x "c") (re.++ (re.+ (str.to_re "ab")) (str.to_re "c")))', '(distinct x "b")'], "sat"],
    [['(str.in_re (str.++ "a" x "a") (re.* (str.to_re "ab")))'], "unsat"],
    [['(str.< "a" x "a\\u{0}")'], "unsat"],
    [['(str.< "a" x "a\\u{1}")'], "sat"],
    [['(str.< "\\u{2ffff}" x)', "(<= (str.len x) 1)"], "unsat"],
    [['(str.contains "hello" x)', "(= (str.len x) 3)", '(not (str.contains x "e"))', '(distinct x "llo")'], "unsat"],
    [["(str.is_digit x)", '(str.<= "9" x)', '(distinct x "9")'], "unsat"],
    [['(= (str.at x 2) "a")', '(= (str.substr x 1 2) "ab")'], "unsat"],
    [['(= (str.len (str.++ x "a" x)) 6)'], "unsat"],
    [['(= (re.* (re.* (str.to_re "a"))) (re.opt (re.+ (str.to_re "a"))) (re.* (re.range "a" "a")))'], "sat"],
    [["(distinct re.all re.none (re.* re.allchar))"], "unsat"],
    [["(= (ite p re.none re.all) (re.comp (re.* re.allchar)))", "(not p)"], "unsat"],
    [["(or true (= (div 1 0) 1))"], "sat"],
  ])("%j is %s", (terms, expected) => {
    expect(answerOf(assertAll(terms))).toBe(expected);
  });

  test("a sum of many choices does not double at each", () => {
    const flags = range(40).map((i) => `(declare-const b${i} Bool)`);
    const sum = `(+ ${range(40)
      .map((i) => `(ite b${i} 2 0)`)
      .join(" ")})`;
    expect(answerOf(`${flags.join("")} (assert (= ${sum} 40))`)).toBe("sat");
    expect(answerOf(`${flags.join("")} (assert (= ${sum} 41))`)).toBe("unsat");
  });

  test.each([
    [7, 7, "sat"],
    [8, 7, "unsat"],
  ])("%i variables, no two with the same one of %i values: %s", (variables, values, expected) => {
    const is = (variable: number, value: number) => `(= v${variable} "${value}")`;
    const script = range(variables).flatMap((i) => [
      `(declare-const v${i} String) (assert (or ${range(values)
        .map((value) => is(i, value))
        .join(" ")}))`,
      ...range(i).flatMap((j) => range(values).map((value) => `(assert (not (and ${is(i, value)} ${is(j, value)})))`)),
    ]);
    expect(answerOf(script.join("\n"), { timeoutMs: Infinity })).toBe(expected);
  });
});

describe("definitions", () => {
  const declarations = "(declare-const r RegLan) (declare-const s RegLan) (declare-const n Int)";
  test.each([
    [["(str.in_re x r)", "(= r (re.+ s))", "(= (str.to_re y) s)", '(= y "ab")', "(= (str.len x) 3)"], "unsat"],
    [['(and (= x (str.++ y z)) (= y "a") (= "b" z))', '(distinct x "ab")'], "unsat"],
    [["(= x y z)", '(str.prefixof "a" x)', '(str.suffixof "b" z)'], "sat"],
    [["(= x y)", "(= y x)", "(= (str.len x) 1)", "(= (str.len y) 2)"], "unsat"],
    [["(= n (* 2 (str.len x)))", "(> n 5)", "(< n 7)"], "sat"],
    [["(= r re.all)", "(= r re.none)"], "unsat"],
    [["(= r (ite p re.all re.none))", "(str.in_re x r)", "(not p)"], "unsat"],
    [['(= x (ite (= x "a") "b" "a"))'], "unsat"],
    [['(= x (ite (= y "a") "b" "c"))', '(= y (ite (= x "b") "a" "d"))'], "sat"],
    [['(or (= x "a") p)', '(distinct x "a")'], "sat"],
    [["(= r (re.comp r))"], "unknown"],
    [['(= x (str.++ "a" y))', '(= y (str.++ "a" x))'], "unsat"],
    [["(or (= r re.all) p)", "(str.in_re x r)"], "unknown"],
  ])("%j is %s", (terms, expected) => {
    expect(answerOf(declarations + assertAll(terms))).toBe(expected);
  });

  test("a definition ends with its level", () => {
    expect(answerOf('(push) (assert (= x "a")) (check-sat) (pop) (assert (distinct x "a"))')).toBe("sat\nsat");
  });
});

describe("outside the theory", () => {
  test.each([
    ["(forall ((s String)) (= s x))"],
    ["(= (div 1 0) 2)", "(div 1 0)"],
    ["(= (mod (str.len x) 0) 2)", "(mod (str.len x) 0)"],
    ["(< 0.5 real)"],
    ["(bvult bits #x01)"],
    ['(= (str.update x 0 "a") "ab")', '(str.update x 0 "a")'],
    ["(str.in_re x ((_ re.^ 99999999999999999999) re.allchar))", "((_ re.^ 99999999999999999999) re.allchar)"],
  ])("%s is unknown, and named", (term, culprit = term) => {
    const declarations = "(declare-const n Int) (declare-const real Real) (declare-const bits (_ BitVec 8))";
    const script = `${declarations}\n(assert ${term}) (check-sat) (get-info :reason-unknown)`;
    const { answers, output, diagnostics } = run(script);
    expect(answers).toEqual(["unknown"]);
    expect(diagnostics).toHaveLength(1);
    expect(diagnostics[0]).toMatch(new RegExp(`^3:${9 + term.indexOf(culprit)}: `));
    expect(diagnostics[0]).toContain(culprit);
    expect(output).toBe(`unknown\n(:reason-unknown "${diagnostics[0].replaceAll('"', '""')}")\n`);
    expect(answerOf(`${declarations} (assert ${term}) (assert (= (str.len z) (- 1)))`)).toBe("unsat");
  });

  test("a function of another theory takes its sort from where it stands", () => {
    expect(answerOf("(assert (= (bvult #x01 #x02) p q)) (assert (distinct p q))")).toBe("unsat");
    expect(answerOf("(assert (ite p (bvult #x01 #x02) false))")).toBe("unknown");
  });

  test("two calls of a function with a quantifier are two atoms", () => {
    const definition = "(define-fun f ((s String)) Bool (exists ((t String)) (= s (str.++ t t))))";
    expect(answerOf(`${definition} (assert (f x)) (assert (not (f y)))`)).toBe("unknown");
  });
});
