// The rules that guess what an author meant. Each example is confirmed with `RegExp`.
import { describe, expect, it } from "vitest";
import { type Format, findPatterns } from "../../src/files/formats.js";
import { lint } from "../../src/lint/lint.js";
import type { RuleName } from "../../src/lint/names.js";
import { Linter } from "../../src/service/linter.js";

async function findingsIn(text: string, rule: RuleName, format: Format = "js") {
  const { patterns } = await findPatterns(text, format, { path: format === "js" ? "/a.mjs" : undefined });
  return new Linter({}).lint(text, patterns, { rules: [rule] }).findings.map(({ finding }) => finding);
}

/** Holds that a rule offers this near fix, and that the two patterns differ on the example. */
function expectNearFix(rule: RuleName, pattern: RegExp, meant: RegExp): void {
  const [{ example = "", nearFix, fix }, ...more] = lint(pattern, { rules: [rule] });
  expect([nearFix, fix, more]).toEqual([{ source: meant.source, flags: meant.flags, text: example }, undefined, []]);
  expect(String(example.match(pattern))).not.toBe(String(example.match(meant)));
}

describe("lint's option rules", () => {
  it("runs none of these rules by default, and only those that are named", () => {
    expect(lint(/^[A-z]|b.com$/)).toEqual([]);
    expect(lint(/(?:in|int)[A-z]*/, { rules: ["suspicious-range"] }).map(({ rule }) => rule)).toEqual([
      "suspicious-range",
    ]);
  });

  it("refuses an unknown rule", () => {
    expect(() => lint(/a/, { rules: ["nothing" as RuleName] })).toThrow(/a rule must be one of .* not "nothing"/);
    expect(() => lint(/a/, { rules: "never-matches" as never })).toThrow(/rules must be an array/);
  });

  it("leaves no pattern undecided for the sake of a guess", () => {
    expect(lint(/^a.{30}b|[ab]*a[ab]{30}$/, { rules: ["partial-anchor"], maxStates: 5 })).toEqual([]);
  });
});

describe("matches-everything", () => {
  it.each([/^(gen\/|)/, /\d*/, /^\s*/, /a|b|/, /[a-z]*$/, /x?/])("reports %s", (pattern) => {
    const [{ example = "" }] = lint(pattern, { rules: ["matches-everything"] });
    expect(pattern.exec(example)?.[0]).toBe("");
  });

  it.each([/^\d*$/, /.*/, /(?:)/, /^[\s\S]*$/, /^(?!no)a*/, /\d+/])("passes %s", (pattern) => {
    expect(lint(pattern, { rules: ["matches-everything"] })).toEqual([]);
  });

  it.each<[Format, string, number]>([
    ["js", "if (s.match(/^\\s*/)) f();", 1],
    ["js", "const indent = s.match(/^\\s*/)[0];", 0],
    ["js", "s.replace(/^\\s*/, '');", 0],
    ["js", "export const indent = /^\\s*/;", 0],
    ["python", "import re\nif re.match(r'\\d*', s): f()", 1],
    ["python", "import re\nif re.fullmatch(r'\\d*', s): f()", 0],
    ["json", '{ "$schema": "http://json-schema.org/draft-07/schema", "pattern": "[a-z]*" }', 1],
  ])("judges the use in %s: %s", async (format, text, count) => {
    expect(await findingsIn(text, "matches-everything", format)).toHaveLength(count);
  });
});

it("says of no other engine that a guess would not hold there", async () => {
  const text = '{ "$schema": "http://json-schema.org/draft-07/schema", "pattern": "^\\\\d*" }';
  const { patterns } = await findPatterns(text, "json");
  expect(new Linter({}).lint(text, patterns, { rules: ["matches-everything"] }).findings).toMatchObject([
    { notes: [] },
  ]);
});

