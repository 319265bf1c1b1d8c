import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../support/fuzz.js";
import { seededDraw } from "../support/random-scripts.mjs";
import { answerOf } from "../support/scripts.js";

const WORDS = ["aa", "ab", "ba", "bb"];
const ATOMS: [(name: string) => string, (word: string) => boolean][] = [
  [(name) => `(str.prefixof "a" ${name})`, (word) => word[0] === "a"],
  [(name) => `(str.suffixof "a" ${name})`, (word) => word[1] === "a"],
  [(name) => `(str.in_re ${name} (re.union (str.to_re "aa") (str.to_re "bb")))`, (word) => word[0] === word[1]],
];

function randomClause(draw: (bound: number) => number, variables: number) {
  return Array.from({ length: 3 }, () => ({ variable: draw(variables), atom: ATOMS[draw(3)], sign: draw(2) === 0 }));
}

/** A variable that has no value yet may still satisfy the clause. */
const mayHold = (clause, values: string[]) =>
  clause.some(({ variable, atom, sign }) => variable >= values.length || atom[1](values[variable]) === sign);

function scriptOf(variables: number, clauses) {
  const domain = '((_ re.^ 2) (re.range "a" "b"))';
  const literal = ({ variable, atom, sign }) => (sign ? atom[0](`v${variable}`) : `(not ${atom[0](`v${variable}`)})`);
  return [
    ...Array.from({ length: variables }, (_, i) => `(declare-const v${i} String) (assert (str.in_re v${i} ${domain}))`),
    ...clauses.map((clause) => `(assert (or ${clause.map(literal).join(" ")}))`),
  ].join("\n");
}

test("clauses over many variables: the answer is that of backtracking", () => {
  const answers = new Set<string>();
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const draw = seededDraw(seed);
    const clauses = Array.from({ length: 115 }, () => randomClause(draw, 11));
    const extend = (values: string[]): boolean =>
      clauses.every((clause) => mayHold(clause, values)) &&
      (values.length === 11 || WORDS.some((word) => extend([...values, word])));
    const expected = extend([]) ? "sat" : "unsat";
    answers.add(expected);
    expect(answerOf(scriptOf(11, clauses))).toBe(expected);
  });
  fc.assert(property, fuzzSettings(12));
  expect(answers.size).toBe(2);
});

test("no clause that a long search learns cuts off a planted solution", () => {
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const draw = seededDraw(seed);
    const planted = Array.from({ length: 40 }, () => WORDS[draw(4)]);
    const clauses = Array.from({ length: 520 }, () => randomClause(draw, 40)).filter((clause) =>
      mayHold(clause, planted),
    );
    expect(answerOf(scriptOf(40, clauses))).toBe("sat");
  });
  fc.assert(property, fuzzSettings(3));
});
