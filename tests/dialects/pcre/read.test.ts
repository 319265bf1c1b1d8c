import { describe, expect, it } from "vitest";
import { splitDelimited } from "../../../src/dialects/pcre/literal.js";
import {
  compare,
  compareMatches,
  findMatches,
  formatSource,
  fromSource,
  lint,
  readPattern,
} from "../../../src/index.js";
import { thrownBy } from "../../support/dialect-agreement.js";
import { hasPhp, IN_PHP, searchInPhp } from "../../support/php.js";

const { raw } = String;
const pcre = (source: string, flags = "") => ({ dialect: "pcre", source, flags }) as const;
/** Each match, with its groups after it in brackets. */
const show = (matches, text: string) =>
  matches.map(
    ([whole, ...groups]) => text.slice(...whole) + groups.map((g) => `[${g ? text.slice(...g) : "-"}]`).join(""),
  );

const MATCHES: [source: string, flags: string, text: string, found: string[]][] = [
  [raw`\Qa.\E+`, "", "a..ab", ["a.."]],
  [raw`[\Q]^\E-a]+`, "", "]_a", ["]_a"]],
  [raw`\h\R\v`, "", "\t\r\n\n \r\n", ["\t\r\n\n"]],
  [raw`\X`, "u", "e\u0301🇫🇷🇩\r\n", ["e\u0301", "🇫🇷", "🇩", "\r\n"]],
  [raw`\p{Latin}+`, "u", "é·", ["é"]],
  ["é+", "", "Ã©©", ["Ã©©"]],
  [raw`\w`, "", "é", []],
  [raw`[[:alpha:]]\d`, "u", "é٣", ["é٣"]],
  ["[[:lower:]]k", "i", "AK", ["AK"]],
  [raw`\p{Lu}k`, "iu", "a\u212aA\u212a", ["A\u212a"]],
  ["a+ ?", "x", "aa", ["a", "a"]],
  ["a+?b+", "U", "aabb", ["aab"]],
  ["(a)(?<n>b)", "n", "ab", ["ab[b]"]],
  ["^", "m", "a\nb\n", ["", ""]],
  ["a$", "D", "a\n", []],
  ["a*", "A", "ba", ["", "a", ""]],
  [raw`a\Kb`, "", "abab", ["b", "b"]],
  [raw`(?:x|\G(?!^))\d`, "", "1x23 4", ["x2", "3"]],
  [raw`(?|(a)|(b)(c))\1`, "", "aa bcb", ["aa[a][-]", "bcb[b][c]"]],
  [raw`(?<n>a)?(?<n>b)\k<n>`, "J", "aba bb", ["aba[a][b]", "bb[-][b]"]],
  [raw`(a\1?){3}`, "", "aaaaaa", ["aaaaaa[aaa]"]],
  ["(?(?!(b))a|b)", "", "ab", ["a[-]", "b[b]"]],
  ["(?&n)-(?<n>a|b)", "", "a-b", ["a-b[b]"]],
  [raw`((.)\2)-(?1)`, "", "aa-bb", ["aa-bb[aa][a]"]],
  [raw`^((.)(?1)\2|.?)$`, "", "abcba", ["abcba[abcba][a]"]],
  ["(?(R)a|<(?R)>)", "", "a<a>", ["<a>"]],
  [raw`(?<=(.)\1)c`, "", "abc bbc", ["c[b]"]],
  [raw`"[^"]*"(*SKIP)(*F)|\w`, "", 'a"b"c', ["a", "c"]],
  ["a+(*COMMIT)b", "", "ac ab", []],
  ["a+(*PRUNE)b|.", "", "ac", ["c"]],
  ["(a(*ACCEPT)b)c", "", "ab", ["a[a]"]],
  ["^(?:|a){0,2}?b|^(|a){0,2}c", "", "ac", ["ac[a]"]],
  ["^(?:(^)|a)+b", "", "ab", ["ab[-]"]],
];

const ERRORS: [source: string, kind: string, at: string][] = [
  ["a**", "RepetitionNested", "*"],
  [raw`a\K+`, "RepetitionMissing", "+"],
  ["a{65536}", "RepetitionCountTooLarge", "{65536}"],
  [raw`[\d-a]`, "ClassRangeLiteral", raw`\d-`],
  ["[:alpha:]", "PosixClassInvalid", "[:alpha:]"],
  [raw`[\R]`, "ClassEscapeInvalid", raw`\R`],
  [raw`a\y`, "EscapeUnrecognized", raw`\y`],
  [raw`\x{100}`, "CodePointInvalid", raw`\x{100}`],
  [raw`\p{Letter}`, "PropertyUnknown", raw`\p{Letter}`],
  [raw`(a)\2`, "BackreferenceInvalid", raw`\2`],
  ["(?&n)", "BackreferenceInvalid", "(?&n)"],
  ["(?<n>a)(?<n>b)", "GroupNameDuplicate", "(?<n>"],
  ["(?|(?<a>x)|(?<b>y))", "GroupNamesDiffer", "(?<b>"],
  ["x(?<=(a|bc))", "LookbehindWidthVaries", "(?<=(a|bc))"],
  ["((?<!(?1))|)", "LookbehindWidthVaries", "(?<!(?1))"],
  ["(?(DEFINE)a|b)", "DefineBranches", "(?(DEFINE)a|b)"],
  ["a(*UTF)", "VerbInvalid", "(*"],
  ["(?:ab){7000}", "PatternTooLarge", "(?:ab){7000}"],
  [`${"(".repeat(251)}${")".repeat(251)}`, "NestLimitExceeded", "("],
];

