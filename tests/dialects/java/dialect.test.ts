import { expect, it } from "vitest";
import { checkBacktracking, compareMatches, findMatches, lint, port } from "../../../src/index.js";
import { testDialect } from "../../support/engine-cases.js";
import { hasEngine, inEngine, runIn } from "../../support/programs.js";

const raw = String.raw;
const java = (source: string) => ({ dialect: "java", source }) as const;

testDialect("java", {
  matches: [
    ["[a-c[x]&&[^b]]+", "abcx", "<a> <cx>"],
    ["[^a[b]]", "abc", "<c>"],
    [raw`[\Qa-c\E]\Q.\E+`, "b.-..", "<-..>"],
    ["(?x)[a b]{1 , 2} # two\n c", "ab c abc", "<abc>"],
    ["a{2}{3}", "aa", "<aa>"],
    ["a$", "a\r\n", "<a>"],
    ["\r$", "\r\n", ""],
    ["(?d)a$", "a\r", ""],
    ["(?m)^", "", ""],
    ["(?m)^.", "a\r\nb\u0085c", "<a> <b> <c>"],
    [raw`a\b`, "a\u0301 aé", "<a>"],
    [raw`(?U)\w+`, "é²", "<é>"],
    [raw`\R\n`, "\r\n", "<\r\n>"],
    [raw`\R{2}`, "\r\n", ""],
    ["(?i)é", "É", ""],
    ["(?iu)[A-Z]", "\u212aſ", "<ſ>"],
    ["(?iu)ß|aß", "ẞ aẞ", "<aẞ>"],
    [raw`\p{IsGreek}\p{InBasic_Latin}\p{javaUpperCase}\p{Punct}`, "αaÉ+", "<αaÉ+>"],
    [raw`(a)\11`, "aa1", "<aa1>(a)"],
    [raw`\2|b`, "b", "<b>"],
    ["(?:^|a){2}b", "ab", ""],
    [raw`(?<=\p{L})x`, "𐐀x", ""],
    [raw`(?<=\p{L})x😀{0}`, "𐐀x", "<x>"],
    ["(?<=a.{0,2})b", "a😀😀b a😀b", "<b>"],
    ["(?<=(a{1,2}))b", "aab", "<b>(a)"],
    ["(?=(a))b|a", "a", "<a>(a)"],
    ["(?:(a)|b)?+c", "a c", "<c>(a)"],
    [raw`(?:(\w)+,)+`, "ab,cd,", "<ab,cd,>(b)"],
    ["x*", "😀", "<> <> <>"],
    [raw`\Ga`, "aaba", "<a> <a>"],
  ],
  invalid: [
    ["a{", "RepetitionCountMalformed", "{"],
    ["a**", "RepetitionNested", "*"],
    ["(?<a_b>x)", "GroupNameInvalid", "(?<a"],
    [raw`\k<a>(?<a>x)`, "BackreferenceInvalid", raw`\k<a>`],
    ["(?<=(?:a|bc)+)", "LookbehindUnbounded", "(?<=(?:a|bc)+)"],
    ["[&&]", "ClassIntersectionInvalid", "&&"],
    [raw`[a-\d]`, "ClassRangeLiteral", raw`a-\d`],
    [raw`\p{Greek}`, "UnicodePropertyNotFound", raw`\p{Greek}`],
    [raw`\08`, "EscapeOctalInvalid", raw`\0`],
  ],
  refused: [
    [raw`\X`, "GraphemeCluster"],
    [raw`\N{DIGIT ONE}`, "CharacterName"],
    ["(?c)a", "CanonicalEquivalence"],
    ["[a&&[b]&c]", "ClassAmpersand"],
    [raw`\B`, "MatchInsideCharacter"],
    ["(?<=a{1,2}+)b", "LookbehindAtomic"],
    ["(?<=a*b*)c", "LookbehindOverflow"],
    ["(?<=a.{0,2000})c", "LookbehindWindow"],
    ["(?:a|){201}", "EmptyIterations"],
    [raw`(?:(?=(a))b|a)\1`, "StaleGroup"],
  ],
  replaced: [
    ["(a)(?<n>b)", raw`$21\$$0`, "ab", "b1$ab"],
    ["(?<n>a)|b", ["[$", "{n}]"].join(""), "ab", "[a][]"],
  ],
  atoms: ["^", "$", raw`\b`, raw`\B`, "(?m:^)", "(?m:$)", raw`\R`, raw`\1`, "a*+", raw`\p{L}`, ""],
});

