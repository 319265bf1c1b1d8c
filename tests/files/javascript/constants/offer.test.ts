import { expect, test } from "vitest";
import { findPatterns } from "../../../../src/files/formats.js";

const offerOf = async (text: string) => (await findPatterns(text, "ts", { path: "/a.ts", offer: true })).offer;
const offersWith = (module: string, ...edits: string[]) =>
  Promise.all(edits.map((edit) => offerOf(module.replace("EDIT", edit))));

test.each([
  ["export const A = 'a'; EDIT", "", "// note"],
  ["export const A = 'a'; export function f(x) { g(x); EDIT }", "", "return A + x;"],
  ["export const f = async (x) => { EDIT };", "return 1;", "return 2;"],
  ["export class C { m() { EDIT } }", "", "g(/a/);"],
])("no importer can see an edit of %s", async (module, ...edits) => {
  const [before, after] = await offersWith(module, ...edits);
  expect(before).toBeTypeOf("string");
  expect(after).toBe(before);
});

test.each([
  ["export const A = 'EDIT';", "a", "b"],
  ["export { A } from './EDIT';", "a", "b"],
  ["export let A = 'a'; function f() { g(); EDIT }", "", "A = 'b';"],
  ["export let A = 'a'; function f() { g(); EDIT }", "", "eval(x);"],
  ["export const A = ['a']; class C { m() { EDIT } }", "", "A.push('b');"],
  ["import { L } from './l'; export const A = L.join(''); function f() { g(); EDIT }", "", "L.pop();"],
  ["export const A = String.raw`a`; function f() { g(); EDIT }", "", "String = x;"],
  ["exports.A = 'a'; function f() { g(); EDIT }", "", "exports.A = 'b';"],
  ["export function f(x) { g(); return new RegExp(x, 'EDIT'); }", "i", "m"],
  ["export function f(x) { if (x === 'a') return 'EDIT'; return x; }", "b", "c"],
  ["export function f(x) { EDIT }", "", "g();"],
])("an importer may see an edit of %s", async (module, ...edits) => {
  const [before, after] = await offersWith(module, ...edits);
  expect(after).not.toBe(before);
});

test("a script that does not parse has no offer", async () => {
  expect(await offerOf("export const A = 'a';\nconst = ;")).toBeUndefined();
});