describe("partial-anchor", () => {
  it.each([
    [/^on|off$/, /^(?:on|off)$/],
    [/^\d+|auto$/i, /^(?:\d+|auto)$/i],
    [/(^a|-b|c$)/, /(^(?:a|-b|c)$)/],
    [/^(\d+)|(-\d+)$/, /^(?:(\d+)|(-\d+))$/],
    [/\.js|\.ts$/, /(?:\.js|\.ts)$/],
    [/^GET|PUT|POST/, /^(?:GET|PUT|POST)/],
  ])("reports %s", (pattern, meant) => expectNearFix("partial-anchor", pattern, meant));

  it.each([
    /^\s|\s$/,
    /^0|0$/,
    /^\[|\]$/,
    /^https?:|\.css$/,
    /^test_|_test$/,
    /^on$|^off$/,
    /(?:^on)|(?:off$)/,
    /node_modules|\.css$/,
    /^(?:mouse|pointer)|click/,
  ])("passes %s", (pattern) => expect(lint(pattern, { rules: ["partial-anchor"] })).toEqual([]));

  it.each<[Format, string, number]>([
    ["js", "s.replace(/^on|off$/, '');", 0],
    ["js", "s.split(/^on|off$/);", 0],
    ["js", "export default { test: /\\.js|\\.ts$/ };", 1],
    ["python", "import re\nif re.match('on|off$', s): f()", 1],
    ["python", "import re\nif re.match('^a|b|c', s): f()", 0],
    ["python", "import re\nif re.fullmatch('^on|off$', s): f()", 0],
    ["python", "import re\nif re.search('(?x)^on | off $ # a comment', s): f()", 1],
  ])("judges the use in %s: %s", async (format, text, count) => {
    expect(await findingsIn(text, "partial-anchor", format)).toHaveLength(count);
  });
});

