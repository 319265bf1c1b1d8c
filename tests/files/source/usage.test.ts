import { expect, test } from "vitest";
import { rewrite } from "../../../src/files/text/parts.js";
import { foundInProject } from "../../support/files.js";

const FILES = {
  py: (body: string) => `import re\ndef f(t):\n  r = re.compile("a")\n  ${body.replaceAll("\n", "\n  ")}\n`,
  go: (body: string) => `package p\nimport "regexp"\nfunc f(t string) {\nr, err := regexp.Compile("a")\n${body}\n}\n`,
  rs: (body: string) => `fn f(t: &str) {\nlet r = Regex::new("a").unwrap();\n${body}\n}\n`,
};
const first = async (name: string, text: string) => (await foundInProject({ [name]: text })).patterns[0];

test.each([
  ["py", "if r.search(t): pass", [{ use: "first", reads: "test", from: undefined }]],
  ["py", "return r.match(t, 2) is None", [{ use: "start", reads: "test", from: "given" }]],
  ["py", "return r.fullmatch(t, pos=0)", [{ use: "whole", reads: "anything", from: undefined }]],
  ["py", 'if m := re.search(r, t): print(m[1], m.start("n"), m.group())', [{ reads: [1, "n"] }]],
  ["py", "m = r.search(t)\nreturn m.end() if m else 0", [{ reads: "span" }]],
  ["py", "m = r.search(t)\nreturn m and m.group(1)", [{ reads: "anything" }]],
  ["py", "print(r.search(t).lastindex, r.findall(t), r.split(t))", Array(3).fill({ reads: "anything" })],
  [
    "py",
    'r.sub("b", t); r.sub(r"\\1", t); r.sub(g, t)',
    [{ reads: "span" }, { reads: "anything" }, { reads: "anything" }],
  ],
  [
    "py",
    're.sub(r, "", "text", re.I)',
    [{ misplacedFlags: { parameter: "count", value: 2, letters: "i" }, isTextConstant: true }],
  ],
  ["py", 's = other = r\nother.match(t)\nr = re.compile("b")\nr.search(t)', [{ use: "start" }]],
  [
    "go",
    "if r != nil && r.MatchString(t) { r.FindAllStringIndex(t, -1) }",
    [{ reads: "test" }, { use: "all", reads: "span" }],
  ],
  ["go", 'r.ReplaceAllString(t, "$1"); { r := other; r.String() }', [{ use: "all", reads: "anything" }]],
  ["rs", "assert!(r.is_match(t)); (&r).find_at(t, n);", [{ reads: "test" }, { reads: "span", from: "given" }]],
  ["rs", 'impl<A> T for S<A> { fn find(&self) {} } r.find(t); println!("{t}\\n\\u{e9}");', [{ reads: "span" }]],
  ["rs", 'let r = r.replace(t, ""); show(r);', [{ use: "first", reads: "span" }]],
])("in %s, all the runs of %j are seen", async (extension, body, runs) => {
  expect(await first(`a.${extension}`, FILES[extension](body))).toMatchObject({ runs, escape: undefined });
});

test.each([
  ...[
    "return r",
    "yield r",
    "g(r)",
    "print(r)",
    "self.r = r",
    "cache[t] = r",
    "[r]",
    "{r: 1}",
    "r == other",
    'f"{r}"',
    '"%s" % r',
    "r.pattern",
    "r.groups",
    "r.groupindex",
    "r.flags",
    "r.scanner(t)",
    "find = r.search",
    "r.search(*t)",
    "r.search(**t)",
    "r.fullmatch(t, 1)",
    "r.search(t).re",
    'getattr(r.search(t), "re")',
    "r.sub(lambda m: m.re.pattern, t)",
    "[m.re for m in r.finditer(t)]",
    "locals()",
    'eval("r")',
    "global s\ns = r",
    "lambda: r",
    "def g(s=r): pass",
    "class C:\n  s = r",
    "with r: pass",
    "r += 1",
    "a, *b = r, 1",
    "match t:\n  case r.pattern: pass",
    "assert t, r",
    "re.compile(r).pattern",
    "r.search(t)\ng(1 $ 2)",
  ].map((body) => ["py", body]),
  ...[
    "return r",
    "g(r)",
    "g(&r)",
    "g(*r)",
    "s.r = r",
    "c <- r",
    "_ = T{r: r}",
    "_ = map[K]V{r: 1}",
    "r.String()",
    "r.NumSubexp()",
    "r.SubexpNames()",
    "r.LiteralPrefix()",
    "g(r.MatchString)",
    "Other = r",
  ].map((body) => ["go", body]),
  ...[
    "r",
    "g(&r);",
    "r.as_str();",
    "r.captures_len();",
    "r.shortest_match(t);",
    'println!("{r}");',
    'println!("{r:?}");',
    'println!("{}", r);',
    'println!("\\x7br}");',
    'println!("{\\u{72}:?}");',
    'let é = r; println!("{é}");',
    "impl T for Result<Regex, Error> { fn find(&self, t: &str) {} } r.find(t);",
    "trait T { fn find(self, t: &str) {} } impl<A> T for A {} r.find(t);",
    "impl<A> T for Option<A> { fn context(self) {} } Some(r).context();",
    "table! { a => r }",
    'table! { a => "{r}" }',
    "S { r };",
    "self.r = r;",
    "if c { r } else { s }",
    "let g = move || r;",
    "match r { S { a } => 1 };",
  ].map((body) => ["rs", body]),
])("in %s, a pattern escapes through %j", async (extension, body) => {
  expect((await first(`a.${extension}`, FILES[extension](body))).escape).toBeDefined();
});

