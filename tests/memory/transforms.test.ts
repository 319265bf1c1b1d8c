// Chains of replacements that explode, each in a process with a 512 MB heap.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const times = (count: number, call: string) => `upTo(${count}).reduce((chain, i) => chain.${call}, transform())`;
const doubling = times(60, `replaceAll("a", "aa")`);

it.each([
  ["an output that doubles sixty times", `${doubling}.apply("a")`],
  ["a witness whose output doubles sixty times", `${doubling}.findInput(/a/)`],
  ["a transducer whose output doubles sixty times", `${doubling}.findCollision()`],
  ["ten million matches", `transform().replace(/a/g, "bc").apply("a".repeat(1e7 + 1))`],
  ["a mapping of case that triples", `transform().toUpperCase().apply("\\ufb03".repeat(1e7))`],
  ["a lookahead with 2^30 states", `transform().replace(/a(?=[ab]{30}c)/g, "x").findInput(/a[ab]{30}c/)`],
  [
    "steps whose states multiply",
    `${times(12, `replace(new RegExp("a([ab]{" + (i + 5) + "})b", "g"), "b$1a")`)}.findInput(/c/, { input: /^[ab]*$/ })`,
  ],
  [
    "the effects of nine groups",
    `transform().replace(/(.+),(.+),(.+),(.+),(.+),(.+),(.+),(.+),(.+)/, "$9$8$7$6$5$4$3$2$1$'").findInput(/^(?:[ab]*a[ab]{6})$/, { input: /^[^a]*$/ })`,
  ],
  ["a count of a million", `compareTransforms(transform().replace(/a{1000000}/g, ""), transform())`],
])("%s stops at a limit", async (_name, call) => {
  expect(await inSmallHeap(`return attempt(() => ${call});`)).toBe("LimitError");
});
