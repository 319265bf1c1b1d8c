// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from "vitest";
import { findIn } from "../../support/javascript-files.js";

test.each([
  ["a.ts", "try {} catch (e: any) { /a/.test(e); }"],
  ["a.ts", 'import b from "b" with { type: "json" }; import c = require("c"); using d = f(/a/ satisfies RegExp);'],
  ["a.ts", "@b export class C<in T> { accessor d = /a/; constructor(@e() f: T) {} }"],
  ["a.ts", "export @b class C {} declare module 'd' { const e: 1; } enum F { g = /a/.test(x) ? 1 : 0 }"],
  ["a.tsx", 'const b = <Foo<string> x="1" />; /a/.test(x);'],
  ["a.js", "// @flow\nopaque type B = {| c: ?string |}; function f(d: B): boolean %checks { return (/a/: RegExp); }"],
  ["a.js", "#!/usr/bin/env node\nwith (b) 010;\n<!-- old\nreturn /a/;"],
  ["a.js", "await /a/.test(x); export {};"],
  [
    "a.vue",
    '<template><p>b / c</p><textarea /></template><script setup lang="ts" generic="T extends B<C>">\nconst d: T = /a/;</script>',
  ],
  ["a.svelte", '<script module lang="ts"></script>{#if b <c}d{/if}<script>let e: E = /a/;</script>'],
  [
    "a.html",
    '<!-- <script>/b/</script> --><p title="<script>"><script type="text/template">/c/</script><SCRIPT>/a/</SCRIPT >',
  ],
  ["a.html", "<script>\n{% if b %}\nf(/a/);\n{% endif %}\n</script>"],
])("reads %s: %j", async (name, text) => {
  const { patterns, syntaxError, unresolved } = await findIn({ [name]: text });
  expect([patterns.map(({ start }) => start), syntaxError, unresolved]).toEqual([[text.indexOf("/a/")], undefined, []]);
});

test("a pattern in the markup, or in a statement that does not parse, is counted with its place", async () => {
  const text = '<b @click="/a/.test(x)" /><script>\nfunction f( {\n  g(/b/);\n}\nf(/c/);\nh(/d/);</script>';
  const { patterns, unresolved } = await findIn({ "a.vue": text });
  expect(patterns.at(-1).source).toBe("d");
  expect(patterns.length + unresolved.length).toBe(4);
  expect(unresolved[0]).toMatchObject({ start: text.indexOf("/.test") });
});

test("a file that nests too deeply is said to", async () => {
  const found = await findIn(`${"[".repeat(100_000)}/a/${"]".repeat(100_000)}`);
  expect([found.tooDeep, found.syntaxError]).toEqual([0, undefined]);
});

test("a loop that compiles strings gives a list", async () => {
  const { lists } = await findIn('["a", "b"].map((s) => new RegExp(s))');
  expect(lists).toMatchObject([
    [
      { source: "a", start: 1 },
      { source: "b", start: 6 },
    ],
  ]);
});

async function routesIn(text: string) {
  const { routeTables } = await findIn(`import express, { Router } from "express"; ${text}`);
  const show = ({ method = "*", path, passesOn, strict }) =>
    `${method} ${path.source ?? path}${passesOn ? " on" : ""}${strict ? " strict" : ""}`;
  return routeTables.map(({ routes, unresolved }) => [...routes.map(show), ...unresolved.map(() => "?")]);
}

test.each([
  [
    'const a = express(), b = Router(); a.get("/a", f); b.put("/b", f).post(["/c", /d/], f); a.get("env"); a.use("/e", b)',
    [["GET /a"], ["PUT /b", "POST /c", "POST d"]],
  ],
  [
    'const P = "/p"; express.Router({ strict: true }).route(`${P}/a`).all(f).get(g)',
    [["* /p/a on strict", "GET /p/a strict"]],
  ],
  ['const a = require("express")(); a.enable("strict routing"); a.get(x, f); a.get("/a", f)', [["GET /a strict", "?"]]],
  [
    'const a = express(); a.get("/a", (q, s, next) => next()); a.get("/b", (q, s, next) => next(e))',
    [["GET /a on", "GET /b"]],
  ],
  [
    'const a = express(); a.get("/a", (q, s, n) => n(), f); a.get("/b", (q, s, n) => n("route"), f)',
    [["GET /a", "GET /b on"]],
  ],
  ['if (x) { const a = express(); if (y) a.get("/a", f); a.get("/b", f); }', [["GET /a on", "GET /b"]]],
  ['const a = other(); a.get("/a", f)', []],
])("the routes of %j", async (text, tables) => expect(await routesIn(text)).toEqual(tables));

