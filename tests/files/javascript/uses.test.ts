// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from "vitest";
import { findIn } from "../../support/javascript-files.js";

const first = async (files) => (await findIn(files)).patterns.find(({ source }) => source === "a");

test.each([
  'export const f = (text) => text.replace(/a/g, "");',
  "// r.source\nconst r = /a/; r.test(x); r.flags;",
  "function one() { const r = /a/; return r.test(x); } function two() { const r = /b/; return r.source; }",
  "const r = x ? /a/ : /b/, s = r || /c/; if (s && s !== r) s?.exec(x);",
  "let r; r ??= /a/; r.test(x);",
  "function go(r = /a/) { return r.test(x); }",
  "function go(n, r) { return r.test(x); } go(1, /a/);",
  'import { readFileSync } from "node:fs"; readFileSync(x, "utf8").trim().split(/a/);',
  "const r = /a/; ({ r: 1 }).r; r: for (;;) break r;",
  { "a.ts": 'import { f } from "f"; const r = /a/ as RegExp, s: string = f(); type T = typeof r; s.match(r!);' },
  { "a.js": 'const fs = require("fs"), r = /a/; r.test(x);' },
  { "a.js": "(() => { var r = /a/; r.test(x); })();" },
  { "a.vue": "<script setup>const rule = /a/; const ok = rule.test(x);</script><template>{{ ok }}</template>" },
  { "a.html": '<script type="module">const r = /a/; r.test(x);</script>' },
])("every use is seen in %j", async (files) => {
  expect(await first(files)).toMatchObject({ escape: undefined });
});

test.each([
  ["export const r = /a/;", "exported"],
  ["const r = /a/; export { r };", "exported"],
  ["export default /a/;", "exported"],
  ["r = /a/;", "global"],
  ["x.r = /a/;", "stored"],
  ["const r = /a/; f({ r });", "stored"],
  ["const f = () => /a/;", "returned"],
  ["const r = /a/; const { source } = r;", "`source`", "seen"],
  ["const r = /a/; export { r }; r['source'];", "`source`", "seen"],
  ["const r = /a/; `${r}`;", "text", "possible"],
  ['let r = /a/; r += "";', "stored"],
  ["let r = /a/; f((r ||= /b/));", "passed to `f`", "possible"],
  ['const r = /a/; r == "/a/";', "not followed"],
  ["const r = /a/; f(r.test);", "not followed"],
  ["const r = /a/; r[key];", "not followed"],
  ['const r = /a/; RegExp(r, "i");', "other flags"],
  ['edit(x).replace("href", /a/);', "passed", "possible"],
  ["edit(x).replace(/a/, y);", "may not be a string"],
  ['import b from "b"; b.replace(/a/, y);', "may not be a string"],
  ["class B { split(r) { f(r); } } const g = (b) => b.split(/a/);", "may not be a string"],
  ["const f = (parser) => parser.match(/a/) && parser.eat();", "passed", "possible"],
  ["x.replace(/a/, ...y);", "passed", "possible"],
  ["function go(r) { f(arguments); } go(/a/);", "passed", "possible"],
  ["function go(r) { r.test(x); } go(...y, /a/);", "passed", "possible"],
  ["function go(r) { r.test(x); } go = f; go(/a/);", "passed", "possible"],
  ["function go(r) { var r; f(r); } go(/a/);", "passed to `f`", "possible"],
  ["const r = /a/; function go(s = r.source) { var r; }", "`source`", "seen"],
  ["const r = /a/; switch (r.source) { default: let r; }", "`source`", "seen"],
  ["{ var r = /a/; } f(r);", "passed", "possible"],
  ["try {} catch (r) { var r = /a/; f(r); }", "global"],
  ["const r = /a/; () => eval(x);", "`eval`"],
  ["const r = /a/; <r.B />;", "not followed"],
  ["const r = /a/; r.test(x);\nf(r = = 1);", "does not parse"],
  ['var flags = "i"; RegExp("a", flags).test(x);', "could change"],
  [{ "a.cjs": "with (x) { var r = /a/; }" }, "global"],
  [{ "a.js": "const r = /a/; r.test(x);" }, "other scripts"],
  [{ "a.js": 'var r = /a/; if (typeof module === "object") module.exports = 1;' }, "other scripts"],
  [{ "a.ts": "class B { constructor(private r = /a/) {} }" }, "stored"],
  [{ "a.html": "<script>const r = /a/; r.test(x);</script>" }, "other scripts"],
  [{ "a.vue": "<script setup>const myRule = /a/;</script><template><b :my-rule /></template>" }, "template"],
  [{ "a.svelte": "<script module>const r = /a/;</script><script>f(r);</script>" }, "another script"],
])("the pattern escapes in %j", async (files, reason, piece = undefined) => {
  const pattern = await first(files);
  expect([pattern.escape?.reason, pattern.escape?.piece]).toEqual([expect.stringMatching(reason), piece]);
});

