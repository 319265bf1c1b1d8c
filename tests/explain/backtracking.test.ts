import { expect, test } from "vitest";
import { textOf } from "../../src/backtracking/slow-input.js";
import { explain } from "../../src/explain/explain.js";
import { checkBacktracking, fixBacktracking } from "../../src/language/backtracking.js";
import { reglang } from "../support/command.js";

test.each([
  [/^(?:a+)+$/, "exponential", 40],
  [/\s+$/, "quadratic", 100_000],
  [/^"*"*"*x/, "cubic", 10_000],
])("%s is %s, with an expression that gives its slow input", (pattern, label, size) => {
  const { expression, fix, ...facts } = explain(pattern).backtracking;
  expect(facts).toEqual({ ...checkBacktracking(pattern), label });
  expect(new Function(`return ${expression}`)()).toBe(textOf(facts.input, size));
  expect(fix).toEqual(fixBacktracking(pattern));
});

test("a Python pattern gets a Python expression", () => {
  const { expression } = explain({ dialect: "python", source: String.raw`\U000e0001+x` }).backtracking;
  expect(expression).toBe(String.raw`"\U000e0001" * 100000`);
});

test("a pattern that must span the text is tried once, and to the end", () => {
  expect(explain(/\s+$/, { whole: true }).backtracking).toEqual({ growth: "linear" });
  expect(explain(/(?:a+)+/).backtracking.growth).toBe("linear");
  expect(explain(/(?:a+)+/, { whole: true }).backtracking.growth).toBe("exponential");
});

test("an undecided growth is no error of the whole, and leaves the exit status alone", async () => {
  const args = ["explain", String.raw`/^( *)a(?:\n\1 +b)?/`];
  expect(await reglang(args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Its time is undecided: ") });
});
