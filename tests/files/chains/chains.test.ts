// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { execFileSync, spawnSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { transformStepOf } from "../../../src/files/chains/steps.js";
import { type Format, findPatterns } from "../../../src/files/formats.js";
import { Transform } from "../../../src/language/transform.js";

const TEXTS = ["", " a<b>&c ", "A-b-c", "ß😀\n", "&#65;&lt;&x;", "constructor", "ab b"];

async function chainsIn(text: string, format: Format) {
  return (await findPatterns(text, format, { chains: true })).chains ?? [];
}

async function transformOf(text: string, format: Format): Promise<Transform> {
  const chains = await chainsIn(text, format);
  const { steps, dialect } = chains[chains.length - 1];
  return Transform.of(steps.map((step) => transformStepOf(step, dialect)));
}

describe("a chain that is read does what its code does", () => {
  it.each([
    "s.trim().toLowerCase().replace(/[^a-z]+/g, '-').replaceAll('-', '$&$&')",
    "s.replace('b', '$`').split('-').join('$&').trimLeft()",
    "const R = new RegExp('(b)', 'g'), T = '[$1]'; s = s.replace(R, T); s = s.toUpperCase(); s.trimEnd()",
    "s.replace(/[<&>]/g, (c) => ({ '<': '&lt;', '&': '&amp;' })[c])",
    "const T = { a: '', b: 'B' }; s.replace(/\\w+/g, (c) => T[c] || c)",
    "const T = { a: '', lt: '<' }; s.replace(/&(\\w+);|a/g, (m, name) => T[name] ?? m)",
    "s.replace(/(a)?(b)/g, (m, a, b) => a + b)",
    "s.replace(/(a)?(b)/g, (m, a, b) => `<${b}${m}>`)",
    "s.replace(/-(\\w)/g, function (m, c) { return c.toUpperCase(); })",
    "s.replace(/\\W/g, (c) => '%' + c.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'))",
    "s.replace(/&#(\\d+);/g, (m, n) => String.fromCharCode(parseInt(n, 10) + 1))",
    "s.replace(/\\w+/g, (m) => (m.length !== 1 ? m.slice(-2) : '_'.repeat(2)))",
    "function f(c) { switch (c) { case '<': case '>': return '!'; default: return '?'; } } s.replace(/\\W/g, f)",
    "s.replace(/\\W/g, (c) => { if (c === '<') { return '('; } else if (c === '>') return ')'; })",
  ])("in JavaScript: %s", async (code) => {
    const transform = await transformOf(code, "js");
    expect(TEXTS.map((s) => transform.apply(s))).toEqual(TEXTS.map((s) => runInNewContext(code, { s })));
  });

  it
    .skipIf(spawnSync("python3", ["-V"]).status !== 0)
    .each([
      "s = s.strip().lower().replace('b', r'\\1').replace('-', '', 1).rstrip('c1')",
      "R = re.compile('(?P<x>B)', re.I)\ns = R.sub(r'[\\g<x>]', s, count=1)\ns = re.sub('x*', '-', s.upper())",
      "T = {'<': '&lt;', '&': ''}\ns = re.sub('[<&]', lambda m: T[m.group()], s)",
      "T = {'lt': '<'}\ndef f(m):\n  return T.get(m.group(1), m[0])\ns = re.sub(r'&(\\w+);', f, s)",
      "s = re.sub(r'\\W', lambda m: '%%%02X;%s' % (ord(m[0]), m[0]), s)",
      "s = re.sub(r'(?P<c>\\W)', lambda m: f'{{{ord(m[\"c\"]):04x}}}' + str(ord(m[0])) + m[0].upper(), s)",
    ])("in Python: %s", async (code) => {
    const transform = await transformOf(`import re\n${code}`, "python");
    const script = `import json, re, sys\ndef run(s):\n  ${code.replaceAll("\n", "\n  ")}\n  return s\nprint(json.dumps([run(s) for s in json.load(sys.stdin)]))`;
    const expected = execFileSync("python3", ["-X", "utf8", "-c", script], { input: JSON.stringify(TEXTS) });
    expect(TEXTS.map((s) => transform.apply(s))).toEqual(JSON.parse(String(expected)));
  });

  it("in Go", async () => {
    const code = `package a
import ("regexp"; "strings")
var word = regexp.MustCompile("(b)")
func f(s string) string {
  s = strings.Replace(strings.TrimSpace(s), "a", "$1", -1)
  s = word.ReplaceAllString(s, "<$1>")
  s = word.ReplaceAllLiteralString(s, "$1")
  return strings.Replace(s, "<", "", 1)
}`;
    expect((await transformOf(code, "go")).apply(" aabb ")).toBe("$1$1$1><$1>");
  });

  it.each<[Format, string]>([
    [
      "java",
      `import java.util.regex.Pattern;
class A { static final Pattern B = Pattern.compile("(b)");
  String f(String s) { String t = s.trim().replace("a", "$1"); t = B.matcher(t).replaceAll("<$1>"); return t.replaceFirst("<", ""); } }`,
    ],
    [
      "csharp",
      `using System.Text.RegularExpressions;
class A { static readonly Regex B = new Regex("<");
  string F(string s) { var t = s.Trim().Replace("a", "$1"); t = Regex.Replace(t, "(B)", "<$1>", RegexOptions.IgnoreCase); return B.Replace(t, "", 1); } }`,
    ],
    [
      "php",
      `<?php function f($s) { $s = str_replace('a', '$1', trim($s)); $s = preg_replace('/(B)/i', '<$1>', $s); return preg_replace('/</', '', $s, 1); }`,
    ],
  ])("in %s", async (format, code) => expect((await transformOf(code, format)).apply(" abb ")).toBe("$1b><b>"));

  it("in Rust", async () => {
    const code = `fn f(s: &str) -> String {
  let word = Regex::new("(b)").unwrap();
  let s = s.trim().replace('\\'', "$1");
  let mut s = word.replace(&s, "<$1>").into_owned();
  s = word.replacen(&s, 0, "[$1]").to_string();
  s.replacen("$", "", 1).to_uppercase()
}`;
    expect((await transformOf(code, "rust")).apply(" ''bb ")).toBe("1$1<[B]>[B]");
  });
});

