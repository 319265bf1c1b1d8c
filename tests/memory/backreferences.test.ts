// Wide backreferences on input that is meant to hurt, each in a process with a 512 MB heap.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const LIMITS = "{ timeoutMs: 3000 }";
const groups = (count) =>
  `new RegExp("^" + "(.*)".repeat(${count}) + upTo(${count}).map((i) => "\\\\" + (i + 1)).join("") + "!")`;

it.each([
  ["a match with twelve groups that are read", `findMatches(${groups(12)}, "ab".repeat(200), ${LIMITS})`],
  ["a match of ten million characters", `findMatches(/^(a+)b\\1/, "a".repeat(1e7) + "ba", ${LIMITS})`],
  [
    "a comparison of all texts of 30 characters",
    `compare(fromJs(/^(.+)\\1$/).withLength(0, 30), fromJs(/^(.+?)(?=\\1$).*$/), ${LIMITS})`,
  ],
  [
    "2^40 conjunctions",
    `upTo(40).reduce((all, i) => all.and(fromJs(/(.+)\\1/).or(new RegExp("(.+)" + i + "\\\\1"))), fromJs(/a/)).example(${LIMITS})`,
  ],
  ["a hundred million samples", `fromJs(/^(\\w+) \\1$/).sample(1e8, ${LIMITS})`],
])("%s stops at a limit", async (_name, call) => {
  expect(await inSmallHeap(`return attempt(() => ${call});`)).toBe("LimitError");
});

it("groups that double sixty times are compared, or refused", async () => {
  const doubling = `new RegExp("(a+)" + upTo(60).map((i) => "(\\\\" + (i + 1) + "\\\\" + (i + 1) + ")").join(""))`;
  const outcome = await inSmallHeap(`return attempt(() => compareMatches(${doubling}, /b/, ${LIMITS}).relation);`);
  expect(["spansDiffer", "LimitError", "UnsupportedError"]).toContain(outcome);
});
