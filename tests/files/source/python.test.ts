import { expect, test } from "vitest";
import { foundIn, foundInProject } from "../../support/files.js";

const find = (text: string) => foundIn("python", `import re\n${text}\n`);

test.each([
  ['re.compile("\\d\\t\\x41\\101\\u00e9\\\n" r\'\\n\' """a\nb""")', ["\\d\tAAé\\na\nb"]],
  ['re.compile(("a"  # one\n  "b") + "c", re.I | (re.VERBOSE | re.U))', ["abc/ix"]],
  ['re.sub("a", "", t, 1, re.M); re.sub("b", "", t, re.M); re.split(flags=re.S, pattern="c")', ["a/m", "b", "c/s"]],
  ['A: str = "a"\nF = re.I\ndef f(t):\n  yield\n  return re.search(A, t, F)', ["a/i"]],
  ['re.compile(b"\\xff\\u0041", re.I)', ["ÿ\\u0041/bi"]],
  ['import re as r\nfrom re import (compile as c, I)\nr.search("a", t); c("b", I)', ["a", "b/i"]],
  ['from re import *\nsearch("a", t, I)', ["a/i"]],
  ['with (a as b,\n  c as (d, e)):\n  re.search("1.", 1. / 2)\nwith a as b.c:\n  pass', ["1."]],
  ["rf'\\{{%'; [re.search('\\{', t) for a, *b in c]", ["\\{"]],
  ['"""\nwith care\n"""\nimport re as r\nif t: r.search("a", t)', ["a"]],
  ['compile("b"); t.re.match("c")\ndef f(re): re.compile("d")', []],
  ['print("😀"); re.compile(" a-a ".strip().replace("a", "b").encode())', ["b-b/b"]],
  ['c = re.compile\nc("a", 2 + 8)', ["a/im"]],
  ['W = "w"\nN = 2\nre.compile(rf"\\{{{W}{{{N}}}" f"\t")', ["\\{w{2}\t"]],
  ['re.compile("%s%%%d" % ("a", 1)); re.compile("%(a)s%(a)s" % {"a": "b"})', ["a%1", "bb"]],
  ['re.compile("{}{{{n}}}".format("a", n=2)); re.compile("{1}{0}".format("a", "b"))', ["a{2}", "ba"]],
  ['L = ["a.", "b"]\nre.compile("|".join(L)); re.compile("".join(map(re.escape, L)))', ["a.|b", "a\\.b"]],
  ['L = ("a.", "b")\nre.compile("|".join(f"({re.escape(w)})" for w in L + ("c",)))', ["(a\\.)|(b)|(c)"]],
  ['A, B = "a", "b"\ndef f():\n  A = "c"\n  re.compile(A + B)', ["cb"]],
  ['A = "a"\nre.compile(A)\nA = A + "b"\nre.compile(A)', ["a", "ab"]],
  ['A = "a"\nclass C:\n  A = A + "b"\n  def f(self): re.compile(A + self.A + C.A)', ["aabab"]],
  ['A = re.compile("a")\nre.compile(A.pattern + "b"); re.sub(A, "", t)', ["a", "ab"]],
  ['for p, f in [("a", re.I), ("b", 0)]: re.compile(p, f)', ["a/i", "b"]],
  ['D = {"a": "x", "b": "y"}\nfor k, v in D.items(): re.compile(k + v)', ["ax", "by"]],
  [
    'def f(p, flags=re.S):\n  return Lazy(lambda: re.compile(p, flags | re.M))\nf("a"); f(flags=0, p="b")',
    ["a/ms", "b/m"],
  ],
  ['def f(t, p): return re.match(p, t)\ndef g(p): return f("", p)\ng("a")', ["a"]],
  ['class C:\n  def f(self, p): return re.compile(p)\n  def g(self): self.f("a")', ["a"]],
])("finds in %j", async (text, patterns) => {
  expect(await find(text)).toMatchObject({ patterns, dynamic: 0, syntaxError: undefined });
});

