import { expect, test } from "vitest";
import { foundIn } from "../../support/files.js";

const find = (text: string) => foundIn("python", `import re\n${text}\n`);

test.each([
  ['re.compile("\\d\\t\\x41\\101\\u00e9\\\n" r\'\\n\' """a\nb""")', ["\\d\tAAé\\na\nb"]],
  ['re.compile(("a"  # one\n  "b") + "c", re.I | (re.VERBOSE | re.U))', ["abc/ix"]],
  ['re.sub("a", "", t, 1, re.M); re.sub("b", "", t, re.M); re.split(flags=re.S, pattern="c")', ["a/m", "b", "c/s"]],
  ['A: str = "a"\nF = re.I\ndef f(t):\n  yield\n  return re.search(A, t, F)', ["a/i"]],
  ['re.compile(b"\\xff\\u0041", re.I)', ["ÿ\\u0041/ai"]],
  ['import re as r\nfrom re import (compile as c, I)\nr.search("a", t); c("b", I)', ["a", "b/i"]],
  ['from re import *\nsearch("a", t, I)', ["a/i"]],
  ['with (a as b,\n  c as (d, e)):\n  re.search("1.", 1. / 2)\nwith a as b.c:\n  pass', ["1."]],
  ["rf'\\{{%'; [re.search('\\{', t) for a, *b in c]", ["\\{"]],
  ['"""\nwith care\n"""\nimport re as r\nif t: r.search("a", t)', ["a"]],
  ['import regex as re\nre.compile("a"); compile("b"); t.re.match("c")', []],
])("finds in %j", async (text, patterns) => {
  expect(await find(text)).toMatchObject({ patterns, dynamic: 0, syntaxError: undefined });
});

test.each([
  're.compile(f"{a}")',
  're.compile("%s" % a)',
  're.compile("a", flags)',
  're.compile("a", **options)',
  're.compile(b"a", re.L)',
  'A = "a"\nA += "b"\nre.compile(A)',
  'A = "a"\nfor B, A in c: re.compile(A)',
  'A = "a"\n[re.compile(A) for A in c]',
  'A = "a"\nany(re.compile(A) for A in c)',
  'A = "a"\ndef f(A): re.compile(A)',
  'A = "a"\nwith b as A: re.compile(A)',
  'A = "a"\nwith (b as (B, A), c): re.compile(A)',
  'A = "a"\n(B, A) = c\nre.compile(A)',
  'A, B = "ab"\nre.compile(A)',
  'A = re.compile("a")\nuse(A.pattern)',
])("passes over %j", async (text) => {
  expect(await find(text)).toMatchObject({ patterns: [], dynamic: 1 });
});

test.each([
  ['re.search("a", t); re.match("a", t); re.fullmatch("a", t); re.findall("a", t)', ["first", "start", "whole", "all"]],
  ['re.compile("a").fullmatch; A = re.compile("a")', ["whole", "all"]],
  ['A = re.compile("a")\nA.match(t); A.fullmatch(t)', ["sticky whole"]],
  ['A = re.compile("a")\nA.match(t); use(A)', ["all sticky"]],
  ['A = re.compile("a")\nre.fullmatch(A, t)', ["all whole"]],
  ['re.compile("a").search(t, 2); re.compile("a").sub("b", t)', ["all sticky", "all"]],
  ['L = [re.compile("a")]\nfor r in L: r.fullmatch(t)\nfor r in M: r.match(t)', ["all whole"]],
  ['A = re.compile("a")\nself.L = [(A, 1)]\nany(re.match(r, t) for r, n in self.L)', ["all start"]],
  ['for i, r in enumerate([Rule(re.compile("a"))]): r.regex.match(t, at); s.fullmatch(t)', ["all sticky"]],
])("the uses in %j", async (text, uses) => {
  expect((await find(text)).uses).toEqual(uses);
});

test("Django's routes are a list, without those that include others", async () => {
  const text =
    'from django.urls import re_path\nu = [re_path(r"^a$", v), re_path("^b", include("c")), re_path("^d", v), re_path("^e", site.urls)]';
  expect(await find(text)).toMatchObject({ uses: ["whole first", "first", "first", "first"], lists: [["^a$", "^d"]] });
});

test("lists and tuples hold rules", async () => {
  const text =
    'a = [(re.compile("a"), 1), (re.compile("b"), 2)]\nb = (re.compile("c"), re.compile("d"), re.match("e", t))';
  expect((await find(text)).lists).toEqual([
    ["a", "b"],
    ["c", "d"],
  ]);
});