test.each([
  ["/a/.test(x)", "first", "test"],
  ["/a/g.test(x)", "first", "test"],
  ["x.search(/a/g)", "first", "span"],
  ["if (x.match(/a/)) f();", "first", "test"],
  ["f(x.match(/a/g))", "all", "span"],
  ["const m = /a/.exec(x); if (m) f(m[2], m.index, m.groups.b);", "first", [2, "b"]],
  ["const [, , b] = x.match(/a/);", "first", [2]],
  ["f(/a/.exec(x))", "first", "anything"],
  ['x.replace(/a/g, "$$1$2$<b>")', "all", [2, "b"]],
  ['x.replace(/a/, "$12")', "first", "anything"],
  ["x.replace(/a/, (m) => m)", "first", "span"],
  ["x.replace(/a/, (m, at) => at)", "first", "anything"],
  ['x.replace(/a/, "$<b$1>")', "first", "anything"],
  [{ "a.html": "<script>/a/.test(x)</script><script>f(RegExp.$1)</script>" }, "first", "anything"],
  ["x.split(/a/)", "all", "anything"],
  ["/a/.test(x); f(RegExp.$1);", "first", "anything"],
  ["const r = /a/g; export const f = (s) => r.test(s);", "first", "span", "earlier call"],
  ["const r = /a/g; r.lastIndex = 2; r.test(x);", "first", "span", "given"],
  ["const r = /a/g; r.lastIndex = n; x.matchAll(r);", "all", "anything", "given"],
  ["const r = /a/y; x.replace(r, '');", "sticky", "span", "earlier call"],
  ["const r = /a/g; function f(s) { r.lastIndex = 0; return r.test(s); }", "first", "span"],
  ["function f(s) { const r = /a/g; while (r.exec(s)); }", "all", "span"],
  ["const r = /a/g; function f(s) { while (r.exec(s)) if (y) break; }", "all", "span", "earlier call"],
  ["const r = /a/g; let s; while (y) { s = f(); r.test(s); }", "all", "span", "earlier call"],
  ["const r = /a/g; for (const s of y) r.test(s.name);", "first", "span", "earlier call"],
])("the run in %j", async (text, use, reads, from = undefined) => {
  expect((await first(text)).runs.map((run) => [run.use, run.reads, run.from])).toEqual([[use, reads, from]]);
});

test.each([
  'function f(b) { b.replace(/a/, ""); } f(make());',
  'const f = (n, b) => b.replace(/a/, ""); f(1, make());',
  'function f(b = make()) { b.replace(/a/, ""); }',
  '((b) => b.replace(/a/, ""))(make());',
  '[make()].map((b) => b.replace(/a/, ""));',
  'make().then((b) => b.replace(/a/, ""));',
  'class A { b = make(); f() { this.b.replace(/a/, ""); } }',
  'class A { constructor() { this.b = make(); } f() { this.b.replace(/a/, ""); } }',
  'globalThis.b = make(); b.replace(/a/, "");',
  'window.b = make(); self.b.replace(/a/, "");',
  'b = make(); globalThis.b.replace(/a/, "");',
  'const list = []; list.push(make()); list[0].replace(/a/, "");',
])("a receiver is not assumed to be a string where the script shows what it is given: %j", async (text) => {
  expect((await first(text)).escape.reason).toContain("may not be a string");
  expect((await first(text.replace("make().then", '["b"].map').replace("make()", '"b"'))).escape).toBeUndefined();
});

test.each([
  ['(b: Builder) => b.replace(/a/, "")', true],
  ['(b: string | Builder) => { const c = b; c.replace(/a/, ""); }', true],
  ['(b) => (b as Builder).replace(/a/, "")', true],
  ['try { f(); } catch (b) { b.replace(/a/, ""); }', true],
  ['try { f(); } catch (b) { b.message.replace(/a/, ""); }', false],
  ['try { f(); } catch ({ message }) { message.replace(/a/, ""); }', false],
  ['class B { join() { return this; } } make().join().replace(/a/, "")', true],
  ['make().join().replace(/a/, "")', false],
  ['(b: Options) => b.name.replace(/a/, "")', false],
  ['(b: Name) => (b as string).replace(/a/, "")', false],
])("a receiver's declared type and origin count in %j", async (text, escapes) => {
  expect((await first({ "a.mts": text })).escape !== undefined).toBe(escapes);
});
