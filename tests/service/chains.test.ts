// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
// The rules about chains. In JavaScript, each example is confirmed by running the code.
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import type { Format } from "../../src/files/formats.js";
import type { RuleName } from "../../src/lint/names.js";
import { lintFile } from "../../src/service/lint-file.js";
import { Linter } from "../../src/service/linter.js";

async function findingsIn(text: string, rule: RuleName, format: Format = "js") {
  const { outcome } = await lintFile({ text, format, options: {}, rules: [rule] }, { linter: new Linter({}) });
  return outcome.findings.map(({ finding, places: [{ start, end }] }) => ({ ...finding, at: text.slice(start, end) }));
}

async function outputOnExample(code: string, rule: RuleName): Promise<[example: string, output: string]> {
  const findings = await findingsIn(code, rule);
  expect(findings).toHaveLength(1);
  const s = findings[0].example as string;
  return [s, runInNewContext(code, { s })];
}

describe("unknown-group", () => {
  const go = (template: string) =>
    `package a\nimport "regexp"\nvar b = regexp.MustCompile("(?P<w>a)").ReplaceAllString(s, "${template}")`;

  it.each<[Format, string, string, string | undefined]>([
    ["js", "s.replace(/(a)/, '$2')", '$2 is written out as it is: "a" becomes "$2"', undefined],
    ["js", "s.replace(/a/, '[$0]')", "no group 0", "The whole match is $&."],
    ["js", "s.replace(/(?<x>a)/, '$<y>')", '$<y> stands for nothing: "a" becomes ""', undefined],
    ["python", "import re\nr = re.compile('(a)')\nr.sub(r'\\2', s)", "\\2 makes the call fail", undefined],
    ["go", go("$1_x"), "no group 1_x", "Write ${1}_x."],
    ["go", go("$ws"), "no group ws", "Write ${w}s."],
    ["rust", 'fn f() { Regex::new("(a)").unwrap().replace_all(s, "$1a"); }', "no group 1a", "Write ${1}a."],
  ])("reports in %s: %s", async (format, code, words, advice) => {
    const [finding] = await findingsIn(code, "unknown-group", format);
    expect(finding.message).toContain(words);
    expect(finding.advice?.slice(-(advice?.length ?? 0))).toBe(advice);
    expect(finding.at).toMatch(/^r?["'].*[$\\]/);
  });

  it.each<[Format, string]>([
    ["js", "s.replace(/(a)/, '$10 $$2 $&')"],
    ["js", "s.replace('a', '$1')"],
    ["js", "s.replace(/a/, () => '$1')"],
    ["go", go("${1}_x $$a $w")],
  ])("passes in %s: %s", async (format, code) => expect(await findingsIn(code, "unknown-group", format)).toEqual([]));
});

describe("incomplete-removal", () => {
  it.each([
    ["s.replace(/\\.\\.\\//g, '')", "../"],
    ["s.split('../').join('')", "../"],
    ["var clean = s.replace('../', ''); clean", "../"],
    ["s.replace(/<\\/?script[^>]*>/gi, '')", "<script>"],
    ["var safe = s.replace(/<script\\b[^>]*>.*?<\\/script>/gi, ''); safe", "<script></script>"],
    ["s.replace(/javascript:/gi, '')", "javascript:"],
    ["s.replace(/[^a-z]/, '')", "<"],
    ["var sanitize = (t) => t.replace(/<!--.*?-->/g, ''); sanitize(s)", "<!---->"],
  ])("reports %s", async (code, left) => {
    expect((await outputOnExample(code, "incomplete-removal"))[1]).toContain(left);
  });

  it("searches where a second removal takes out the plain example", async () => {
    const code = "s.replace(/\\.\\.\\//g, '').replace(/\\.\\.\\//g, '')";
    const [{ example }] = await findingsIn(code, "incomplete-removal");
    expect(runInNewContext(code, { s: example })).toContain("../");
  });

  it.each([
    "s.replace(/\\s+/, '').replace(/\\d\\d/g, '').replace('ab', '')",
    "s.replace(/\\.\\./g, '')",
    "s.replace(/^(\\.\\.\\/)+/, '')",
    "s.replace('../', '')",
    "const clean = s.replace(/<[^>]*>/g, '')",
    "const cleanPage = s.replace(/<!--.*?-->/g, '').replace(/<script>.*?<\\/script>/g, '')",
    "s.replace(/<script>/gi, '').replace(/</g, '&lt;')",
    "while (s.includes('../')) s = s.replace(/\\.\\.\\//g, '');",
    "function f(s) { const t = s.replace(/\\.\\.\\//g, ''); return t === s ? s : f(t); }",
    "s.replace(/\\.\\.\\//g, ''); // reglang-disable-line incomplete-removal",
  ])("passes %s", async (code) => expect(await findingsIn(code, "incomplete-removal")).toEqual([]));

  it.each<[Format, string, number]>([
    ["python", "p = p.replace('../', '')", 1],
    ["python", "while '../' in p:\n  p = p.replace('../', '')", 0],
    [
      "go",
      'package a\nimport "strings"\nfunc f() { for _, p := range all { g(strings.ReplaceAll(p, "../", "")) } }',
      1,
    ],
    ["go", 'package a\nimport "strings"\nfunc f() { for g(p) { p = strings.ReplaceAll(p, "../", "") } }', 0],
    ["rust", 'fn f(p: &str) -> String { p.replace("../", "") }', 1],
  ])("judges %s: %s", async (format, code, count) => {
    expect(await findingsIn(code, "incomplete-removal", format)).toHaveLength(count);
  });
});

describe("escape-order", () => {
  it.each([
    ["s.replace(/</g, '&lt;').replace(/&/g, '&amp;')", "<", "&amp;lt;"],
    ["s = s.replace(/\"/g, '\\\\\"'); s = s.replace(/\\\\/g, '\\\\\\\\')", '"', '\\\\"'],
    ["s.replace(/\\//g, '~1').replace(/~/g, '~0')", "/", "~01"],
    ["s.replace(/\\*/g, '.*').replace(/[.+]/g, '\\\\$&')", "*", "\\.*"],
    ["s.replace(/&amp;/g, '&').replace(/&(?:lt|#60);/g, '<')", "&amp;lt;", "<"],
    ["s.replaceAll('%25', '%').trim().replaceAll('%2F', '/')", "%252F", "/"],
    ["s.replace(/\\\\\\\\/g, '\\\\').replace(/\\\\n/g, '\\n')", "\\\\n", "\n"],
  ])("reports %s", async (code, example, output) => {
    expect(await outputOnExample(code, "escape-order")).toEqual([example, output]);
  });

  it.each([
    "s.replace(/&/g, '&amp;').replace(/</g, '&lt;')",
    "s.replace(/</g, '&lt;').replace(/&(?!\\w+;)/g, '&amp;')",
    "s.replace(/&lt;/g, '<').replace(/&amp;/g, '&')",
    "s.replace(/\\n/g, '\\\\n').replace(/\\\\/g, '$\\\\')",
    "s.replace(/\\\\/g, '\\\\\\\\').replace(/\"/g, '\\\\\"').replace(/\\\\/g, '\\\\\\\\')",
    "s.replace(/\\//g, '.').replace(/\\./g, '\\\\.')",
    "s.replace(/\\\\\\\\/g, '\\\\').replace(/\\\\/g, '/')",
  ])("passes %s", async (code) => expect(await findingsIn(code, "escape-order")).toEqual([]));
});
