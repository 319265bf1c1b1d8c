import { describe, expect, test } from "vitest";
import { fuzzSettings } from "../../support/fuzz.js";
import { answerOf, run } from "../../support/scripts.js";
import { randomScript } from "./random-scripts.mjs";

const each = (end: string, body: string) => `(forall ((i Int)) (=> (and (<= 0 i) (< i ${end})) ${body}))`;
const DIGITS = each("(str.len x)", "(str.is_digit (str.at x i))");

describe("quantifiers", () => {
  test.each([
    ['(assert (exists ((h String)) (= x (str.++ h h)))) (assert (= x "abab"))', "sat"],
    ["(assert (exists ((h String)) (= x (str.++ h h)))) (assert (= (str.len x) 5))", "unsat"],
    ["(assert (not (forall ((a String) (b String)) (str.prefixof a (str.++ a b)))))", "unsat"],
    ['(assert (=> (forall ((a String)) (= a "")) false))', "sat"],
    ["(assert (forall ((b Bool)) (or b p))) (assert (not p))", "unsat"],
    [`(assert ${DIGITS}) (assert (= (str.len x) 20))`, "sat"],
    [`(assert ${DIGITS}) (assert (< (str.len x) 20)) (assert (= (str.at x 17) "a"))`, "unsat"],
    [`(assert (= p ${DIGITS})) (assert (= x "12a")) (assert p)`, "unsat"],
    [`(assert (= p ${DIGITS})) (assert (= x "123456789")) (assert (not p))`, "unsat"],
    [`(assert ${each("1000000000000", "(< i 300)")})`, "unsat"],
    [`(assert ${each("(- 1)", "false")})`, "sat"],
    [
      '(assert (forall ((i Int) (j Int)) (=> (< (- 1) i j (str.len x)) (distinct (str.at x i) (str.at x j))))) (assert (= x "abca"))',
      "unsat",
    ],
  ])("%s is %s", (script, answer) => expect(answerOf(script)).toBe(answer));

  test("a call in the argument of a call keeps its own variable", () => {
    const even = "(define-fun even ((n Int)) Bool (exists ((h Int)) (and (<= 0 h 5) (= n (+ h h)))))";
    expect(answerOf(`${even} (assert (even (ite (even 4) 6 1)))`)).toBe("sat");
    expect(answerOf(`${even} (assert (even (ite (even 4) 1 6)))`)).toBe("unsat");
  });

  test("a bound that is popped no longer counts", () => {
    const script = `(assert ${each("(str.len x)", "(< i 12)")}) (push) (assert (< (str.len x) 4)) (check-sat) (pop)`;
    expect(answerOf(`${script} (assert (> (str.len x) 11)) (check-sat) (assert (> (str.len x) 12))`)).toBe(
      "sat\nsat\nunsat",
    );
  });

  test("one without bounds is named, unless the answer does not depend on it", () => {
    const endless = "(forall ((i Int)) (> (* i i) (str.len x)))";
    expect(run(`(assert ${endless}) (check-sat)`).diagnostics[0]).toMatch(
      /^2:9: a quantifier .* bounded range.*\(forall/,
    );
    expect(answerOf(`(assert (or p ${endless})) (check-sat) (assert (< (str.len x) 0))`)).toBe("sat\nunsat");
  });

  test("a range that is never covered ends at the limit", () => {
    const { answers, diagnostics } = run(`(assert ${each("1000000000000", "(>= (* i i) 0)")}) (check-sat)`, {
      maxStates: 20_000,
    });
    expect([answers, diagnostics[0]]).toEqual([["unknown"], expect.stringMatching(/not covered.*20000 states/)]);
  });

  test("a core names the quantified assertion", () => {
    const script = `(assert (! ${DIGITS} :named digits)) (assert (! p :named idle)) (assert (! (= x "1a") :named text))`;
    expect(run(`${script} (check-sat) (get-unsat-core)`).output).toBe("unsat\n(digits text)\n");
  });
});

describe("objectives", () => {
  const objectives = (script: string) =>
    run(`(declare-const n Int) (declare-const m Int) ${script} (check-sat) (get-objectives)`).output.replace(
      /\s+/g,
      " ",
    );

  test.each([
    ["(assert (< (- 7) n 1000000000000)) (minimize n)", "sat (objectives (n (- 6)) ) "],
    ["(assert (< (- 7) n 1000000000000)) (maximize n)", "sat (objectives (n 999999999999) ) "],
    ["(assert (and (<= 0 n 5) (<= 0 m 5) (<= (+ n m) 7))) (maximize n) (maximize m)", "sat (objectives (n 5) (m 2) ) "],
    ["(assert (<= 1 n 5)) (push) (maximize n) (pop) (minimize n)", "sat (objectives (n 1) ) "],
    ["(assert (> n (* 2 m))) (maximize n)", "sat (objectives (n oo) ) "],
    ["(assert (< n 3)) (minimize n)", "sat (objectives (n (* (- 1) oo)) ) "],
    ['(assert (str.in_re x (re.+ (str.to_re "ab")))) (maximize (str.len x))', "sat (objectives ((str.len x) oo) ) "],
  ])("%s", (script, output) => expect(objectives(script)).toBe(output));

  test("an optimum that is not proved is unknown, with its interval and the best model", () => {
    const script = "(assert (<= 0 n 5)) (assert (or (> n 2) (= (div 1 0) 7))) (minimize n)";
    expect(objectives(script)).toMatch(/^unknown \(objectives \(n \(interval .* [345]\)\) \) $/);
    const { output, diagnostics } = run(`(declare-const n Int) ${script} (check-sat) (get-value ((> n 2)))`);
    expect([output, diagnostics[0]]).toEqual(["unknown\n(((> n 2) true))\n", expect.stringContaining("not proved")]);
  });

  test("a rejected objective is not ignored", () => {
    expect(run("(minimize x) (check-sat)").answers).toEqual(["unknown"]);
  });
});

test("answers and optima are those of trying every value", () => {
  const { seed, numRuns } = fuzzSettings(40);
  const answers = new Set<string>();
  for (let index = 0; index < numRuns; index++) {
    const { assertions, objective, optimum } = randomScript(seed * 100_000 + index);
    const script = `${assertions}${objective} (check-sat) ${optimum === undefined ? "" : "(get-objectives)"}`;
    const expected =
      optimum === undefined ? "unsat\n" : `sat\n(objectives\n (${objective.slice(10, -1)} ${optimum})\n)\n`;
    expect(run(script).output, script).toBe(expected);
    answers.add(expected.slice(0, 3));
  }
  expect(answers.size).toBe(2);
});
