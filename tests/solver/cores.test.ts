import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../support/fuzz.js";
import { answerOf, run } from "../support/scripts.js";

test("a core has the labels that matter, and the unnamed assertions stay in force", () => {
  const { output } = run(`(assert (! (= x (str.++ y z)) :named |the sum|)) (assert (! p :named spare))
    (assert (and (! q :named inner) (= (str.len y) 3))) (assert (! (< (str.len x) 2) :named short))
    (check-sat) (get-unsat-core) (get-unsat-assumptions)`);
  expect(output).toBe("unsat\n(|the sum| short)\n()\n");
});

test("the core and the failed assumptions are contradictory together", () => {
  const { output } = run(`(assert (! (=> p (= x "a")) :named one)) (assert (! (distinct x "a") :named two))
    (check-sat-assuming (q (not  (not p)))) (get-unsat-assumptions) (get-unsat-core)`);
  expect(output).toBe("unsat\n((not (not p)))\n(one two)\n");
});

test("a core needs an unsat, and a label ends with its level", () => {
  const { output } = run(`(push) (assert (! false :named gone)) (check-sat) (pop) (get-unsat-core)
    (assert false) (check-sat) (get-unsat-core)`);
  expect(output).toMatch(/^unsat\n\(error "2:\d+: there is no core.*\nunsat\n\(\)\n$/);
});

test("a core is contradictory, and no part of it is", () => {
  const name = fc.constantFrom("x", "y", "z", '"a"', '(str.++ x "b")');
  const atom = fc
    .tuple(fc.constantFrom("=", "distinct", "str.<", "str.prefixof"), name, name)
    .map((parts) => `(${parts.join(" ")})`);
  const property = fc.property(fc.array(atom, { minLength: 4, maxLength: 8 }), (atoms) => {
    const named = atoms.map((each, i) => `(assert (! ${each} :named a${i}))`).join("");
    const { answers, output } = run(`${named} (check-sat) (get-unsat-core)`, { maxStates: 20_000 });
    fc.pre(answers[0] === "unsat");
    const core = [...output.matchAll(/a(\d)/g)].map(([, i]) => `(assert ${atoms[i]})`);
    const answerTo = (assertions: string[]) => answerOf(assertions.join(""), { maxStates: 20_000 });
    expect(answerTo(core)).toBe("unsat");
    for (const i of core.keys()) expect(answerTo(core.toSpliced(i, 1))).not.toBe("unsat");
  });
  fc.assert(property, fuzzSettings(25));
});

test("get-assertions repeats what is in scope, once the script has asked for that", () => {
  const script = '(assert p) (push) (assert q) (pop) (assert ( = x ; note\n "a")) (get-assertions)';
  expect(run(`(set-option :produce-assertions true) ${script}`).output).toBe('(p\n (= x "a"))\n');
  expect(run(script).output).toMatch(/^\(error ".*:produce-assertions/);
});

test("statistics count checks, rewrites and lemmas by name", () => {
  const { output } = run('(assert (= (str.++ "a" x y) (str.++ "a" y "b"))) (check-sat) (get-info :all-statistics)');
  expect(output).toMatch(/^sat\n\((:[a-z-]+ \d+(\n |\)\n))+$/);
  expect(output).toContain(":checks 1");
  expect(output).toContain(":equation-cancel 1");
});
