import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../support/fuzz.js";
import { answerOf, run } from "../support/scripts.js";

const word = (text: string) => `(str.to_re "${text}")`;

test.each([
  ['((_ re.loop 1 900000000) (re.range "a" "z"))', '(and (str.contains x "q") (> (str.len x) 5000000))', 5_000_001],
  [`((_ re.^ 3000000) ${word("ab")})`, '(not (str.contains x "bb"))', 6_000_000],
  [`(re.++ ${word("id-")} ((_ re.loop 2000000 3000000) re.allchar))`, '(str.suffixof "q" x)', 2_000_003],
])("a large count in an intersection takes no states: %s", (regex, condition, length) => {
  const script = `(assert (str.in_re x ${regex})) (assert ${condition}) (check-sat) (get-value ((str.len x)))`;
  expect(run(script, { maxStates: 500 }).output).toBe(`sat\n(((str.len x) ${length}))\n`);
});

test("a count that became a condition allows exactly the lengths that it did", () => {
  const text = fc.constantFrom("", "c", "cd");
  const shape = fc.record({ before: text, body: fc.constantFrom("a", "ab", "aab"), after: text });
  const property = fc.property(shape, fc.nat(2), fc.integer({ min: -4, max: 9 }), (parts, spread, offset) => {
    const { before, body, after } = parts;
    const loop = `((_ re.loop 1001 ${1001 + spread}) ${word(body)})`;
    const length = before.length + 1001 * body.length + after.length + offset;
    const fits = offset >= 0 && offset <= spread * body.length && offset % body.length === 0;
    const script = `(assert (str.in_re x (re.++ ${word(before)} ${loop} ${word(after)})))
      (assert (not (str.contains x "bb"))) (assert (= (str.len x) ${length}))`;
    expect(answerOf(script)).toBe(fits ? "sat" : "unsat");
  });
  fc.assert(property, fuzzSettings(60));
});

test("many excluded lengths leave the first that is not", () => {
  const excluded = Array.from({ length: 3000 }, (_, i) => 2 * i).filter((length) => length !== 5000);
  const script = `(assert ((_ divisible 2) (str.len x))) (assert (distinct (str.len x) ${excluded.join(" ")}))`;
  expect(run(`${script} (check-sat) (get-value ((str.len x)))`).output).toBe("sat\n(((str.len x) 5000))\n");
});
