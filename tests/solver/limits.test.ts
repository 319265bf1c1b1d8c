import fc from "fast-check";
import { expect, test } from "vitest";
import { Scope } from "../../src/smt/script/scope.js";
import { Solver, solve } from "../../src/solver/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { randomScript } from "../support/random-scripts.mjs";
import { answerOf, run } from "../support/scripts.js";

/** These cases take seconds, and their answers must not depend on the load of the machine. */
const NO_CLOCK = { timeoutMs: Infinity };

const nest = (depth: number, open: string, core: string, close = ")") =>
  open.repeat(depth) + core + close.repeat(depth);
const doubling = (first: string, operator: string, body: string) =>
  `(let ((a ${first})) ${nest(200, `(let ((a (${operator} a a))) `, body)})`;

test("reaching a limit answers unknown, and leaves the solver usable", () => {
  const hard = '(assert (str.in_re x (re.inter (re.+ ((_ re.^ 97) re.allchar)) (re.comp (re.+ (re.range "a" "b"))))))';
  const { answers, diagnostics } = run(`(push) ${hard} (check-sat) (pop) (assert p) (check-sat)`, { maxStates: 20 });
  expect(answers).toEqual(["unknown", "sat"]);
  expect(diagnostics[0]).toMatch(/^2:\d+: the limit of 20 states was reached/);
});

test.each([
  ["negations", nest(30_000, "(not ", "p"), "sat"],
  ["connectives", nest(15_000, "(and q (or p ", "(not q)", "))"), "sat"],
  ["concatenations", `(str.in_re x ${nest(15_000, "(re.++ ", "re.allchar", ' (str.to_re "ab"))')})`, "sat"],
  ["choices", `(= ${nest(15_000, '(ite p "a" ', "x")} "b")`, "sat"],
  ["complements", `(str.in_re x ${nest(30, '(re.comp (re.++ (str.to_re "a") ', "re.allchar", "))")})`, "sat"],
  ["doubling formulas", doubling("(xor p q)", "and", "a"), "sat"],
  ["doubling strings", doubling('"a"', "str.++", "(= x a)"), "unknown"],
  ["doubling integers", doubling("3", "*", "(> a 0)"), "unknown"],
])("deep %s", (_, term, expected) => {
  expect(answerOf(`(assert ${term})`, NO_CLOCK)).toBe(expected);
});

test.each([
  [
    "choices between strings",
    `(distinct ${nest(700, '(ite (< (str.len x) (str.len y)) y (str.++ "a" ', "x", "))")} z)`,
  ],
  ["connectives", nest(700, "(and (distinct x y) (or (= (str.++ x y) z) ", "p", "))")],
])("deep %s outside the regular fragment", (_, term) => {
  expect(answerOf(`(assert ${term})`, NO_CLOCK)).toBe("sat");
});

test("a formula whose parts are shared is not walked as a tree", () => {
  const equations = Array.from({ length: 100 }, (_, i) => `(= (str.++ x "${i}") z)`);
  const script = `(assert (or (> (str.len x) (str.len y)) (xor ${equations.join(" ")})))
    (assert (= (str.++ x "a" y) (str.++ y "b" x))) (check-sat)`;
  expect(run(script, { maxStates: 30_000 }).answers).toEqual([expect.stringMatching(/^un(sat|known)$/)]);
});

test("a rule that applies once for each of many operands does not overflow the stack", () => {
  const choices = "(ite (= x y) (str.to_re y) re.allchar) ".repeat(3000);
  const { diagnostics } = run(`(assert (str.in_re z (re.++ ${choices}))) (check-sat)`);
  expect(diagnostics).toEqual([expect.stringContaining("nested deeper than the limit")]);
});

test("a search that does not end stops at the limit on states", () => {
  const squares = "(declare-const a Int) (declare-const b Int) (assert (= (* a a) (* 2 b b))) (assert (> a 0))";
  const { answers, diagnostics } = run(`${squares} (check-sat)`, { maxStates: 5000 });
  expect([answers, diagnostics]).toEqual([["unknown"], [expect.stringContaining("limit of 5000 states")]]);
});

test("what the regular fragment decides stays decided beside other assertions", () => {
  const long = '(assert (> (str.len x) 1000000000000)) (assert (str.in_re x (re.* (str.to_re "ab"))))';
  expect(answerOf(`${long} (assert (distinct y z))`)).toBe("sat");
  expect(answerOf(`${long} (assert (distinct x y)) (assert (str.suffixof "a" x))`)).toBe("unsat");
});

test("a chain of functions that each call the last twice stays small", () => {
  const chain = Array.from(
    { length: 100 },
    (_, i) => `(define-fun f${i + 1} ((b Bool)) Bool (or (f${i} b) (f${i} b)))`,
  );
  expect(answerOf(`(define-fun f0 ((b Bool)) Bool (not b)) ${chain.join("")} (assert (f100 p))`)).toBe("sat");
});

test("a long chain of functions that hand their parameters on is not copied at each link", () => {
  const chain = Array.from(
    { length: 3000 },
    (_, i) => `(define-fun f${i + 1} ((s String)) Bool (or (f${i} s) (= s "${i}")))`,
  );
  expect(answerOf(`(define-fun f0 ((s String)) Bool false) ${chain.join("")} (assert (f3000 x))`)).toBe("sat");
});

test("parameters that change places are substituted at once", () => {
  const script = `(define-fun f ((a String) (b String)) String (str.++ a b b))
    (define-fun g ((a String) (b String)) String (str.++ (f b a) (f a b)))`;
  expect(answerOf(`${script} (assert (distinct (g "1" "2") "211122"))`)).toBe("unsat");
});

test("with global declarations, a pop gives back the terms that no name keeps", () => {
  const scope = new Scope();
  const level = scope.mark();
  scope.charge(1_000_000);
  const declaration = scope.mark();
  scope.charge(400_000);
  scope.sorts.add("Kept", { arity: 0, template: "Kept" });
  scope.commit(declaration);
  scope.restoreKeepingNames(level);
  expect(scope.mark().terms).toBe(400_000);
  expect(() => scope.charge(1_100_001)).toThrow("terms was reached; raise it with the maxStates option");
});

test("a sort cannot grow without bound", () => {
  expect(solve(`(declare-const a ${nest(100_000, "(Seq ", "Int")})`).output).toMatch(
    /^\(error "1:1: the sort is longer/,
  );
});

test("a mutated script gives well-formed responses, the same in one piece or two", () => {
  const pieces = [
    "(",
    ")",
    '"',
    "|",
    ";",
    "\n",
    " ",
    "(_ ",
    "(! ",
    "(let ((x ",
    "(as ",
    "#x",
    "1.5",
    ":named ",
    "\\u{",
    "\ud800",
    "🦀",
    "(push)",
    "(pop)",
    "(forall ((x Int)) ",
    "re.loop",
    "0",
  ];
  const options = { checkModels: true, maxStates: 50_000 };
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...pieces));
  const property = fc.property(
    fc.noBias(fc.nat()),
    fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })),
    (seed, edits) => {
      let text = `${randomScript(seed).text}(get-value (x (str.len x)))(get-model)`;
      for (const [place, removed, inserted] of edits) {
        const at = place % text.length;
        text = text.slice(0, at) + inserted + text.slice(at + removed);
      }
      const { output } = solve(text, options);
      expect(output).not.toContain("the model fails");
      for (const line of output.split("\n").filter((each) => each.startsWith("(error"))) {
        expect(line).toMatch(/^\(error "\d+:\d+: ([^"]|"")+"\)$/);
      }
      const [solver, cut] = [new Solver(options), seed % text.length];
      expect(solver.write(text.slice(0, cut)).output + solver.end(text.slice(cut)).output).toBe(output);
    },
  );
  fc.assert(property, fuzzSettings(200));
});
