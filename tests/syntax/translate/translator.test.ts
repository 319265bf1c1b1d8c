import { describe, expect, it } from "vitest";
import { ArgumentError, Hir, type ParseOptions, parse, parseAst, translate } from "../../../src/syntax/index.js";
import { outline, patternErrorOf } from "../../support/rust-syntax.js";

const BYTES = { unicode: false, utf8: false };

describe("parse", () => {
  it("builds what the constructors build", () => {
    expect(Hir.equals(parse("a|b"), Hir.alternation([Hir.literal("a"), Hir.literal("b")]))).toBe(true);
  });

  it.each<[string, ParseOptions, string]>([
    ["k1", { caseInsensitive: true }, "concat(class[4b 6b 212a] '1')"],
    ["ké", { caseInsensitive: true, unicode: false }, "concat(bytes[4b 6b] '<c3><a9>')"],
    ["k(?-u)k", { caseInsensitive: true }, "concat(class[4b 6b 212a] bytes[4b 6b])"],
    ["(?-i)k", { caseInsensitive: true }, "'k'"],
    ["^$", { multiLine: true }, "concat(StartLF EndLF)"],
    ["^.$", { multiLine: true, crlf: true }, "concat(StartCRLF class[0-9 b-c e-10ffff] EndCRLF)"],
    [".", { dotMatchesNewLine: true }, "class[0-10ffff]"],
    [".", { lineTerminator: 0 }, "class[1-10ffff]"],
    [".", { ...BYTES, lineTerminator: 0xff }, "bytes[0-fe]"],
    ["a*b*?", { swapGreed: true }, "concat(lazy{0,}('a') greedy{0,}('b'))"],
    ["\\xFF\\x{FF}", BYTES, "'<ff><c3><bf>'"],
    ["[^\\x00-\\x7F]\\W\\b", BYTES, "concat(bytes[80-ff] bytes[0-2f 3a-40 5b-5e 60 7b-ff] WordAscii)"],
    ["[^\\x{D7FF}\\x{E000}]", {}, "class[0-d7fe e001-10ffff]"],
    ["[\\x{D7FF}-\\x{E000}--\\x{E000}]", {}, "'<ed><9f><bf>'"],
  ])("reads %s with %j", (pattern, options, expected) => {
    expect(outline(parse(pattern, options))).toBe(expected);
  });

  it.each<[string, string, ParseOptions, string]>([
    ["InvalidUtf8", "a(?-u:\\xFF)", {}, "\\xFF"],
    ["InvalidUtf8", "[[^a]&&b]", { unicode: false }, "[^a]"],
    ["InvalidUtf8", "a.", { lineTerminator: 0x80 }, "."],
    ["InvalidLineTerminator", "a.", { lineTerminator: 0x80, utf8: false }, "."],
    ["UnicodeNotAllowed", "[aé]", BYTES, "é"],
    ["UnicodeNotAllowed", "a\\pL", BYTES, "\\pL"],
    ["UnicodePropertyNotFound", "a\\p{constructor}", {}, "\\p{constructor}"],
    ["UnicodePropertyValueNotFound", "[\\p{sc=Elvish}]", {}, "\\p{sc=Elvish}"],
  ])("throws %s for %s", (kind, pattern, options, text) => {
    const error = patternErrorOf(() => parse(pattern, options));
    expect([error.kind, pattern.slice(error.span.start.offset, error.span.end.offset)]).toEqual([kind, text]);
  });
});

describe("translate", () => {
  it("reads one AST under different options", () => {
    const ast = parseAst("a");
    expect(outline(translate("a", ast))).toBe("'a'");
    expect(outline(translate("a", ast, { caseInsensitive: true }))).toBe("class[41 61]");
  });

  it("needs an AST", () => {
    expect(() => translate("a", undefined as never)).toThrow(ArgumentError);
  });
});
