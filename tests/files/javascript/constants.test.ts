// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from "vitest";
import { rewrite } from "../../../src/files/text/parts.js";
import { findIn } from "../../support/javascript-files.js";

async function sourcesIn(files, options = {}) {
  const { patterns, unresolved } = await findIn(files, options);
  const shown = patterns.map(({ source, flags }) => (flags ? `${source}/${flags}` : source));
  return [...shown, ...unresolved.map(({ detail }) => `? ${detail}`)];
}

test.each([
  ['let a = "a"; var b; b = "b"; RegExp(a + b)', ["ab"]],
  ['const N = 2; RegExp(`a{${N}}` + N + "".concat("b", N))', ["a{2}2b2"]],
  ['const A = ["a", ...["b"]], B = A.map((a) => `(${a})`).join("|"); RegExp(B); RegExp(A.join())', ["(a)|(b)", "a,b"]],
  ['const P = Object.freeze({ a: "a", b: ["b"] }), { a } = P; RegExp(a + P.b[0])', ["ab"]],
  ['const a = /a/gi, b = RegExp(""); RegExp(a.source + b.source, a.flags)', ["a/gi", "", "a(?:)/gi"]],
  ['RegExp([/a/, /b/].map((r) => r.source).join("|"))', ["a|b"]],
  ['const R = window.RegExp; new R("a", undefined)', ["a"]],
  ['for (const [s, f] of [["a", "i"], ["b", ""]]) RegExp(`^${s}`, f)', ["^a/i", "^b"]],
  ['const L = [{ s: "a" }, { s: "b" }]; L.some((rule) => RegExp(rule.s).test(x))', ["a", "b"]],
  ['`${x}`.match("a"); (s) => s.matchAll("b+"); x.search("query"); x.match("**/*.js"); x.match(y)', ["a", "b+/g"]],
  ['(parser) => parser.match("$=") && parser.eat()', []],
  ['const re = (s, f = "u") => new RegExp(s, f), ci = (s) => re(s, "i"); re("a"); ci("b")', ["a/u", "b/i"]],
  [
    'function has(text, s) { return RegExp(s).test(text); } has(x, "a"); (y) => has(x, y)',
    ["a", "? `y` is a parameter"],
  ],
])("evaluates %j", async (text, expected) => expect(await sourcesIn(text)).toEqual(expected));

test.each([
  'RegExp(1 + 2 + "a")',
  'RegExp("a" + (1 + 2))',
  'RegExp(a); var a = "a";',
  'if (x) { var a = "a"; } RegExp(a)',
  'let a; if (x) a = "a"; RegExp(a)',
  'let a = "a"; [a] = x; RegExp(a)',
  'let a = "a"; eval(x); RegExp(a)',
  'const A = ["a"]; A.push(x); RegExp(A.join(""))',
  'const A = ["a"], B = A; B[0] = x; RegExp(A.join(""))',
  'const A = ["a"]; f(A); for (const a of A) RegExp(a)',
  'const P = { a: "a", ...x }; RegExp(P.a)',
  'const P = { a: ["a"] }; P.a.pop(); RegExp(P.a.join(""))',
  "const String = x; RegExp(String.raw`a`)",
  'function re(s) { s += "$"; return RegExp(s); } re("a")',
  'import { A } from "package"; RegExp(A)',
  { "a.cjs": 'const a = "a"; let b; with (x) b = a; RegExp(b)' },
  { "a.svelte": '<script>export let a = "a"; RegExp(a);</script>' },
  { "a.mjs": 'import { A } from "./b.mjs"; RegExp(A)', "b.mjs": 'export * from "./a.mjs"; export * from "./b.mjs";' },
  { "a.mjs": 'import { A } from "./b.mjs"; RegExp(A)', "b.mjs": 'export { A } from "./b.mjs";' },
  { "a.mjs": 'import { A } from "./b.mjs"; RegExp(A)', "b.mjs": 'export let A = "a"; export const f = () => A++;' },
  { "a.js": 'RegExp(require("./b").A)', "b.js": 'exports.A = "a"; if (x) exports.A = "b";' },
  { "a.js": 'RegExp(require("./b"))', "b.js": `module.exports = ${"(".repeat(50_000)}` },
])("counts as unresolved what is not constant (%#)", async (files) => {
  expect(await sourcesIn(files)).toEqual([expect.stringMatching(/^\? /)]);
});

