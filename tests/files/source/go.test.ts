import { expect, test } from "vitest";
import { foundIn, foundInProject } from "../../support/files.js";

const find = (text: string, imports = '"regexp"') => foundIn("go", `package p\nimport ${imports}\n${text}\n`);

test("finds raw and interpreted strings, and constants", async () => {
  const text =
    'const A, B = `\\d`, "\\\\w\\u00e9\\101"\nvar r = regexp.MustCompile(A + (B))\nvar ok, _ = regexp.MatchString("a", t)';
  expect(await find(text)).toMatchObject({
    patterns: ["\\d\\wéA", "a"],
    uses: ["all", "first"],
    syntaxError: undefined,
  });
});

test("follows the name under which the package is imported", async () => {
  expect((await find('var a, b = re.MustCompile("a"), other.MustCompile("b")', 're "regexp"')).patterns).toEqual(["a"]);
});

test.each([
  'var a = "a"\nvar r = regexp.MustCompile(a)\nfunc f() { a = "b" }',
  'func f() { a := "a"; g(&a); regexp.MustCompile(a) }',
  'func f() { a := "a"; p := &a; a = "b"; *p = c; regexp.MustCompile(a) }',
  'func f() { var a string; if c { a = "a" }; regexp.MustCompile(a) }',
  'func f() { a := "a"; a += b; regexp.MustCompile(a) }',
  'func f() { a := "a"\nagain:\nregexp.MustCompile(a); a = "b"; goto again }',
  'const a = "a"\nfunc f(a string) { regexp.MustCompile(a) }',
  'var r = regexp.MustCompile("\\xc3\\xa9")',
])("passes over %j", async (text) => {
  expect(await find(text)).toMatchObject({ patterns: [], dynamic: 1 });
});

test("a slice of structs is a list", async () => {
  const text = 'var r = []Rule{{Re: regexp.MustCompile("a"), N: 1}, {regexp.MustCompile("b"), 2}}';
  expect((await find(text)).lists).toEqual([["a", "b"]]);
});

test("a statement may end in a Boolean or a block comment", async () => {
  const text = "func f() {\n a := false\n b := 1 /* c */\n regexp.MustCompile(`true\n`)\n}";
  expect(await find(text)).toMatchObject({ patterns: ["true\n"], syntaxError: undefined });
});

test.each([
  ['var a = "a"\nfunc f() { b := a; { a := b + "b"; regexp.MustCompile(a) }; regexp.MustCompile(a) }', ["ab", "a"]],
  ['var r = regexp.MustCompile(fmt.Sprintf("%s{%d}%%%[1]v", regexp.QuoteMeta("a."), 2))', ["a\\.{2}%a\\."]],
  ['var l = []string{"a", "b"}\nvar r = regexp.MustCompile(strings.Join(l, "|"))', ["a|b"]],
  ['var l = []T{{p: "a"}, {p: "b"}}\nfunc f() { for _, t := range l { regexp.MustCompile(t.p) } }', ["a", "b"]],
  ['func f(regexp T) { regexp.MustCompile("a") }', []],
  [
    'func lazy(s string) func() *R { var r *R; return func() *R { o.Do(func() { r = regexp.MustCompile(s) }); return r } }\nvar a = lazy("a")',
    ["a"],
  ],
])("finds in %j", async (text, patterns) => {
  expect(await find(text, '("regexp"; "fmt"; "strings")')).toMatchObject({
    patterns,
    dynamic: 0,
    syntaxError: undefined,
  });
});

test.each([
  ['"regexp"', 'var r = regexp.MustCompilePOSIX("a")', "Go's leftmost-longest matching"],
  ['"regexp"', 'func f() { r := regexp.MustCompile("a"); r.Longest() }', "Go's leftmost-longest matching"],
  ['regexp "github.com/dlclark/regexp2"', 'var r = regexp.MustCompile("a", 0)', "the Go package regexp2"],
])("with %s, %j is for another engine", async (imports, text, detail) => {
  const found = await foundInProject({ "a.go": `package p\nimport ${imports}\n${text}\n` });
  expect(found).toMatchObject({ patterns: [], unresolved: [{ cause: "engine", detail }] });
});

test("constants and uses are found in the package's other files, and constants in the module's other packages", async () => {
  const { patterns, unresolved } = await foundInProject({
    "p/a.go":
      'package p\nimport ("regexp"; "example.com/m/q")\nvar r, s = regexp.MustCompile(word + q.Tail), regexp.MustCompile("s")\nvar t = regexp.MustCompile(moved)\nvar moved = "m"\n',
    "p/b.go": 'package p\nconst word = "a"\nfunc f() { r.MatchString(x); s.String(); moved = x }\n',
    "q/c.go": 'package q\nconst Tail = "b"\n',
    "go.mod": "module example.com/m\n",
  });
  expect(patterns).toMatchObject([{ source: "ab", uses: ["first"], escape: undefined }, { escape: { piece: "seen" } }]);
  expect(unresolved).toMatchObject([{ detail: "`moved` is assigned in another file" }]);
});