const LAZY = 'static R: LazyLock<Regex> = LazyLock::new(|| Regex::new("a").unwrap());\nfn f() { R.is_match(t); }';

test.each([
  ["a.py", 'import re\n_r = re.compile("a")\n_r.search(t)', "other modules can import it"],
  [
    "a.py",
    'import re\nclass C:\n  r = re.compile("a")\n  def f(self): self.r.search(t)',
    "it is an attribute of a class",
  ],
  ["a.go", 'package p\nvar R = regexp.MustCompile("a")\nvar b = R.MatchString(t)\n', "it is exported"],
  ["a.go", 'package p\nvar r = regexp.MustCompile("a")\nvar b = r.MatchString(t)\n', undefined],
  ["a.go", 'package p\nfunc f() (r *R) { r = regexp.MustCompile("a"); r.MatchString(t); return }\n', "it is returned"],
  ["a.rs", LAZY, undefined],
  ["a.rs", 'lazy_static! { static ref R: Regex = Regex::new("a").unwrap(); }\nfn f() { R.is_match(t); }', undefined],
  ["a.rs", `pub ${LAZY}`, "it is public"],
  ["a.rs", `macro_rules! m { () => { ${LAZY} } }`, "it is declared inside a macro"],
  ["a.rs", `mod child;\n${LAZY}`, "other modules can use it"],
  ["a.rs", `${LAZY}\nmod child { fn g() { super::R.as_str(); } }`, "other modules can use it"],
  ["a.rs", `${LAZY}\npub(crate) use self::R as S;`, "other modules can use it"],
])("in %s, whether %j is shared", async (name, text, reason) => {
  const pattern = await first(name, text);
  expect([pattern.escape?.reason, pattern.uses]).toEqual([reason, ["first"]]);
});

test("a pattern is judged by the runs behind a wrapper, a field and a parameter", async () => {
  const text =
    'import re\ndef lazy(p): return Lazy(lambda: re.compile(p))\ndef run(r): r.match(t)\nA = lazy("a")\nA.fullmatch(t); run(A)';
  expect((await first("a.py", text)).uses).toEqual(["whole", "start"]);
});

test("a match gives its pattern away in the file that it is passed to", async () => {
  const files = {
    "a.py": 'import re\nfrom b import show\nshow(re.search("a", t))',
    "b.py": "def show(m): print(m.re)",
  };
  expect((await foundInProject(files)).patterns[0].escape).toBeDefined();
});

test.each([
  ['def f(t):\n  p = "a"\n  re.search(p, t)', true],
  ['def f(t):\n  p = "a"\n  re.search(p, t); print(p)', false],
  ['def f(t):\n  q = p = "a"\n  re.search(p, t)', false],
  ['def f(t):\n  re.search(p := "a", t); print(p)', false],
  ['def f(t):\n  l = ("a",)\n  re.search(l[0], t); print(l)', false],
  ['def f(t):\n  for p in ["a"]: re.search(p, t)', false],
  ['P = "a"\nre.search(P, t)', false],
  ['for f in [0, re.I]: re.search("a", t, f)', false],
  ['re.search("{0}{0}".format("a"), t)', false],
  ['re.search("a", t, re.DEBUG)', false],
])("whether the text in %j may be rewritten", async (body, mayBe) => {
  const text = `import re\n${body}`;
  expect(Array.isArray(rewrite(text, (await first("a.py", text)).parts, "b"))).toBe(mayBe);
});

test.each([
  ["a.py", 'from re import search\nif x: from re import fullmatch as search\nsearch("a", t)', "another function"],
  ["a.py", 'import re\nif x: re = other\nre.search("a", t)', "another function"],
  ["a.py", 'from re import *\nfrom other import *\nsearch("a", t)', "another function"],
  ["a.rs", 'use other::*; fn f() { Regex::new("a").unwrap().is_match(t); }', "another function"],
  ["a.py", FILES.py("match r.search(t):\n  case re.Match(re=p): pass"), "`re` of a match"],
  ["a.py", FILES.py('print("{0.re.pattern}".format(r.search(t)))'), "`re` of a match"],
  ["a.py", 'import re\nA = "a"\ndef f():\n  b = A + "b"\n  re.search(b + "c", t)', "can assign"],
  ["a.py", 'import re\nF = re.I\nre.search("a", t, F)', "can assign"],
  ["a.py", 'import re\nclass C:\n  A = "a"\n  def f(self): re.search(self.A + "b", t)', "can assign"],
  ["a.go", 'package p\nimport "regexp"\nvar A = "a"\nfunc f() { regexp.MatchString(A + "b", t) }', "can assign"],
  ["a.go", 'package p\nimport "regexp"\nconst A = "a"\nfunc f() { regexp.MatchString(A + "b", t) }', undefined],
  ["a.py", 'from re import *\nsearch("a", t, I)', undefined],
  ["a.rs", 'use regex::*; fn f() { Regex::new("a").unwrap().is_match(t); }', undefined],
])("what other code can change or read makes a fix unsafe in %s: %j", async (name, text, reason) => {
  expect((await first(name, text)).escape?.reason).toEqual(reason && expect.stringContaining(reason));
});
