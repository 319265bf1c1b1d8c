import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const FAMILIES = new URL("../solver/families.mjs", import.meta.url).href;
const STRINGS = "(declare-const x String) (declare-const y String)";
const assert = (formulas: string) => JSON.stringify(`${STRINGS} (assert (and ${formulas}))`);

it.each([
  ["pigeonholes", "pigeons(120, 119)"],
  ["a long row of diamonds", 'diamonds(20_000, "String")'],
  ["a function of many operands", 'injection(5000, "Int")'],
  ["a long policy", "policies(5000, true)"],
  ["a long policy on one string", "policies(5000, false)"],
  ["a long table", `table(30_000, '(= value (str.++ s "y"))')`],
  [
    "a text that branches",
    `branches(3000, "String", (x, c) => \`(ite \${c} (str.++ \${x} "a") (str.++ "b" \${x}))\`, '(= end (str.rev end) (str.++ x0 "ab"))')`,
  ],
  ["a long palindrome", assert('(= x (str.rev x)) (> (str.len x) 15000000) (str.contains x "ab")')],
  ["long strings in two cases", assert("(= (str.to_lower x) (str.to_upper y)) (> (str.len x) 15000000)")],
])("%s: the solver answers, or reaches a limit, before the end of the heap", async (_name, script) => {
  const answers = await inSmallHeap(`
    const { branches, diamonds, injection, pigeons, policies, table } = await import("${FAMILIES}");
    return solve(${script} + "(check-sat)").answers;`);
  expect(answers).toEqual([expect.stringMatching(/^(sat|unsat|unknown)$/)]);
});
