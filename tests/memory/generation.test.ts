import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

it.each([
  ["an exponential automaton", `whole("[ab]*a[ab]{40}")`, "{}"],
  ["counts of a million digits", `whole(".*", "su")`, "{ maxLength: 1e6 }"],
  ["a very long window", `whole("a*")`, "{ maxLength: 1e9 }"],
  ["many states at every length", `whole("[ab]*a[ab]{10}")`, "{ maxLength: 1e5 }"],
])("uniform samples reach the limit on states before the end of the heap with %s", async (_name, language, window) => {
  const options = `{ ...${window}, uniform: true, timeoutMs: Infinity }`;
  expect(await inSmallHeap(`return attempt(() => ${language}.sample(1, ${options}));`)).toBe("LimitError");
});
