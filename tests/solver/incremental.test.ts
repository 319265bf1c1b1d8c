import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Formulas } from "../../src/solver/translation/formula.js";
import { fuzzSettings } from "../support/fuzz.js";
import { answerOf, run } from "../support/scripts.js";

test("a check does not pay for assertions that no change is connected to", () => {
  const rounds = Array.from(
    { length: 300 },
    (_, i) => `(declare-const v${i} String) (assert (str.prefixof "a${i}" v${i})) (check-sat)
      (check-sat-assuming ((= v${i >> 1} "")))`,
  );
  // All the assertions together take many more states than this.
  const { answers } = run(rounds.join("\n"), { maxStates: 200 });
  expect(answers).toEqual(rounds.flatMap(() => ["sat", "unsat"]));
});

test("a check goes on with the automata that earlier ones have explored", () => {
  const stores = new Set();
  const spy = vi.spyOn(Formulas.prototype, "membership");
  const rounds = [..."bcd"].map((letter) => `(push) (assert (str.prefixof "${letter}" x)) (check-sat) (pop)`);
  const { answers } = run(`(check-sat) (assert (str.prefixof "a" x)) ${rounds.join(" ")}`);
  for (const { store } of spy.mock.contexts) stores.add(store);
  spy.mockRestore();
  expect([answers, stores.size]).toEqual([["sat", "unsat", "unsat", "unsat"], 1]);
});

test("a popped definition does not carry over to the next model", () => {
  const { answers, diagnostics } = run(`(check-sat) (assert (str.prefixof "a" x))
    (push) (assert (= x (str.++ "a" y))) (assert (= y "b")) (check-sat) (pop)
    (push) (assert (= y (str.++ "c" x))) (check-sat) (pop)
    (assert (= y "")) (check-sat)`);
  expect([answers, diagnostics]).toEqual([["sat", "sat", "sat", "sat"], []]);
});

test("assertions that were left undecided are tried again", () => {
  const { answers } = run(`(check-sat) (assert (= (str.update x 0 x) "7")) (check-sat) (assert p) (check-sat)
    (check-sat-assuming ((not p))) (check-sat) (assert (= x "8" "9")) (check-sat)`);
  expect(answers).toEqual(["sat", "unknown", "unknown", "unsat", "unknown", "unsat"]);
});

test("each check answers as a fresh solver does", () => {
  const [text, flag] = [fc.constantFrom("x", "y", "z"), fc.constantFrom("p", "q", "(not p)", "(not q)")];
  const atom = fc.oneof(
    flag,
    fc.tuple(text, fc.constantFrom("", "a", "ab")).map(([name, word]) => `(= ${name} "${word}")`),
    fc.tuple(text, fc.nat(2)).map(([name, bound]) => `(> (str.len ${name}) ${bound})`),
  );
  const term = fc.oneof(
    atom,
    fc.tuple(atom, atom).map(([left, right]) => `(xor ${left} ${right})`),
    fc.constantFrom("(= x y)", "(= y z)"),
  );
  const step = fc.record({ action: fc.constantFrom("push", "pop", "assume"), term, isChecked: fc.boolean() });
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 25 }), (steps) => {
    const stack: string[] = [];
    let [script, expected] = ["", ""];
    const check = (command: string, terms: string[]): void => {
      script += command;
      expected += `${answerOf(terms.map((each) => `(assert ${each})`).join(""))}\n`;
    };
    for (const { action, term, isChecked } of steps) {
      if (action === "assume") check(`(check-sat-assuming (${term}))`, [...stack, term]);
      else if (action === "pop") script += stack.pop() === undefined ? "" : "(pop)";
      else {
        stack.push(term);
        script += `(push) (assert ${term})`;
      }
      if (isChecked) check("(check-sat)", stack);
    }
    expect(run(script).output).toBe(expected);
  });
  fc.assert(property, fuzzSettings(70));
});
