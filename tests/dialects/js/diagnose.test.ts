import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../support/fuzz.js";
import { hostAccepts } from "../../support/js-patterns.js";
import { errorOf, marked, unmarked } from "../../support/js-reading.js";

test.each([
  ["GroupUnclosed", "a«(»b(c)", ""],
  ["GroupUnclosed", "(a«(»?<=[)]", ""],
  ["GroupUnopened", "(a)«)»b", ""],
  ["GroupInvalid", "a«(?P»<x>b)", ""],
  ["GroupInvalid", "«(?i»)a", ""],
  ["GroupInvalid", "«(?#»note)", ""],
  ["GroupNameInvalid", "a«(?<1a>»b)", ""],
  ["GroupNameInvalid", "(?<a>.)«\\k<a»", ""],
  ["GroupNameDuplicate", "(?<a>.)«(?<a>».)", ""],
  ["FlagDuplicate", "«(?i-i:»a)", ""],
  ["FlagsEmpty", "«(?-:»a)", ""],
  ["BackreferenceInvalid", "(?<a>.)\\k<a>«\\k<b>»c", ""],
  ["BackreferenceInvalid", "(a)«\\12»", "u"],
  ["BackreferenceNameMissing", "(?<a>.)«\\k»", ""],
  ["RepetitionMissing", "a|«*»", ""],
  ["RepetitionMissing", "a+«{2}»", ""],
  ["RepetitionMissing", "(?<=a)«+»", ""],
  ["RepetitionCountInvalid", "(a)«{3,1}»b", ""],
  ["RepetitionCountUnclosed", "a«{1,»b", "u"],
  ["BracketUnescaped", "(a«]»)", "u"],
  ["BracketUnescaped", "«{»", "u"],
  ["BracketUnescaped", "a«}»", "v"],
  ["ClassUnclosed", "[a]«[»b(", ""],
  ["ClassUnclosed", "«[»[a]--", "v"],
  ["ClassStringUnclosed", "[«\\q{»ab", "v"],
  ["ClassRangeInvalid", "[a«\\x7a-b»]", ""],
  ["ClassRangeInvalid", "[a«😁-😀»]", "v"],
  ["ClassRangeLiteral", "[a«\\d-z»]", "u"],
  ["ClassCharacterInvalid", "[a«(»]", "v"],
  ["ClassCharacterInvalid", "[ab«&&»c]", "v"],
  ["ClassNegatedStrings", "[a«[^\\q{ab}]»]", "v"],
  ["ClassNegatedStrings", "«[^a-z\\q{ab}]»", "v"],
  ["ClassNegatedStrings", "«\\P{RGI_Emoji}»", "v"],
  ["EscapeUnexpectedEof", "(a«\\»", ""],
  ["EscapeUnexpectedEof", "[a«\\»", "u"],
  ["EscapeUnrecognized", "\\\\«\\e»", "u"],
  ["EscapeUnrecognized", "[a--«\\e»]", "v"],
  ["EscapeUnrecognized", "«\\x1»g", "u"],
  ["EscapeUnicodeInvalid", "\\u0041«\\u{110000}»", "u"],
  ["EscapeUnicodeInvalid", "«\\u12»\\u0041", "u"],
  ["EscapeUnicodeInvalid", "«\\u»\\u0041", "u"],
  ["UnicodePropertyNotFound", "\\p{L}«\\p{greek}»", "u"],
  ["UnicodePropertyNotFound", "«\\p{RGI_Emoji}»", "u"],
  ["UnicodePropertyNotFound", "«\\p{sc=Jurchen}»", "u"],
])("%s: /%s/%s", (kind, pattern, flags) => {
  const error = errorOf(unmarked(pattern), flags);
  expect([error.name, error.kind, marked(error)]).toEqual(["PatternError", kind, pattern]);
});

test("a duplicate name also points at the first", () => {
  const error = errorOf("a(?<x>b)(?<x>c)");
  expect(marked(error, error.auxiliarySpan)).toBe("a«(?<x>»b)(?<x>c)");
});

test.each([
  ["FlagUnrecognized", "g«x»"],
  ["FlagUnrecognized", "«😀»"],
  ["FlagDuplicate", "ig«i»"],
  ["FlagConflict", "vi«u»"],
])("%s: flags %s", (kind, flags) => {
  const error = errorOf("a", unmarked(flags));
  expect([error.name, error.kind, marked(error)]).toEqual(["PatternError", kind, flags]);
});

test("random text is invalid just where the host says so, and the span then covers some of it", () => {
  const tokens = String.raw`( ) (?: (?= (?<! (?<a> (?< [ [^ ] { } {1} {2,1} , * ? | ^ - -- && \ \k \k<a> \1 \d \p{L} \p{ \q{ \u \c a z 0 😀 :`;
  const sources = fc.string({ unit: fc.constantFrom(...tokens.split(" ")), maxLength: 7 });
  const property = fc.property(sources, fc.constantFrom("", "u", "v"), (source, flags) => {
    // Older hosts lack duplicate names.
    fc.pre(source.split("(?<a>").length <= 2);
    const error = errorOf(source, flags);
    expect(error?.name === "PatternError").toBe(!hostAccepts(source, flags));
    if (error) expect(marked(error)).toMatch(/«.+»/s);
    if (error) expect(unmarked(marked(error))).toBe(source);
  });
  fc.assert(property, fuzzSettings(3000));
});