it.each<[Format, string, number[]]>([
  ["js", "let t = s.replace('a', 'b'); t = t.replace('b', 'c'); return t.replace('c', 'd');", [3]],
  ["js", "this.t = this.t.replace('a', 'b'); this.t = this.t.replace('b', 'c');", [2]],
  ["js", "s = s.replace('a', 'b'); use(s); s = s.replace('b', 'c');", [1, 1]],
  ["js", "s = s.replace('a', 'b'); const t = s.replace('b', 'c');", [1, 1]],
  ["js", "s = s.replace('a', 'b'); if (x) s = s.replace('b', 'c');", [1, 1]],
  ["js", "s = s.replace('a', 'b'); s += s.replace('b', 'c');", [1, 1]],
  ["js", "use(s.trim().toLowerCase()); new Router().replace('a', 'b');", []],
  ["python", "def f(s):\n  s = s.replace('a', 'b')\n  # why\n  return s.replace('b', 'c')", [2]],
  ["python", "s = s.replace('a', 'b')\nif x:\n  s = s.replace('b', 'c')", [1, 1]],
  ["python", "t = s = s.replace('a', 'b')\ns = s.replace('b', 'c')", [1, 1]],
  ["python", "use(day.replace(year=1, month=2), s.replace(b'a', b'b'))", []],
])("in %s, %s has chains of %j steps", async (format, code, lengths) => {
  expect((await chainsIn(code, format)).map(({ steps }) => steps.length)).toEqual(lengths);
});

it.each([
  "s.replace(/a/g, () => counter++)",
  "s.replace(/a/g, (m) => { m = 'b'; return m; })",
  "s.replace(/a/g, async (m) => m)",
  "const T = { a: 'b' }; T.a = 'c'; s.replace(/b/, '').replace(/a/g, (m) => T[m])",
  "const String = f; s.replace(/a/g, (m) => String(m))",
  "s.replace(/a/g, (m) => { switch (m) { case 'a': break; default: return 'b'; } })",
  "s.replace(/a/g, (m, offset) => m + offset)",
  "s.replaceAll(/a/, '')",
])("%s is refused", async (code) => {
  await expect(transformOf(code, "js")).rejects.toMatchObject({ name: "UnsupportedError" });
});

it("refuses a match on which a callback would throw", async () => {
  const transform = await transformOf("import re\nre.sub('[ab]', lambda m: {'a': 'x'}[m[0]], s)", "python");
  expect(transform.apply("a")).toBe("x");
  expect(() => transform.apply("b")).toThrow(/the callback fails on the match "b"/);
});
