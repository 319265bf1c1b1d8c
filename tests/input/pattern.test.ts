import { expect, test } from "vitest";
import { ArgumentError, PatternError } from "../../src/index.js";
import { readPattern } from "../../src/input/pattern.js";

test.each([
  ["^[a-z]++s$", "has [a-z]++, which in Rust"],
  ["(a*+)", "not possessive"],
  ["a?+", "not possessive"],
  ["a{2,3}+", "not possessive"],
  [String.raw`/\p{Alpha}/`, String.raw`has \p{Alpha}, which is plain text without the u flag`],
  [String.raw`/[\P{Script=Greek}]/i`, "without the u flag"],
  [String.raw`/\u{1F600}/`, "without the u flag"],
  [String.raw`/\Aa\z/`, String.raw`has \A, which JavaScript reads as if`],
  [String.raw`/\x{41}/`, String.raw`has \x{41}`],
  [String.raw`/\pL/`, String.raw`has \p,`],
  ["/[_[:alpha:]]/", "no POSIX classes"],
])("%s was meant for another engine", (text, words) => {
  expect(readPattern(text).warnings).toEqual([expect.stringContaining(words)]);
});

test.each(
  String.raw`\++ [*+] \p{L}+ (a+)+ a+? \x{41}+ /\p{L}/u /\u{41}/v /\\p{L}/ /\u0041{2}/ /\x41/ /[:alpha:]/`.split(" "),
)("%s gets no warning", (text) => {
  expect(readPattern(text)).toMatchObject({
    warnings: [],
    outcome: expect.not.objectContaining({ name: expect.anything() }),
  });
});

test("with flags, a text is a source", () => {
  expect(readPattern("/a/", { flags: "" })).toMatchObject({ dialect: "js", source: "/a/" });
  expect(readPattern("a", { dialect: "js", flags: "i" }).outcome.matches("A")).toBe(true);
});

test("a bad text is a result, and a bad argument an error", () => {
  expect(readPattern("(?=a)")).toMatchObject({
    outcome: expect.any(PatternError),
    hint: expect.stringContaining("/.../"),
  });
  expect(() => readPattern("a", { dialect: "toString" })).toThrow(ArgumentError);
  expect(() => readPattern(/a/)).toThrow(ArgumentError);
});

test("flags are refused for an SMT-LIB term, and not dropped", () => {
  expect(() => readPattern("re.all", { dialect: "smt", flags: "i" })).toThrow(
    "flags must be empty for an SMT-LIB term",
  );
});
