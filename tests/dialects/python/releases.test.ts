import { expect, it } from "vitest";
import { lint, port, readPattern } from "../../../src/index.js";

const { raw } = String;

it("reads \\B as Python 3.14 does in every question, and says so where that can matter", () => {
  const { outcome, warnings } = readPattern(raw`^\B\Z`, { dialect: "python" });
  expect(outcome.example()).toBe("");
  expect(lint({ dialect: "python", source: raw`^\B\Z` }).map(({ rule }) => rule)).toEqual(["useless-assertion"]);
  expect(warnings).toEqual([expect.stringContaining("only from Python 3.14 on")]);
  expect(readPattern(raw`a\B`, { dialect: "python" }).warnings).toEqual([]);
});

it("ports to what older releases read alike", () => {
  expect(port({ dialect: "go", source: raw`\B\z` }, "python")).toEqual({ source: raw`(?a)(?!\b)\Z`, flags: "" });
  expect(port({ dialect: "go", source: raw`a\B` }, "python").source).toBe(raw`(?a)a\B`);
});
