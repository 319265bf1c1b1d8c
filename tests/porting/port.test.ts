import { RE2JS } from "re2js";
import { describe, expect, it } from "vitest";
import { Random } from "../../src/core/random.js";
import { ArgumentError, findMatches, PatternError, port, UnsupportedError } from "../../src/index.js";
import { randomPattern, randomTexts } from "../support/dialect-patterns.js";
import { fuzzSettings } from "../support/fuzz.js";
import { hostFind } from "../support/host-matches.js";
import { hasPython, searchInPython } from "../support/python-re.js";

const raw = String.raw;
const [python, rust, go] = ["python", "rust", "go"].map((dialect) => (source, flags?) => ({ dialect, source, flags }));
const shown = ({ source, flags }, dialect) => (dialect === "js" ? `/${source}/${flags}` : source);

it.each([
  [python(raw`(?P<year>[0-9]{4})-(?P<rest>.+?)\Z`), "js", raw`/(?<year>[0-9]{4})-(?<rest>[^\n]+?)$/u`],
  [python("^ [-a/]+ # a comment\n $", "x"), "js", raw`/^[-a\/]+(?=\n?$)/u`],
  [python(raw`(?a)\b(?P<word>\w+) (?P=word)\b`), "js", raw`/\b(?<word>\w+) \k<word>\b/u`],
  [python("(?i)Fix"), "js", "/F[iİı]x/iu"],
  [python(raw`(?a)\d++\.\w++`), "go", raw`\d+\.\w+`],
  [python("a++[ab]"), "js", "/a+(?!a)[ab]/u"],
  [python("(?>(a)|ab)c"), "js", "/(?:(a)|(?!a)ab)c/u"],
  [/(?<n>[a-f\d]+?)\b/i, "python", raw`(?ai)(?P<n>[a-f\d]+?)\b`],
  [/(a)\1\u{30}/u, "python", raw`(a)(?:\1)0`],
  [/(?<=a|bc)(d)/, "python", "(?:(?<=a)|(?<=bc))(d)"],
  [/a|b/y, "go", "^(?:a|b)"],
  [/😀|[\ud800-\udbff][\udc00-\udfff]/, "rust", raw`😀|[^\x00-\uFFFF]`],
  [/^(\w|-){1,1500}$/, "go", raw`^(?:\w|-){0,1000}(?:\w|-){0,499}(\w|-)$`],
  [/^(?:a{1000}|b){2,}$/, "go", "^(?:a{1000}|b)(?:a{1000}|b)+$"],
  [/a{0,2000}?b/, "go", "a{0,1000}?a{0,1000}?b"],
  [rust("(?U)a+(?i)bc?(?-i)d"), "python", "a+?(?i:bc??)d"],
  [rust(raw`(?-u)\<if\>`), "js", raw`/(?<!\w)if(?!\w)/u`],
  [rust(raw`(?-u)\<if_?x?\>`), "js", raw`/(?<!\w)if_?x?(?!\w)/u`],
  [go(raw`(?m)^\Qa.b\E(\d)$`), "rust", raw`(?m-u)^a\.b(\d)$`],
  [python(raw`\w`), "rust", raw`[\p{L}\p{N}_]`],
  [/a/gi, "js", "/a/gi"],
  [python(raw`(?am)^(\w+) \1$`), "js", raw`/(?<=^|\n)(\w+) \1(?=\n|$)/u`],
  [go(raw`\B|a`), "js", raw`/(?<=^|.)(?:\B|a)/su`],
])("ports case %# exactly", (pattern, dialect, expected) => {
  const ported = port(pattern, dialect);
  expect([shown(ported, dialect), ported.differsOn]).toEqual([expected, undefined]);
});

it.each([
  [python("(a)$"), "go", "(a)$"],
  [python("(?:(a)|b)+"), "js", "/(?:(a)|b)+/u"],
  [/^(a)$/m, "rust", "(?m)^(a)$"],
  [/<([^>])>/, "go", "<([^>])>"],
  [/<[^>]{0,200}>/, "go", "<[^>]{0,200}>"],
  [python("(?<=(a){2})b"), "js", "/(?<=(a){2})b/u"],
  [/😀+/, "rust", "😀+"],
  [rust(raw`\ba`), "go", raw`\ba`],
])("gives the natural form of case %#, and a text on which it differs", (pattern, dialect, expected) => {
  const { differsOn, ...text } = port(pattern, dialect);
  expect(shown(text, dialect)).toBe(expected);
  expect(findMatches({ dialect, ...text }, differsOn)).not.toEqual(findMatches(pattern, differsOn));
});

it("writes plainer classes on request, and shows what that costs", () => {
  const pattern = python(raw`(?i)\bif\s(\w+)`);
  const { source, flags, differsOn } = port(pattern, "js", { approximate: true });
  expect([source, flags]).toEqual([raw`(?<![\p{L}\p{N}_])if\s([\p{L}\p{N}_]+)`, "iu"]);
  expect(differsOn).toMatch(/[^ -~]/);
});

