// The questions about backtracking on input that is meant to hurt, each in a process with a 512 MB heap.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const js = (source) => `{ dialect: "js", source: ${source} }`;
const check = (pattern) => inSmallHeap(`return attempt(() => checkBacktracking(${pattern}).growth);`);

it.each([
  ["a count of a billion before a loop", "/a{1000000000}a*b/", "LimitError"],
  ["a million empty rounds in a loop", "/^(?:(?:a?){1000000}b)*$/", "LimitError"],
  ["an exponential set of better paths", "/^(?:[ab]*a[ab]{40}c|[ab]*)(?:[ab]*d|[^]*)/", "linear"],
  ["exponentially many guards", js('"(?:(?=a.)|(?=.b))".repeat(40) + "a+$"'), "LimitError"],
  ["50,000 words in a loop", js('"^(?:" + upTo(5e4).map((i) => i.toString(36) + ",").join("|") + ")*$"'), "LimitError"],
  ["2,000 loops on one letter", js('"a*".repeat(2000) + "b"'), "LimitError"],
  ["240 nested loops", js('"(?:".repeat(240) + "a" + ")*".repeat(240) + "b"'), "exponential"],
  ["240 nested lookarounds with loops", js('"(?=a*(?<=a*".repeat(120) + "b" + "))".repeat(120)'), "LimitError"],
])("checkBacktracking ends cleanly on %s", async (_name, pattern, outcome) => {
  expect(await check(pattern)).toBe(outcome);
});

it("fixBacktracking ends cleanly on a loop of 300 alternatives that all overlap", async () => {
  const pattern = js('"^(?:" + upTo(300).map((i) => "[a" + String.fromCharCode(256 + i) + "]").join("|") + ")*$"');
  const body = `return attempt(() => fixBacktracking(${pattern})) ?? "none";`;
  expect([{ source: "^[aĀ-ȫ]*$", flags: "" }, "LimitError"]).toContainEqual(await inSmallHeap(body));
});
