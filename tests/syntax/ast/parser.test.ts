import { describe, expect, it } from "vitest";
import {
  ArgumentError,
  type AstNode,
  astEquals,
  astToJson,
  type ParseOptions,
  parseAst,
  parseAstWithComments,
  printAst,
  type Span,
  visitAst,
} from "../../../src/syntax/index.js";
import { patternErrorOf } from "../../support/rust-syntax.js";

const textOf = (pattern: string, { start, end }: Span) => pattern.slice(start.offset, end.offset);

/** Each node's kind and text, parents first. */
function nodesOf(pattern: string): string[] {
  const nodes: string[] = [];
  visitAst(parseAst(pattern), { enter: (node) => nodes.push(`${node.kind} ${textOf(pattern, node.span)}`) });
  return nodes;
}

describe("parseAst", () => {
  it("puts a span on every node", () => {
    expect(nodesOf("(?i)^(a|)+?|(?:.)")).toEqual([
      "alternation (?i)^(a|)+?|(?:.)",
      "concat (?i)^(a|)+?",
      "setFlags (?i)",
      "assertion ^",
      "repetition (a|)+?",
      "capture (a|)",
      "alternation a|",
      "literal a",
      "empty ",
      "group (?:.)",
      "dot .",
    ]);
  });

  it("binds class operators from the left, and looser than union", () => {
    expect(nodesOf(String.raw`[^a-c\d&&[[:alpha:]]--\pL]`)).toEqual([
      String.raw`bracketedClass [^a-c\d&&[[:alpha:]]--\pL]`,
      String.raw`classOperation a-c\d&&[[:alpha:]]--\pL`,
      String.raw`classOperation a-c\d&&[[:alpha:]]`,
      String.raw`classUnion a-c\d`,
      "classRange a-c",
      String.raw`perlClass \d`,
      "bracketedClass [[:alpha:]]",
      "asciiClass [:alpha:]",
      String.raw`unicodeClass \pL`,
    ]);
  });

  it("counts offsets in code units, and columns in code points", () => {
    expect(parseAst("a\n😀b").span.end).toEqual({ offset: 5, line: 2, column: 3 });
  });

  it.each<[string, object, ParseOptions?]>([
    ["😀", { codePoint: 0x1f600, form: "verbatim" }],
    ["\\*", { codePoint: 0x2a, form: "meta" }],
    ["\\%", { codePoint: 0x25, form: "superfluous" }],
    ["\\a", { codePoint: 7, form: "special" }],
    ["\\v", { codePoint: 11, form: "special" }],
    ["\\141", { codePoint: 0x61, form: "octal" }, { octal: true }],
    ["\\xE9", { codePoint: 0xe9, form: "x" }],
    ["\\U{1f600}", { codePoint: 0x1f600, form: "U{}" }],
    ["\\b{end-half}", { assertion: "\\b{end-half}" }],
    ["\\b{2}", { kind: "repetition", sub: { assertion: "\\b" } }],
    ["\\W", { name: "word", negated: true }],
    ["\\P{sc!=Greek}", { negated: true, braced: true, name: "sc", operator: "!=", value: "Greek" }],
    ["a{ 2 , 5 }?", { operator: "{n,m}", min: 2, max: 5, greedy: false }],
    ["a{,5}", { min: 0, max: 5 }, { emptyMinRange: true }],
    ["a{4294967295,}", { operator: "{n,}", min: 4294967295, max: undefined }],
    ["(?P<é.1>(a))", { index: 1, name: { text: "é.1", startsWithP: true }, sub: { index: 2 } }],
    ["(?<__proto__>a)", { name: { text: "__proto__", startsWithP: false } }],
    ["(?i-u:a)", { flags: [{ flag: "i" }, { flag: "-" }, { flag: "u" }] }],
    [" a ", { kind: "literal" }, { ignoreWhitespace: true }],
  ])("reads %s", (pattern, expected, options) => {
    expect(parseAst(pattern, options)).toMatchObject(expected);
  });

  it("keeps each comment once, and ends flag x with its group", () => {
    const pattern = "(?x:a # one\n\\b{ # two\n2}) # text";
    const { ast, comments } = parseAstWithComments(pattern);
    expect(comments.map(({ text, span }) => [text, textOf(pattern, span)])).toEqual([
      [" one", "# one\n"],
      [" two", "# two\n"],
    ]);
    expect(printAst(ast)).toBe("(?x:a\\b{2}) # text");
  });

  it.each<unknown[]>([
    [5],
    ["a", null],
    ["a", { unicode: "no" }],
    ["a", { lineTerminator: 256 }],
    ["a", { nestLimit: -1 }],
  ])("refuses the arguments %j %j", (...values) => {
    expect(() => parseAst(...(values as [string]))).toThrow(ArgumentError);
  });
});