it.each(MATCHES)("matches /%s/%s", (source, flags, text, found) => {
  expect(show(findMatches(pcre(source, flags), text, { mode: "all" }), text)).toEqual(found);
  expect(fromSource(pcre(source, flags)).matches(text)).toBe(found.length > 0);
});

it.each(ERRORS)("rejects case %#", (source, kind, at) => {
  const { name, span, ...error } = thrownBy(() => fromSource(pcre(source)));
  expect([name, error.kind, source.slice(span.start.offset, span.end.offset)]).toEqual(["PatternError", kind, at]);
});

it.runIf(hasPhp)(`has those matches and errors ${IN_PHP}`, () => {
  const found = searchInPhp(MATCHES.map(([source, flags, text]) => ({ source, flags, texts: [text] })));
  expect(found.map(([all], at) => show(all, MATCHES[at][2]))).toEqual(MATCHES.map((row) => row[3]));
  expect(searchInPhp(ERRORS.map(([source]) => ({ source, texts: [] })))).toEqual(ERRORS.map(() => null));
});

it.each([
  ["a(*THEN)b|c", "VerbUnsupported"],
  ["(?=a(*SKIP))", "VerbInsideGroup"],
  ["(a(*PRUNE))(?1)", "VerbInsideGroup"],
  ["(*COMMIT)a", "CommitAtStart"],
  [raw`(?=(?1))(a\K)`, "KeepInLookaround"],
  ["(*CRLF)a", "PatternSetting"],
  ["(*napla:a)", "NonAtomicLookaround"],
  ["(*sr:a)", "ScriptRun"],
  [raw`(*UTF)\C`, "CodeUnitInUtf"],
  [raw`\p{bc=L}`, "BidiClass"],
  ["(?(VERSION>=10)a)", "VersionCondition"],
])("refuses %s", (source, kind) => {
  expect(thrownBy(() => fromSource(pcre(source)))).toMatchObject({ name: "UnsupportedError", kind });
});

describe("calls", () => {
  const nested = pcre(raw`^(\((?1)*\))\z`);

  it("are expanded for every question unless they are recursive", () => {
    const pattern = pcre(raw`(?(DEFINE)(?<d>[01])(?<pair>(?&d){2}))^(?&pair)\z`);
    expect(fromSource(pattern).count()).toBe(4n);
    expect(compareMatches(pcre("(a|b)(?1)"), pcre("([ab])[ab]")).relation).toBe("same");
  });

  it("give a witness, a proof, or a refusal that names them", () => {
    expect(compare(nested, /^\(+\)+$/).relation).toBe("overlap");
    expect(compareMatches(nested, pcre(raw`^ ( \( (?1)* \) ) \z`, "x")).relation).toBe("same");
    expect(compareMatches(nested, pcre(raw`^(\((?1)?\))\z`)).text).toBe("(()())");
    const { kind, span } = thrownBy(() => fromSource(nested).count());
    expect([kind, span.start.offset]).toEqual(["Recursion", 4]);
  });

  it("run deep, and stop where they would never end", () => {
    expect(fromSource(nested).matches(`${"(".repeat(5000)}${")".repeat(5000)}`)).toBe(true);
    expect(thrownBy(() => findMatches(pcre("a(?>(?R))?"), "a".repeat(5000))).limit).toBe("nestingDepth");
    expect(thrownBy(() => findMatches(pcre("(?R)a|b"), "b")).kind).toBe("InfiniteRecursion");
  });

  it("keep an alternative alive that only they use", () => {
    const spansOf = (source: string) =>
      lint(pcre(source), { rules: ["dead-alternative"] }).map(({ spans }) => spans[0].start.offset);
    expect(spansOf("(?(DEFINE)(a|b))(?1)")).toEqual([]);
    expect(spansOf("(?(DEFINE)(a|b|a))(?1)")).toEqual([15]);
  });
});

describe("delimiters", () => {
  it.each([
    ["#a/b#i", "a/b", "i"],
    [raw`/a\/b/`, raw`a\/b`, ""],
    ["{^a{2}}", "^a{2}", ""],
    ["(a|b)", "(a|b)", ""],
    ["[ab]s", "[ab]s", ""],
    ["/a/b/", "/a/b/", ""],
  ])("of %s", (text, source, flags) => {
    expect(readPattern(text, { dialect: "pcre" })).toMatchObject({ source, flags });
  });

  it("are any in a program", () => {
    expect(splitDelimited(" (a(b)\\))i\n")).toEqual({ source: "a(b)\\)", flags: "i", start: 2 });
    expect(["abca", "/a", ""].map(splitDelimited)).toEqual([undefined, undefined, undefined]);
  });

  it.each(["a/b", "\\Q/#~%!@;`"])("are chosen so that %s reads back", (source) => {
    expect(readPattern(formatSource(pcre(source)), { dialect: "pcre" }).outcome.equals(pcre(source))).toBe(true);
  });
});

it.each([
  ["/[éa]/", "takes its bytes apart"],
  ["/café?/", "takes its bytes apart"],
  ["/a{,2}/", "from 10.43 on it is a repeat"],
  ["/[éa]/u", undefined],
  ["/café/", undefined],
])("warns of a likely mistake in %s, if there is one", (text, warning) => {
  expect(readPattern(text, { dialect: "pcre" }).warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});