test.each([
  're.compile(f"{a}")',
  're.compile("%s" % a)',
  're.compile("a", flags)',
  're.compile("a", **options)',
  'A = "a"\nA += "b"\nre.compile(A)',
  'A = "a"\nfor B, A in c: re.compile(A)',
  'A = "a"\n[re.compile(A) for A in c]',
  'A = "a"\nany(re.compile(A) for A in c)',
  'A = "a"\ndef f(A): re.compile(A)',
  'A = "a"\nwith b as A: re.compile(A)',
  'A = "a"\nwith (b as (B, A), c): re.compile(A)',
  'A = "a"\n(B, A) = c\nre.compile(A)',
  'A, B = "ab"\nre.compile(A)',
  'L = ["a"]\nL.append(b)\nre.compile("|".join(L))',
  'L = ["a"]\nextend(L)\nre.compile("|".join(L))',
  'L = ["a"]\nM = L\nM += b\nre.compile("|".join(L))',
  'L = ["a"]\nL[0] = b\nre.compile(L[0])',
  're.compile("|".join({"a", "ab"}))',
  're.compile("|".join(w for w in ["a", "b"] if ok(w)))',
  'A = "a"\nre.compile(f"{A!r}")',
  're.compile("%5s" % "a")',
  'A = "a"\ndef f():\n  global A\n  A = "b"\nre.compile(A)',
  'def f():\n  A = "a"\n  def g():\n    nonlocal A\n    A = "b"\n  g()\n  re.compile(A)',
  'A = "a"\nwhile c:\n  re.compile(A)\n  A = "b"',
  'A = "a"\nif c: A = "b"\nre.compile(A)',
  'A = "a"\nmatch c:\n  case [A]: re.compile(A)',
  'class C:\n  A = "a"\n  def f(self): re.compile(A)',
  'class C:\n  A = "a"\n  def f(self, b):\n    self.A = b\n    re.compile(self.A)',
  "A = B + B\nB = A\nre.compile(A)",
  'for kind, p in [("glob", "*"), ("re", "a")]:\n  if kind == "re": re.compile(p)',
  "list(map(re.compile, patterns))",
  'def f(p, plain):\n  return t.find(p) if plain else re.search(p, t)\nf("(", True)',
  'def f(p):\n  p = "^" + p\n  return re.compile(p)\nf("a")',
])("passes over %j", async (text) => {
  expect(await find(text)).toMatchObject({ patterns: [], dynamic: 1 });
});

test("lists and tuples hold rules", async () => {
  const text =
    'a = [(re.compile("a"), 1), (re.compile("b"), 2)]\nb = (re.compile("c"), re.compile("d"), re.match("e", t))';
  expect((await find(text)).lists).toEqual([
    ["a", "b"],
    ["c", "d"],
  ]);
});

test.each([
  ['import regex as re\nre.compile("a")', "Python's regex package"],
  ['try:\n  import re2 as re\nexcept ImportError:\n  import re\nre.search("a", t)', "RE2"],
])("%j is for another engine", async (text, detail) => {
  expect(await foundInProject({ "a.py": text })).toMatchObject({
    patterns: [],
    unresolved: [{ cause: "engine", detail }],
  });
});

test("an unresolved pattern has its place and its reason", async () => {
  const text = 'import re\ndef f(name): re.compile("a" + name)';
  const [{ start, end, detail }] = (await foundInProject({ "a.py": text })).unresolved;
  expect([text.slice(start, end), detail]).toEqual(['"a" + name', "`name` is a parameter"]);
});

test("constants and wrappers are imported from the project's files", async () => {
  const { patterns, unresolved } = await foundInProject({
    "app/sub/a.py":
      "from ..words import WORD\nfrom app import lazy, words\nimport app.words as w\nlazy(WORD + words.TAIL + w.TAIL, words.F)",
    "app/sub/__init__.py": "",
    "app/__init__.py": "from .kit import *",
    "app/kit.py": "import re as r\ndef lazy(p, f=0): return r.compile(p, f)",
    "app/words.py": 'import re\nfrom app.sub.a import WORD as CYCLE\nWORD = "a"\nTAIL = WORD + "b"\nF = re.I',
  });
  expect([patterns, unresolved]).toMatchObject([[{ source: "aabab", flags: "i" }], []]);
});

test("a declared wrapper takes what its function takes", async () => {
  const files = { "a.py": 'import re, kit\nkit.lazy("a", re.I)' };
  const { patterns } = await foundInProject(files, { wrappers: { lazy: "re.compile" } });
  expect(patterns).toMatchObject([{ source: "a", flags: "i", escape: { reason: "it is passed to `kit.lazy`" } }]);
});

test("strings that a loop compiles are a list, in the way that the loop runs them", async () => {
  const text = 'import re\nL = [("a", 1), ("b", 2)]\nfor p, n in L:\n  if re.fullmatch(p, t): re.sub(p, "", t)';
  const { patterns, lists } = await foundInProject({ "a.py": text });
  expect(patterns.map(({ start, end }) => text.slice(start, end))).toEqual(['"a"', '"b"']);
  expect(lists).toMatchObject([[{ uses: ["whole", "all"] }, { source: "b" }]]);
});

test.each([
  ['L = [re.compile("a")]\nfor r in L: r.fullmatch(t)\nfor r in M: r.match(t)', ["whole"]],
  ['A = re.compile("a")\nself.L = [(A, 1)]\nany(re.match(r, t) or n.split() for r, n in self.L)', ["start"]],
  ['for i, r in enumerate([Rule(re.compile("a"))]): r.regex.match(t, at); s.fullmatch(t)', ["sticky"]],
  ['L = [re.compile(p) for p in ["a"]]\nfor r in L: r.match(t)', ["start"]],
])("the list in %j is run", async (text, uses) => {
  expect((await foundInProject({ "a.py": `import re\n${text}` })).lists).toMatchObject([[{ source: "a", uses }]]);
});