it("compares stale groups only by a witness that Java's matcher confirms", () => {
  expect(() => compareMatches(java("(?=(a))b|a"), /(?=(a))b|a/u)).toThrow(/path that failed/);
  expect(compareMatches(java("(?=(a))b|a"), /()a/u).left).toEqual([
    [
      [0, 1],
      [0, 1],
    ],
  ]);
  expect(compareMatches(java("a*"), /a*/u, { mode: "all" }).text).toBe("😀");
});

it("ports its $ exactly, and its word boundary with a witness", () => {
  expect(port(java("a$"), "js").differsOn).toBeUndefined();
  expect(port(java(raw`a\b`), "js")).toMatchObject({ source: raw`a\b`, differsOn: expect.stringMatching(/^a\p{Mn}/u) });
});

it.each([
  ["(a|a)*b", 1],
  ["^(a+)+$", 2],
  [raw`\bfoo\b`, 1],
  ["^(a+)+?$", Infinity],
  ["^(a|aa){1,100}$", Infinity],
  [raw`^(a+)+\1$`, Infinity],
  ["^(?:(a+)+b)?$", Infinity],
])("takes steps in %s of the degree %d", (source, degree) => {
  const report = checkBacktracking(java(source));
  expect(report.degree ?? (report.growth === "linear" ? 1 : Infinity)).toBe(degree);
});

const RECURSING = [
  ["^(?:a|b)*$", true],
  ["^(a|b)*?$", true],
  ["^(ab?)+$", true],
  ["^(a)*$", false],
  ["^(?:a|b)*+$", false],
  ["^(?:a+|b)*$", true],
  ["^(?:a+)*$", false],
] as const;

it.each(RECURSING)("finds in %s a stack overflow: %s", (source, overflows) => {
  expect(lint(java(source), { rules: ["stack-overflow"] }).length).toBe(Number(overflows));
});

it.runIf(hasEngine("java"))(
  `overflows the stack on just those ${inEngine("java")}`,
  () => {
    const found = runIn(
      "java",
      RECURSING.map(([source]) => ({
        source,
        texts: [..."ab"].map((letter) => letter.repeat(source.includes("b") || letter === "a" ? 100_000 : 1)),
      })),
    );
    expect(found.map((each) => each.includes("StackOverflowError"))).toEqual(
      RECURSING.map(([, overflows]) => overflows),
    );
  },
  60_000,
);

it.runIf(hasEngine("java"))(
  `has the named sets ${inEngine("java")}`,
  () => {
    const names =
      `C Cn LD L1 IsAssigned IsGraph IsPrint IsXDigit IsWord IsBlank IsUnknown sc=Grek InGreek javaWhitespace javaMirrored
    javaJavaIdentifierStart javaJavaIdentifierPart javaUnicodeIdentifierStart javaUnicodeIdentifierPart javaLowerCase`.split(
        /\s+/,
      );
    const text = Array.from({ length: 0x20000 }, (_, code) =>
      code >> 11 === 0x1b ? "" : String.fromCodePoint(code),
    ).join("");
    const sources = [...names.map((name) => raw`\p{${name}}+`), "(?iu)[A-Zµ-ǅͰ-Ͽ]+", raw`(?i)\p{IsLower}+`];
    const found = runIn(
      "java",
      sources.map((source) => ({ source, texts: [text] })),
    );
    for (const [at, source] of sources.entries())
      expect(findMatches(java(source), text, { mode: "all" }), source).toEqual(found[at][0]);
  },
  120_000,
);
