// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from "vitest";
import { foundIn } from "../../support/files.js";
import { findIn } from "../../support/javascript-files.js";

test.each([
  ["x = a / b / c; y = /d/g; // /e/\nz = '/f/'", ["d/g"]],
  ["if (a) /[/]\\//.test(b)", ["[/]\\/"]],
  ['new RegExp("\\\\d\\x41\\u{1F600}\\a\\\n!", "gi")', ["\\dA😀a!/gi"]],
  ["RegExp(String.raw`\\d\n+`); globalThis.RegExp(`\\\\w`)", ["\\d\n+", "\\w"]],
  ['const A = "a", F = "i"; new RegExp(("^" + A) + `${A}$`, F)', ["^aa$/i"]],
  ['new RegExp(/a/i); new RegExp(/b/i, "g"); RegExp(/c/.source + "d")', ["a/i", "b/g", "cd"]],
  ["<a b={/c/}>/d/</a>", ["c"]],
  ['function RegExp() {} RegExp("a")', []],
])("finds in %j", async (text, patterns) => {
  expect(await foundIn("js", text)).toMatchObject({ patterns, dynamic: 0, syntaxError: undefined });
});

test("reads TypeScript, where an angle bracket may start a cast", async () => {
  const text = 'export { type T }; const a: string = "a" as const; const r = <RegExp>new RegExp(a);';
  expect(await foundIn("ts", text)).toMatchObject({ patterns: ["a"], syntaxError: undefined });
  expect((await foundIn("tsx", "const e: E = <a b={/c/} />;")).patterns).toEqual(["c"]);
});

test.each([
  "new RegExp(text)",
  'new RegExp("a", flags)',
  "new RegExp(`a${b}`)",
  "new RegExp(...both)",
  'let a = "a"; a += b; new RegExp(a)',
  'const a = "a"; (a) => new RegExp(a)',
  '{ const a = "a"; } new RegExp(a)',
  'const { a = "a" } = b; new RegExp(a)',
  "const a = b, b = a; new RegExp(a)",
])("passes over %j", async (text) => {
  expect(await foundIn("js", text)).toMatchObject({ patterns: [], dynamic: 1 });
});

test("constants that double each other are not written out", async () => {
  const steps = Array.from({ length: 60 }, (_, n) => `const a${n + 1} = a${n} + a${n};`);
  expect((await findIn(`const a0 = "a"; ${steps.join("")} RegExp(a60)`)).unresolved).toMatchObject([
    { cause: "too long" },
  ]);
});

test("the flags and split give the mode", async () => {
  const { uses } = await foundIn("js", "/a/; /a/g; /a/gy; t.split(/a/); const by = /a/; t.split(by)");
  expect(uses).toEqual(["first", "all", "sticky", "all", "all first"]);
});

test("after a syntax error, the other lines are still read", async () => {
  const text = "const a = /a/;\nconst = = /b/;\nconst c = /c/;";
  expect(await foundIn("js", text)).toMatchObject({ patterns: ["a", "c"], syntaxError: text.indexOf("= =") });
});

test.each([
  ["[/a/, /b/]; [/c/]; /d/", [["a", "b"], ["c"]]],
  ['[[/a/, "x"], [/b/, "y"]]', [["a", "b"]]],
  [
    "[[/a/, /b/], [/c/, /d/]]",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  ['[/a/, { not: /x/, pattern: new RegExp("b") }, { match: /c/ }]', [["a", "b", "c"]]],
  ["const A = token({ pattern: /a/ }), B = token({ pattern: /b/ }); [B, A]", [["b", "a"]]],
  ["[{ begin: /a/, end: /b/ }, () => /c/, t.match(/d/), /e/.test(t), x ? /f/ : y]", []],
])("the lists of %j", async (text, lists) => {
  expect((await foundIn("js", text)).lists).toEqual(lists);
});

test("a field, or an object, can make the list", async () => {
  const text = "[{ begin: /a/, end: /b/ }, { begin: /c/ }, { end: /d/ }]";
  expect((await foundIn("js", text, { field: "begin" })).lists).toEqual([["a", "c"]]);
  const lexer = "compile({ less: /</, most: { match: /<=/ } })";
  expect((await foundIn("js", lexer, { objectLists: true })).lists).toEqual([["<", "<="]]);
});