test.each([
  ["a.html", `<INPUT Pattern="a&amp;\\d"><input pattern=b+><input pattern=""><p pattern="c">`, ["a&\\d", "b+"], 0],
  ["a.html", '<input pattern="{{ a }}"><input pattern="&eacute;"><!-- <input pattern="b"> -->', [], 2],
  ["a.vue", '<template><input pattern="a{2}" /><input :pattern="b" /><Input pattern="c" /></template>', ["a{2}"], 1],
  ["a.svelte", '<input pattern="a" /><input pattern="a{2}" /><input pattern={b} />', ["a"], 2],
  [
    "a.jsx",
    '<><input pattern="\\d&lt;" /><input pattern={"\\\\w"} /><input pattern={a} /><B pattern="c" /></>',
    ["\\d<", "\\w"],
    1,
  ],
])("an input's pattern is run on its whole value in %s: %j", async (name, text, sources, counted) => {
  const { patterns, unresolved } = await findIn({ [name]: text });
  expect(patterns).toMatchObject(sources.map((source) => ({ source, flags: "v", uses: ["whole"], escape: {} })));
  expect(unresolved).toHaveLength(counted);
});

test.each([
  [
    "list.map(RegExp); Reflect.construct(RegExp, a); RegExp.call(null, a); class B extends RegExp {}",
    Array(4).fill("dynamic"),
  ],
  ['import X from "xregexp"; const R = require("re2"); X("a"); new R("b"); X.escape("c")', ["engine", "engine"]],
  ["a instanceof RegExp; f({ type: RegExp }); expect.any(RegExp); RegExp.prototype.test.call(a, b)", []],
  [
    { "a.svelte": '<p style="background: url(/a/b)">{ok(/^a+/)} {b.match(/c+/)} {f(/d+/.test(e))}</p>' },
    Array(3).fill("dynamic"),
  ],
])("counts what it cannot read in %j", async (files, causes) => {
  expect((await findIn(files)).unresolved.map(({ cause }) => cause)).toEqual(causes);
});

test.each([
  [{ "tsconfig.json": '{ "compilerOptions": { "paths": { "*": ["x/*"], "@/*": ["no/*", "./src/*"], } } }' }, ["a"]],
  [{ "jsconfig.json": '{ "compilerOptions": { "baseUrl": "src", "paths": { "@/b": ["b"] } } }' }, ["a"]],
  [
    {
      "src/tsconfig.json": '{ "extends": "../c" }',
      "c.json": '{ "compilerOptions": { "paths": { "@/*": ["src/*"] } } }',
    },
    ["a"],
  ],
  [{ "tsconfig.json": '{ "extends": "./tsconfig.json", "compilerOptions": { "paths": { "@/*": 1 } } }' }, []],
  [{ "tsconfig.json": "{" }, []],
])("follows a path alias by %j", async (files, sources) => {
  const scripts = { "src/a.ts": 'import { B } from "@/b"; RegExp(B);', "src/b.ts": 'export const B = "a";' };
  const { patterns, unresolved } = await findIn({ ...scripts, ...files });
  expect([patterns.map(({ source }) => source), unresolved.length]).toEqual([sources, 1 - sources.length]);
});

test.each([
  'module.exports = (app) => { app.get("/:id", f).get("/me", g); app.get("env"); };',
  'import { router } from "./r.js"; router.get("/:id", f); router.get("/me", g);',
])("the routes of a router that is made elsewhere are kept apart: %j", async (text) => {
  expect(await findIn(text)).toMatchObject({
    routeTables: [],
    possibleRouteTables: [{ routes: [{ path: "/:id", passesOn: false }, { path: "/me" }] }],
  });
});