test.each([
  ['import { B as A } from "./b.js";', { "b.ts": 'const C: string = "a"; export const B = C;' }],
  ['import A from "./b";', { "b/index.js": 'export { C as default } from "../c";', "c.js": 'export const C = "a";' }],
  [
    'import * as b from "./b.js"; const { A } = b;',
    {
      "b.js": 'export * from "./c.js"; export * from "./d.js";',
      "c.js": 'export * from "./b.js";',
      "d.js": 'const D = "a"; export { D as A };',
    },
  ],
  ['const { A } = require("./b");', { "b.js": 'const A = "a"; module.exports = { A };' }],
  ['const A = require("./b").A;', { "b.js": 'exports.A = exports.B = void 0; exports.A = "a";' }],
  ['import { A } from "./b.cjs";', { "b.cjs": "module.exports.A = /a/.source;" }],
  ['import b from "./b.json" with { type: "json" }; const A = b.list.join("");', { "b.json": '{ "list": ["a"] }' }],
])("follows %j", async (head, others) => {
  const text = `${head} RegExp(A + "b");`;
  const [{ source, parts }] = (await findIn({ "a.mjs": text, ...others })).patterns;
  expect(source).toBe("ab");
  expect(rewrite(text, parts, "b")).toBeTypeOf("string");
});

test("a wrapper may be imported, or named by the user", async () => {
  const files = {
    "a.mjs": 'import { re } from "./b.mjs"; import { lazy as z } from "z"; re("a+").test(x); z("b", "i").test(x);',
    "b.mjs": "export function re(source) { return new RegExp(source, 'u'); }",
  };
  const { patterns } = await findIn(files, { wrappers: { lazy: "RegExp" } });
  expect(patterns).toMatchObject([
    { source: "a+", flags: "u", escape: undefined },
    { source: "b", flags: "i", escape: { reason: "it is passed to `z`" } },
  ]);
});

test.each([
  'RegExp(/a/.source + "b")',
  'RegExp(["", "b"].join("a"))',
  'RegExp(["b"].map((s) => "a" + s).join(""))',
  'for (const s of ["b"]) RegExp("a" + s)',
  'RegExp(/ab/u, "")',
])("text that does not stand alone is not rewritten in %j", async (text) => {
  expect(rewrite(text, (await findIn(text)).patterns[0].parts, "b")).toBeTypeOf("string");
});

test("a sum may be of any length", async () => {
  const [{ source }] = (await findIn({ "a.ts": `const a = "a"; RegExp(a${' + a + "b"'.repeat(15_000)})` })).patterns;
  expect(source).toHaveLength(30_001);
});

test("a constant that is doubled and used often is counted, and not expanded each time", async () => {
  const steps = Array.from({ length: 19 }, (_, n) => `const a${n + 1} = a${n} + a${n};`);
  const { patterns, unresolved } = await findIn(`const a0 = "a"; ${steps.join("")} ${"RegExp(a19);".repeat(2_000)}`);
  expect([patterns.length, unresolved.length]).toEqual([7, 1_993]);
});

test.each([
  ["RegExp('a')", (a) => `RegExp(${a}.source + ${a}.source)`],
  ["['a']", (a) => `[...${a}, ...${a}]`],
])("doubling %s sixty times ends", async (start, double) => {
  const steps = Array.from({ length: 60 }, (_, n) => `const a${n + 1} = ${double(`a${n}`)};`);
  const { unresolved } = await findIn(
    `const a0 = ${start}; ${steps.join("")} RegExp(a60.source); RegExp(a60.join(""))`,
  );
  expect(unresolved.length).toBeGreaterThan(1);
});
