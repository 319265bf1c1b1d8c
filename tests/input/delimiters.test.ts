import { expect, it } from "vitest";
import { readPattern } from "../../src/index.js";

it.each([
  ["#^a+$#i", undefined, "is read as Rust, delimiters included, because JavaScript has no literal in #…#"],
  ["~\\d+~", undefined, "has no literal in ~…~"],
  ["/<.+>/U", undefined, "JavaScript has no flag U"],
  ["/a b/x", "js", "is read as JavaScript, delimiters included"],
  ["/(?<n>a)\\g<n>/", undefined, "has \\g<n>, which JavaScript reads as if it had no backslash"],
  ["/(a)\\g{1}/", undefined, "has \\g{1}"],
])("warns of %s", (text, dialect, words) => {
  expect(readPattern(text, { dialect }).warnings).toEqual([expect.stringContaining(words)]);
});

it.each([["#tag#"], ["|a+|"], ["#a#b#i"], ["/a/b"], ["#^a+$#i", "rust"]])("does not warn of %s", (text, dialect) => {
  expect(readPattern(text, { dialect }).warnings).toEqual([]);
});

it("hints at the delimiters of a text that is invalid", () => {
  expect(readPattern("#\\Ka#i").hint).toContain("give the dialect option pcre");
});
