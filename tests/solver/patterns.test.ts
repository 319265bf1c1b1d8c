import { expect, test } from "vitest";
import { Solver } from "../../src/solver/index.js";
import { answerOf, run } from "../support/scripts.js";

const literal = (text: string) => `"${[...text].map((each) => `\\u{${each.codePointAt(0).toString(16)}}`).join("")}"`;
const TEXTS = ["", "a", "A", "ab", "ba", "a1", "a b", "aab", "\n", "a\n", "é", "🦀", "a🦀"];

test.each([
  ["^a+b?$", ""],
  [".", ""],
  ["..", ""],
  [".", "su"],
  ["(?=.*\\d)(?!b)\\w{2,}", ""],
  ["a(?=b).|.(?<!a)", ""],
  ["\\ba\\b.*", ""],
  ["(?:a(?!a)|b)*", ""],
  ["\\p{L}+", "u"],
  ["a$\\s*", "im"],
])("/%s/%s spans what RegExp says, alone, inside another regex, and as get-value prints it", (source, flags) => {
  const pattern = `(re.from_ecma2020_flags '${source}' "${flags}")`;
  const printed = /^sat\n\(\(r (.*)\)\)\n$/.exec(
    run(`(define-const r RegLan ${pattern}) (check-sat) (get-value (r))`).output,
  )[1];
  const regExp = new RegExp(`(?<![^])(?:${source})(?![^])`, flags);
  const claims = TEXTS.flatMap((text) =>
    [
      `(str.in_re ${literal(text)} ${pattern})`,
      `(str.in_re ${literal(`a${text}b`)} (re.++ (str.to_re "a") ${pattern} (str.to_re "b")))`,
      `(str.in_re ${literal(text)} ${printed})`,
    ].map((claim) => `(assert (= ${claim} ${regExp.test(text)}))`),
  );
  expect(answerOf(claims.join(""))).toBe("sat");
});

test("a pattern constrains variables like any regex", () => {
  const password = String.raw`(re.from_ecma2020 '(?=.*\d)(?=.*[A-Z]).{8,64}')`;
  expect(answerOf(`(assert (str.in_re (str.++ x y) ${password})) (assert (= (str.len x) (* 2 (str.len y))))`)).toBe(
    "sat",
  );
  expect(answerOf('(assert (str.in_re x (re.from_ecma2020 "[0-9]+x"))) (assert (< (str.len x) 2))')).toBe("unsat");
});

test("between apostrophes nothing is an escape or a delimiter", () => {
  const solver = new Solver();
  const script = String.raw`(assert (str.in_re ".)"";" (re.from_ecma2020 '\u002e\)"|;|\u002e\)";'))) (check-sat)`;
  expect([...script].map((character) => solver.write(character).output).join("")).toBe("sat\n");
  expect(answerOf(String.raw`(assert (str.in_re "a" (re.from_ecma2020 '\u002e')))`)).toBe("unsat");
});

test("an invalid pattern is an error, and one with no regular meaning is unknown", () => {
  expect(answerOf('(assert (str.in_re x (re.from_ecma2020 "a{2,1}")))')).toMatch(/^\(error "2:22: invalid pattern, at/);
  for (const operand of [String.raw`"(.*)\1"`, "y"]) {
    const { answers, diagnostics } = run(`(assert (str.in_re x (re.from_ecma2020 ${operand}))) (check-sat)`);
    expect([answers, diagnostics]).toEqual([["unknown"], [expect.stringMatching(/^2:22: .*is not supported/)]]);
  }
});
