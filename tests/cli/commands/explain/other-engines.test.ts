import { expect, test } from "vitest";
import { reglang, reglangJson } from "../../../support/command.js";

test.each([
  [
    "^(a+ ?)*;$",
    ["In JavaScript, Python, PCRE2 and .NET it can be exponential: give --dialect js", "In Java it can be polynomial"],
  ],
  ["(?i)a+$", ["In Python, PCRE2 and Java it can be polynomial: give --dialect python"]],
  ["^(\\pL+ ?)*;(?iR)x", ["Written for an engine that backtracks, such as JavaScript, it can be exponential"]],
])("says where the bare pattern %s would be slow", async (pattern, lines) => {
  const { status, stdout } = await reglang(["explain", pattern]);
  expect([
    status,
    stdout
      .trimEnd()
      .split("\n")
      .slice(-lines.length - 1),
  ]).toEqual([0, ["linear in Rust, which was assumed", ...lines].map((line) => expect.stringContaining(line))]);
});

test("lists the engines in JSON", async () => {
  const { otherEngines } = await reglangJson(["explain", "^(?:\\w|\\d)*$"]);
  expect(otherEngines).toEqual(["js", "pcre"].map((dialect) => ({ dialect, isPorted: false, growth: "exponential" })));
});

test.each([[["^a+$"]], [["--dialect", "rust", "^(a+ ?)*;$"]]])("names no other engine for %j", async (args) => {
  expect((await reglang(["explain", ...args])).stdout).toMatch(/linear in the length of the text\.\n$/);
});
