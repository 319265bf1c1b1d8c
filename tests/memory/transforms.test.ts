// Chains of replacements that explode, each in a process with a 512 MB heap.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const times = (count: number, call: string) => `upTo(${count}).reduce((chain, i) => chain.${call}, transform())`;
const doubling = times(60, `replaceAll("a", "aa")`);
const growing = times(60, `replaceAll("a", "a".repeat(100))`);

it.each([
  ["an output that grows sixty times", `${growing}.apply("a", limits)`],
  ["a witness whose output grows sixty times", `${growing}.findInput(/a/, limits)`],
  ["a transducer whose output doubles sixty times", `${doubling}.findCollision(limits)`],
  ["three million matches", `transform().replace(/a/g, "1234567").apply("a".repeat(3e6), limits)`],
  ["a mapping of case that triples", `transform().toUpperCase().apply("\\ufb03".repeat(1e7), limits)`],
  ["a lookahead with 2^30 states", `transform().replace(/a(?=[ab]{30}c)/g, "x").findInput(/a[ab]{30}c/, limits)`],
  [
    "steps whose states multiply",
    `${times(12, `replace(new RegExp("a([ab]{" + (i + 5) + "})b", "g"), "b$1a")`)}.findInput(/c/, { ...limits, input: /^[ab]*$/ })`,
  ],
  [
    "the effects of nine groups",
    `transform().replace(/(.+),(.+),(.+),(.+),(.+),(.+),(.+),(.+),(.+)/, "$9$8$7$6$5$4$3$2$1$'").findInput(/^(?:[ab]*a[ab]{6})$/, { ...limits, input: /^[^a]*$/ })`,
  ],
  ["a count of a million", `compareTransforms(transform().replace(/a{1000000}/g, ""), transform(), limits)`],
])("%s stops at a limit on memory", async (_name, call) => {
  const body = `const limits = { timeoutMs: Infinity }; try { ${call}; } catch (error) { return error.limit; }`;
  expect(["maxStates", "stringLength"]).toContain(await inSmallHeap(body));
});
