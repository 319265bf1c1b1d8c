import { expect, test } from "vitest";
import { answerOf } from "../support/scripts.js";

function permutations(items: readonly string[]): string[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

test.each([
  [['(= y (str.++ "a" x))', "(= y z)", "(= x w)", '(str.suffixof "b" z)'], "sat"],
  [['(= y (str.++ "a" x))', "(= z y)", "(= w x)", '(str.prefixof "b" z)'], "unsat"],
  [['(= x (ite p "a" "b"))', "(= p (= x y))"], "sat"],
  [['(= x (ite p "a" "b"))', "(= p (= x y))", '(= x "a")', '(str.prefixof "b" y)'], "unsat"],
])("definitions that wait for each other are decided in any order: %j", (terms, expected) => {
  for (const order of permutations(terms)) {
    expect(answerOf(`(declare-const w String) ${order.map((term) => `(assert ${term})`).join("")}`)).toBe(expected);
  }
});
