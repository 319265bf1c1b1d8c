import { expect, it } from "vitest";
import { ArgumentError, checkBacktracking, compareMatches, fixBacktracking } from "../../src/index.js";

const python = (source) => ({ dialect: "python", source });

it.each([
  [/^(?:\w|\d)+$/, String.raw`^\w+$`],
  [/^(?:a+|b)*$/, "^(?:a|b)*$"],
  [/^\d+\.?\d*$/, String.raw`^\d+(?:\.\d*)?$`],
  [/^\d*\.?\d+$/, String.raw`^(?:\d*\.)?\d+$`],
  [/^(?:[^)]|\\.)*\)$/, String.raw`^(?:[^)]|\\\))*\)$`],
  [/\s+$/, String.raw`(?<!\s)\s+$`],
  [/^\s+|\s+$/g, String.raw`^\s+|(?<!\s)\s+$`],
  [/^(\r\n|\r|\n)*$/, String.raw`^(\r\n|\r(?!\n)|\n)*$`],
  [/<!--.*?-->/, "<!--(?<!<!--.+?).*?-->"],
  [/(=)[^;]*;/, "(=)(?<!=[^;]+?)[^;]*;"],
  [/x*y+$/i, "(?<!x)x*(?<!y)y+$"],
  [python(String.raw`^(\w+\s?)*$`), String.raw`^(?>(\w+\s?)*)$`],
])("fixes %o as %s", (pattern, source) => {
  expect(checkBacktracking(pattern).growth).not.toBe("linear");
  expect(source).not.toBe(pattern.source);
  const fix = fixBacktracking(pattern);
  expect(fix).toEqual({ source, flags: pattern.flags ?? "" });
  const fixed = { dialect: pattern.dialect ?? "js", ...fix };
  expect(checkBacktracking(fixed).growth).toBe("linear");
  expect(compareMatches(pattern, fixed).relation).toBe("same");
});

it("keeps the matches of the mode", () => {
  const { source } = fixBacktracking(/<.*?>/, { mode: "all" });
  expect("<a> <b>".match(new RegExp(source, "g"))).toEqual(["<a>", "<b>"]);
  expect(fixBacktracking(/\s+$/, { mode: "sticky" })).toBeUndefined();
  expect(() => fixBacktracking(/\s+$/, { mode: "every" })).toThrow(ArgumentError);
});

it.each([
  ["is linear", /^a+$/],
  ["matches some text only by backtracking", /"(?:\\?.)*?"/],
  ["cannot be compared", /(\w+)=\1/],
])("gives nothing for a pattern that %s", (_name, pattern) => {
  expect(fixBacktracking(pattern)).toBeUndefined();
});
