import { expect, it } from "vitest";
import { checkBacktracking, findMatches, lint, port } from "../../../src/index.js";
import { BLOCK_16 } from "../../../src/unicode/tables/block-16.js";
import { testDialect } from "../../support/engine-cases.js";
import { hasEngine, inEngine, runIn } from "../../support/programs.js";

const raw = String.raw;
const dotnet = (source: string) => ({ dialect: "dotnet", source }) as const;
const braced = (name: string) => `$\{${name}}`;

testDialect("dotnet", {
  matches: [
    ["[a-e-[b-d-[c]]]+", "abcde", "<a> <c> <e>"],
    ["[^a-[b]]", "abc", "<c>"],
    [raw`[\--a]+`, "-0a", "<-> <a>"],
    ["(?<n>a)(b)(?<5>c)(?'m'd)", "abcd", "<abcd>(b)(a)(d)(-)(c)"],
    ["(?<n>a)(?<n>b)", "ab", "<ab>(b)"],
    [raw`(?n)(a)(?<n>b)\<n>\1`, "abbb", "<abbb>(b)"],
    [raw`(a)\12`, "a\n", "<a\n>(a)"],
    ["(?<=(a+))b", "aab", "<b>(aa)"],
    ["(?<n>a)?(?(n)b|c)", "ab c", "<ab>(a) <c>(-)"],
    ["(?(a)ab|c)", "ab c", "<ab> <c>"],
    ["(?(?=a)(a)|b)", "a", "<a>(-)"],
    ["(?<o><)[a-z]*(?<c-o>>)", "<ab>", "<<ab>>(-)(ab)"],
    ["^(?:(?<o>a)|(?<-o>b))+(?(o)(?!))$", "aabb", "<aabb>(-)"],
    ["(?:a{2,4})+", "aaaaa", "<aaaaa>"],
    ["(?>a*)*a", "aa", ""],
    ["(?>.|){2,}b", "aab", ""],
    ["(?i)[ik]", "İıI\u212a", "<I> <\u212a>"],
    [raw`(?i)\p{Lu}\p{IsGreek}`, "aα", "<aα>"],
    ["(?x)a+ (?#lazy) ?", "aa", "<a> <a>"],
    [raw`\Ga`, "aaba", "<a> <a>"],
  ],
  invalid: [
    ["a*+", "RepetitionNested", "+"],
    ["[a-[b]c]", "ClassSubtractionNotLast", "-[b]"],
    [raw`\k<a>`, "BackreferenceInvalid", raw`\k<a>`],
    ["(?<0>a)", "GroupNameInvalid", "(?<0"],
    ["(?(1)a)", "BackreferenceInvalid", "(1)"],
    ["(?(a)b|c|d)", "ConditionalBranches", "|"],
    [raw`\p{Greek}`, "UnicodePropertyNotFound", raw`\p{Greek}`],
    [raw`\_`, "EscapeUnrecognized", raw`\_`],
  ],
  refused: [
    ["(?:b(a*)+?)+", "LazyEmptyIteration"],
    ["(?:a+|)+", "LostEmptyBranch"],
    [raw`-+\B`, "RepeatBeforeNonBoundary"],
    ["(?<n>a(?<n>b))", "GroupInsideItself"],
    [raw`\p{_xmlC}`, "XmlProperty"],
  ],
  replaced: [
    ["(?<n>b)(c)", `$1${braced("n")}$+$$$3$&`, "abcd", "acbb$$3bcd"],
    ["b", "[$`|$'|$_]", "abc", "a[a|c|abc]c"],
    ["(?<5>a)", "$1$5", "a", "$1a"],
  ],
  atoms: ["^", "$", raw`\b`, "(?m:^)", raw`\1`, "(?<-1>)", "(?(1)a|b)", "(?(?=a).|b)", raw`\w`, ""],
});

it("keeps the numbers of groups in a port, or shows that they move", () => {
  expect(port(/(a)(?<n>b)(c)\3/, "dotnet")).toEqual({ source: raw`(a)(?<n>b)(?<3>c)\3`, flags: "" });
  expect(port(dotnet(raw`(?<n>a)(b)\1`), "js")).toMatchObject({ source: raw`(?<n>a)(b)\2`, differsOn: "abb" });
  expect(() => port(dotnet("(?<n>a)|(?<n>b)"), "js")).toThrow(/two groups have the name n/);
});

it("ports a pattern that differs only on astral characters, with one as the witness", () => {
  expect(port(dotnet("a.b"), "js").differsOn).toMatch(/^a[\u{10000}-\u{10ffff}]b$/u);
});

it.each([
  ["^(?:a+)+$", "linear"],
  ["^(?:ab|ab)*$", "linear"],
  ["^(a|[ab])*$", "linear"],
  [raw`\s+$`, "linear"],
  [raw`(\s+)$`, "polynomial"],
  ["^(a+)+$", "exponential"],
])("takes steps in %s that are %s", (source, growth) => expect(checkBacktracking(dotnet(source)).growth).toBe(growth));

it("advises NonBacktracking only where it takes the pattern", () => {
  expect(lint(dotnet("^(a+)+$"))[0].message).toContain("NonBacktracking");
  expect(lint(dotnet("^(a+)+(?=b)"))[0].message).not.toContain("NonBacktracking");
});

it.runIf(hasEngine("dotnet"))(
  `has the named sets ${inEngine("dotnet")}`,
  () => {
    const blocks = BLOCK_16.firstNames().map((name) => raw`\p{Is${name.replaceAll(" ", "")}}`);
    const text = String.fromCharCode(...new Array(0x10000).keys());
    const sets = [raw`\w+`, raw`\s+`, raw`\p{C}+`, raw`\b`, "(?i)[A-Zµ-ǅͰ-ԯႠ-Ᏽḁ-Ⓩ]+"];
    const found = runIn("dotnet", [
      ...sets.map((source) => ({ source, texts: [text] })),
      ...blocks.map((source) => ({ source, texts: [] })),
    ]);
    for (const source of sets)
      expect(findMatches(dotnet(source), text, { mode: "all" }), source).toEqual(found.shift()[0]);
    const isValid = (source: string) => {
      try {
        return findMatches(dotnet(source), "");
      } catch {
        return null;
      }
    };
    expect(blocks.map((source) => [source, isValid(source)])).toEqual(blocks.map((source, at) => [source, found[at]]));
  },
  120_000,
);