it("proves a backreference to any word where both engines run it alike, and otherwise shows a difference", () => {
  expect(port(python(raw`\b(\w+) \1\b`), "js")).not.toHaveProperty("differsOn");
  for (const regex of [/(\w+)?-\1/, /(?:(\w+)|-)+\1/, /(.+)\1/]) {
    const { source, flags, differsOn } = port(regex, "python", { timeoutMs: Infinity });
    expect(findMatches({ dialect: "python", source, flags }, differsOn)).not.toEqual(findMatches(regex, differsOn));
  }
});

it.each([
  [/a(?=b)/, "go", "(?=b)"],
  [python(raw`(?a)(\w)*?(?>\b|\1*A)`), "go", "\\1"],
  [/(a)\1/, "rust", "\\1"],
  [/(?<=a+b*)c/, "python", "(?<=a+b*)"],
  [/(?<$a>b)/, "go", "(?<$a>b)"],
  [python("(a)?(?(1)b|c)"), "js", "(?(1)b|c)"],
  [python("ba++[ab]"), "rust", "a++"],
  [go("(?P<n>a)|(?P<n>b)"), "js", "(?P<n>b)"],
  [go("(?P<n>a)(?P<n>b)"), "python", "(?P<n>b)"],
])("points at the part of case %# that has no natural form", (pattern, dialect, part) => {
  const start = pattern.source.indexOf(part);
  const at = (offset) => expect.objectContaining({ offset });
  const span = { start: at(start), end: at(start + part.length) };
  expect(() => port(pattern, dialect)).toThrow(expect.objectContaining({ kind: "NoNaturalForm", span }));
});

it.each([go("(?m)^$"), go(raw`\B`), go(raw`(?s)\B|x.`), rust("(?Rm)^$"), python(raw`(?s)(?<!.)(?!.)()\1`)])(
  "gives JavaScript nothing for $source that V8 finds inside an astral character",
  (pattern) => {
    const { source, flags } = port(pattern, "js");
    expect(findMatches(pattern, "a😀b")).toEqual([]);
    expect(new RegExp(source, flags).exec("a😀b")).toBeNull();
  },
);

it("advises converting only a pattern that has a language", () => {
  expect(() => port(python(raw`(a)?(?(1)b)\1`), "js")).toThrow("Convert the pattern");
  expect(() => port(python(raw`(\w+)(?(1)b)\1`), "js")).toThrow("test for it in code");
});

it("stops splitting a huge count at the limit", () => {
  expect(() => port(/a{99999999999}/, "go", { maxStates: 5000 })).toThrow(
    expect.objectContaining({ limit: "maxStates" }),
  );
});

it("checks its arguments", () => {
  expect(() => port(/a/, "perl")).toThrow(ArgumentError);
  expect(() => port("a", "go")).toThrow(ArgumentError);
  expect(() => port(go("("), "js")).toThrow(PatternError);
});

describe("random patterns", () => {
  /** The first match in each text, by the real engine. */
  const ENGINES = {
    js: (jobs) => jobs.map((job) => job.texts.map((text) => hostFind(job, text, "first")[0])),
    python: (jobs) => searchInPython(jobs).map((results) => results.map((result) => result.all[0])),
    go: (jobs) =>
      jobs.map(({ source, texts }) =>
        texts.map((text) => {
          const found = RE2JS.compile(source).matcher(text);
          const spanOf = (_, group) => (found.start(group) < 0 ? undefined : [found.start(group), found.end(group)]);
          return found.find() ? Array.from({ length: found.groupCount() + 1 }, spanOf) : undefined;
        }),
      ),
  };

  it.skipIf(!hasPython).each([
    ["go", "js"],
    ["go", "python"],
    ["python", "js"],
    ["python", "go"],
  ])("from %s to %s find the same in both engines, unless they say where not", (from, to) => {
    const { seed, numRuns } = fuzzSettings(20);
    const random = new Random(seed);
    const [sources, results] = [[], []];
    while (sources.length < numRuns) {
      const source = (from === "python" ? "(?a)" : "") + randomPattern(random, from);
      if (source.length > 40) continue;
      try {
        const { differsOn, ...text } = port({ dialect: from, source }, to, { timeoutMs: Infinity });
        const texts = differsOn === undefined ? randomTexts(random, "aabA\n", 20) : [differsOn];
        sources.push({ source, texts, differs: differsOn !== undefined });
        results.push({ ...text, texts });
      } catch (error) {
        if (!(error instanceof UnsupportedError || (error instanceof PatternError && error.source === source)))
          throw error;
      }
    }
    const [before, after] = [
      ENGINES[from](sources.map(({ differs, ...job }) => ({ ...job, newest: true }))),
      ENGINES[to](results),
    ];
    sources.forEach(({ source, differs }, index) => {
      const isSame = JSON.stringify(before[index]) === JSON.stringify(after[index]);
      expect(isSame, `${source} became ${results[index].source}`).toBe(!differs);
    });
  });
});

it("refuses a backreference that Python would read as an octal escape", () => {
  const groups = "(a)".repeat(99);
  expect(port(new RegExp(raw`${groups}\99`), "python").source).toBe(raw`${groups}\99`);
  expect(() => port(new RegExp(raw`${groups}(b)\100`), "python")).toThrow(/no backreferences by a number above 99/);
});
