import { expect, test } from "vitest";
import { Solver } from "../../../src/solver/index.js";
import { answerOf, run } from "../../support/scripts.js";

test.each([
  "(asert false)",
  "(push) (assert false) (popp)",
  "(push) (assert false) pop 1)",
  "(push) (assert false) (pop one)",
  "(push) (psh) (pop)",
])("after %s, answers are unknown until a reset", (script) => {
  const { answers, diagnostics } = run(`${script}\n(check-sat) (reset) (check-sat)`);
  expect([answers, diagnostics[0]]).toEqual([["unknown", "sat"], expect.stringContaining("was not understood")]);
});

test.each([
  ['(assert (= x "a")\n\n(assert p)', "2:1: the command that starts here is not closed"],
  ['(assert (and (= x "a")\n  (assert p)', "2:1: the command that starts here is not closed"],
  ['(assert (= x "a))\n(assert (= y "b"))', "2:14: the string literal that starts here is not closed"],
  ['(assert (= x "a""b))\n(assert p)', "2:14: the string literal that starts here is not closed"],
  ["(assert (= |x y))\n(assert p)", "2:12: the quoted symbol that starts here is not closed"],
  ['(assert (= x "a\\"b"))', 'a quote inside a string is written """", not \\""'],
  ["(assert (= x “a”))", "straight quotes"],
  ["(assert (= -1 (str.len x)))", "a negative number is written (- 1)"],
])("%j gets one error, and the script goes on", (script, message) => {
  const lines = run(`${script}\n(check-sat)\n(echo "end")`).output.split("\n");
  expect(lines).toEqual([expect.stringContaining(message), "unknown", '"end"', ""]);
});

test("an unclosed command that comes in pieces is blamed in the same place", () => {
  const solver = new Solver();
  for (const piece of ["(assert (not", " true)\n", "(check-sat)\n"]) expect(solver.write(piece).output).toBe("");
  expect(solver.end().output).toMatch(/^\(error "1:1: .*not closed.*\nunknown\n$/);
});

test("a line inside a closed literal is never run", () => {
  expect(answerOf('(assert (= 1 "\n(assert false)\n"))')).toMatch(/^\(error .*\nunknown$/);
});

test.each([
  ["[^a-z]+", true],
  ["ab|a", true],
  ["a*?", true],
  ["^a", true],
  ["a+?|b+", true],
  ["[^a-z]", false],
  ["a|ab", false],
  ["<.*?>", false],
  ["<[^>]*>", false],
])("a replacement of %s warns of its shortest match: %s", (pattern, warns) => {
  const { diagnostics } = run(`(assert (= y (str.replace_re_all x (re.from_ecma2020 '${pattern}') "-")))`);
  expect(diagnostics).toEqual(warns ? [expect.stringMatching(/^2:36: warning: .*shortest match/)] : []);
});
