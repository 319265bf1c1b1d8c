// The questions about matches on input that is meant to hurt, each in a process with a 512 MB heap.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const js = (source) => `{ dialect: "js", source: ${source} }`;
const words = (count) => `upTo(${count}).map((i) => (i * 7919).toString(36)).join("|")`;

it.each([
  ["an exponential set of better paths", "/[ab]*a[ab]{40}c?/, /[ab]*a(?:[ab]{20}){2}c?/", "same"],
  ["a count of a billion, written in two ways", "/(a){1000000000}/, /(a){999999999}a/", "LimitError"],
  ["a million empty rounds", "/(?:a?){1000000}b/, /(?:a??){1000000}b/", "LimitError"],
  ["exponentially many guards", `${js('"(?:(?=a.)|(?=.b))".repeat(40) + "a+"')}, /a+?/`, "LimitError"],
  [
    "20,000 words in another order",
    `${js(`"^(?:" + ${words(2e4)} + ")$"`)}, ${js(`"^(?:" + ${words(2e4)}.split("|").reverse().join("|") + ")$"`)}`,
    "same",
  ],
  ["30,000 groups", `${js('"(a)".repeat(3e4) + "b+"')}, ${js('"(a)".repeat(3e4) + "bb*"')}`, "same"],
  ["240 nested lookarounds", `${js('"(?=(?<=".repeat(120) + "(a)" + "))".repeat(120)')}, /(?<=(a))/`, "same"],
  ["240 nested loops", `${js('"(".repeat(240) + "a" + ")*".repeat(240)')}, /a*?/`, "spansDiffer"],
  [
    "20,000 nested Rust groups",
    `{ dialect: "rust", source: "(".repeat(2e4) + "a" + ")+".repeat(2e4) }, /a+?/u, { nestLimit: 1e6 }`,
    "spansDiffer",
  ],
])("compareMatches ends cleanly on %s", async (_name, args, outcome) => {
  expect(await inSmallHeap(`return attempt(() => compareMatches(${args}).relation);`)).toBe(outcome);
});

it.each([
  ["a path of 20 million choices", '/(.)*x?/, "a".repeat(2e7)', "LimitError"],
  ["20 million matches", '/()/g, "a".repeat(2e7)', "LimitError"],
  ["a count of 20 million", '/a{20000000}/, "a".repeat(2e7)', "LimitError"],
  ["a capture of a million that is read again", '/(a*)b(?:\\1)?/, "a".repeat(1e6) + "b"', 1],
  ["a scan of 20 million that keeps little", '/(?:\\w+ ){1,3}[x-z]/, "ab cd ef\\n".repeat(2e6)', 0],
  ["a line of a million", '/^(.*)$/, "a".repeat(1e6)', 1],
  ["200,000 matches", '/(\\w+) /g, "word ".repeat(2e5)', 2e5],
])("findMatches ends cleanly on %s", async (_name, args, outcome) => {
  expect(await inSmallHeap(`return attempt(() => findMatches(${args}).length);`)).toBe(outcome);
});

it("a lexer goes on past a rule that reaches a limit", async () => {
  const rules = "[/a/, /b{1000000000}/, /c/]";
  const body = `return checkRules(${rules}, { lexer: "longest", timeoutMs: 2000 }).map(({ status }) => status);`;
  expect(await inSmallHeap(body)).toEqual(["reachable", "undecided", "reachable"]);
});