describe("errors", () => {
  it.each<[string, string, number, number, ParseOptions?]>([
    ["ClassEscapeInvalid", "[\\b]", 1, 3],
    ["ClassRangeInvalid", "[z-a]", 1, 4],
    ["ClassRangeLiteral", "[a-\\d]", 3, 5],
    ["ClassUnclosed", "[a[^b", 2, 4],
    ["DecimalInvalid", "a{4294967296}", 2, 12],
    ["EscapeHexEmpty", "\\x{}", 2, 4],
    ["EscapeHexInvalid", "\\uD800", 2, 6],
    ["EscapeHexInvalidDigit", "\\xG0", 2, 3],
    ["EscapeUnexpectedEof", "a\\", 1, 2],
    ["EscapeUnrecognized", "\\8", 0, 2, { octal: true }],
    ["FlagDanglingNegation", "(?i-)", 3, 4],
    ["FlagDuplicate", "(?i-i)", 4, 5],
    ["FlagRepeatedNegation", "(?-i-s)", 4, 5],
    ["FlagUnexpectedEof", "(?i", 3, 3],
    ["FlagUnrecognized", "(?😀)", 2, 4],
    ["GroupNameDuplicate", "(?<a>)(?<a>)", 9, 10],
    ["GroupNameEmpty", "(?<>)", 3, 3],
    ["GroupNameInvalid", "(?<1>)", 3, 4],
    ["GroupNameUnexpectedEof", "(?<a", 4, 4],
    ["GroupUnclosed", "(a(b", 2, 3],
    ["GroupUnopened", "a)", 1, 2],
    ["LoneSurrogate", "a\ud83d", 1, 2],
    ["LoneSurrogate", "(?x)#\ude00\ud83d", 5, 6],
    ["NestLimitExceeded", "a(b+)", 2, 4, { nestLimit: 2 }],
    ["NestLimitExceeded", "ab", 0, 2, { nestLimit: 0 }],
    ["RepetitionCountDecimalEmpty", "a{,5}", 2, 2],
    ["RepetitionCountDecimalEmpty", "a{,}", 2, 2, { emptyMinRange: true }],
    ["RepetitionCountInvalid", "a{2,1}", 1, 6],
    ["RepetitionCountUnclosed", "a{2", 1, 3],
    ["RepetitionMissing", "a|*", 2, 2],
    ["SpecialWordBoundaryUnclosed", "\\b{end", 2, 6],
    ["SpecialWordBoundaryUnrecognized", "\\b{mid}", 3, 6],
    ["SpecialWordOrRepetitionUnexpectedEof", "\\b{", 0, 3],
    ["UnicodeClassInvalid", "\\p\\", 2, 3],
    ["UnsupportedBackreference", "(a)\\1", 3, 5],
    ["UnsupportedLookAround", "(?<!a)", 0, 4],
  ])("%s in %j", (kind, pattern, start, end, options) => {
    const error = patternErrorOf(() => parseAst(pattern, options));
    expect([error.kind, error.span.start.offset, error.span.end.offset]).toEqual([kind, start, end]);
  });

  it("marks both uses of a name, across lines and after wide characters", () => {
    const error = patternErrorOf(() => parseAst("(?<a>x)\n漢(?<a>y)"));
    expect(error.auxiliarySpan?.start).toEqual({ offset: 3, line: 1, column: 4 });
    expect(error.message.split("\n").slice(1)).toEqual([
      "  1 | (?<a>x)",
      "         ^",
      "  2 | 漢(?<a>y)",
      "           ^",
    ]);
  });
});

describe("printAst", () => {
  it.each([
    String.raw`(?i-u)^(?P<a>b)(?<c>d)(?s:.)(?:)|\A\z\b\B\<\>\b{start}$`,
    String.raw`a?b*?c+d{1}e{2,}?f{3,4}\*\%\t\x0A\u00E9\U0001F600\x{A}`,
    String.raw`[]a-z[:^word:]&&[^\D~~\pL]--\P{gc:Lu}]`,
  ])("gives back %s", (pattern) => {
    expect(printAst(parseAst(pattern))).toBe(pattern);
  });

  it("writes numbers in their standard form", () => {
    expect(printAst(parseAst(String.raw`\xe9\x{00e9}{ 01, 2 }\041`, { octal: true }))).toBe(
      String.raw`\xE9\x{E9}{1,2}\41`,
    );
  });
});

describe("visitAst", () => {
  it("calls enter, between and leave in order, and skips what enter declines", () => {
    const events: string[] = [];
    const log = (event: string) => (node: AstNode) => events.push(`${event} ${printAst(node)}`);
    visitAst(parseAst("a|(b)"), {
      enter: (node) => log("enter")(node) && node.kind !== "capture",
      between: log("between"),
      leave: log("leave"),
    });
    expect(events).toEqual(["enter a|(b)", "enter a", "leave a", "between a|(b)", "enter (b)", "leave a|(b)"]);
  });

  it("refuses a pattern in place of a tree", () => {
    expect(() => visitAst("a" as never, {})).toThrow(ArgumentError);
  });
});

describe("astToJson and astEquals", () => {
  const ast = parseAst("(?<é>a+)[b--\\p{\u009b}]");

  it("writes what JSON.stringify does, in ASCII", () => {
    expect(JSON.parse(astToJson(ast))).toEqual(JSON.parse(JSON.stringify(ast)));
    expect(astToJson(ast)).toMatch(/^[ -~]+$/);
    expect(astToJson(parseAst(".*"), { spans: false })).toBe(
      '{"kind":"repetition","operator":"*","min":0,"greedy":true,"sub":{"kind":"dot"}}',
    );
  });

  it("compares all but spans", () => {
    expect(astEquals(ast, JSON.parse(astToJson(ast)))).toBe(true);
    expect(astEquals(parseAst("a +", { ignoreWhitespace: true }), parseAst("a+"))).toBe(true);
    expect(astEquals(parseAst("a"), parseAst("\\x61"))).toBe(false);
    expect(astEquals(parseAst("ab"), parseAst("abb"))).toBe(false);
  });
});