describe("unescaped-dot", () => {
  it.each([
    [/^https:\/\/www.example.com\//, /^https:\/\/www\.example\.com\//],
    [/^(?:api|cdn).example\.(?:com|org)$/, /^(?:api|cdn)\.example\.(?:com|org)$/],
    [/^(www.)?site\.de$/, /^(www\.)?site\.de$/],
    [/.(png|jpg)$/, /\.(png|jpg)$/],
    [/^.*.d.ts$/, /^.*\.d\.ts$/],
    [/^v\d+.\d+.\d+$/, /^v\d+\.\d+\.\d+$/],
    [/^(?:\d+.\d+|\d+.|.\d+|\d+),/, /^(?:\d+\.\d+|\d+\.|\.\d+|\d+),/],
    [/^\d+.?\d*$/, /^\d+\.?\d*$/],
  ])("reports %s", (pattern, meant) => expectNearFix("unescaped-dot", pattern, meant));

  it.each([
    /a.b/,
    /^(?:\d+.|auto)$/,
    /.+\.com$/,
    /\d{4}.\d\d.\d\d/,
    /foo.?js$/,
    /a.comment/,
    /[.]js$/,
    /.*js$/,
    /source.map/,
  ])("passes %s", (pattern) => expect(lint(pattern, { rules: ["unescaped-dot"] })).toEqual([]));

  it("sees a dot whose backslash the string took", async () => {
    expect(await findingsIn('new RegExp("example\\.com$").test(s);', "unescaped-dot")).toHaveLength(1);
  });

  it("passes what a test expects of its own program", async () => {
    expect(await findingsIn("expect(name).toMatch(/index.html$/);", "unescaped-dot")).toEqual([]);
  });
});

describe("suspicious-range", () => {
  it.each([
    [/^[A-z]+$/, /^[A-Za-z]+$/],
    [/[^A-z]/g, /[^A-Za-z]/g],
    [/[0-9A-f]/, /[0-9A-Fa-f]/],
    [/[0-z]/, /[0-9A-Za-z]/],
    [/^[a-z0-9.-_]+$/, /^[a-z0-9.\-_]+$/],
    [/[*+-/]/, /[*+\-/]/],
    [/[*-+]/, /[*\-+]/],
    [/<[A-z]*/, /<[A-Za-z]*/],
  ])("reports %s", (pattern, meant) => {
    const [{ example = "", nearFix }] = lint(pattern, { rules: ["suspicious-range"] });
    expect(nearFix?.source).toBe(meant.source);
    expect(String(example.match(pattern))).not.toBe(String(example.match(meant)));
  });

  it.each([
    /[ -~]/,
    /[!-/:-@]/,
    /[!#-'*+-]/,
    /[a-z-_]/,
    /[\w-.]/,
    /[,-.]/,
    /[\x41-\x7a]/,
    /[\x80-\xff#-&]/,
    /A-z/,
    /[+-]/,
  ])("passes %s", (pattern) => expect(lint(pattern, { rules: ["suspicious-range"] })).toEqual([]));

  it("reads the operators of nested classes", () => {
    const findings = (source: string) => lint({ dialect: "rust", source }, { rules: ["suspicious-range"] });
    expect(findings(String.raw`[\w--_][[a-z]--[aeiou]][[:alpha:]-]`)).toEqual([]);
    expect(findings("[0-9[A-z]]")).toHaveLength(1);
  });
});

describe("stale-last-index", () => {
  it.each([
    "export const ok = (s) => re.test(s);",
    "for (const s of all) if (re.test(s)) f(s);",
    "for (let i = 0; i < n; i++) if (re.test(all[i])) f(i);",
    "export function first(s) { return re.exec(s)?.[0]; }",
    "if (re.test(a) && re.test(b)) f();",
  ])("reports %s", async (code) => {
    const [{ example = "", nearFix }] = await findingsIn(`const re = /\\w+/g; ${code}`, "stale-last-index");
    const shared = /\w+/g;
    expect([shared.test(example), shared.test(example), nearFix?.flags]).toEqual([true, false, ""]);
  });

  it.each([
    "re.test(s);",
    "if (re.test(a) || re.test(b)) f();",
    "export function ok(s) { re.lastIndex = 0; return re.test(s); }",
    "export function ok(s) { const is = re.test(s); re.lastIndex = 0; return is; }",
    "export const tidy = (s) => (re.test(s) ? s.replace(re, '') : s);",
    "export function all(s) { let m; while ((m = re.exec(s))) f(m); }",
    "export function count(s) { let n = 0; while (re.test(s)) n++; return n; }",
    "export const next = () => re.exec(text);",
    "export function ok(s) { const own = /a/g; return own.test(s); }",
  ])("passes %s", async (code) => {
    expect(await findingsIn(`const re = /\\w+/g; ${code}`, "stale-last-index")).toEqual([]);
  });
});

describe("misplaced-flags", () => {
  it.each([
    ["re.sub('dog', 'cat', s, re.I)", "as count", "Dog"],
    ["re.subn('a', '', s, re.M | re.S)", "only the first 24 matches", `${"a,".repeat(24)}a`],
    ["re.split('a', s, re.I)", "as maxsplit", "A"],
    ["re.compile('a').search(s, re.I)", "the first 2 characters are skipped", "a"],
  ])("reports %s", async (code, words, example) => {
    const findings = await findingsIn(`import re\n${code}`, "misplaced-flags", "python");
    expect(findings).toMatchObject([{ message: expect.stringContaining(words), example }]);
  });

  it("stands at each call, where a comment can silence it", async () => {
    const text =
      "import re\nr = re.compile('a')\nr.match(s, re.I)\nr.match(t, re.I)\nr.match(u, re.I) # reglang-disable-line";
    const { patterns } = await findPatterns(text, "python");
    const { findings } = new Linter({}).lint(text, patterns, { rules: ["misplaced-flags"] });
    expect(findings.map(({ places: [{ start, end }] }) => text.slice(start, end))).toEqual([
      "r.match(s, re.I)",
      "r.match(t, re.I)",
    ]);
  });

  it.each(["re.sub('a', '', s, flags=re.I)", "re.sub('a', '', s, 2)", "re.search('a', s, re.I)"])(
    "passes %s",
    async (code) => expect(await findingsIn(`import re\n${code}`, "misplaced-flags", "python")).toEqual([]),
  );
});
