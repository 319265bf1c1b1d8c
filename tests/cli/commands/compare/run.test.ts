import { expect, test } from "vitest";
import { compare } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

test.each([
  ["a|b", "[ab]", "A and B are equivalent: they accept the same strings.", 0],
  ["/[]/", "/(?!)/", "A and B are equivalent: neither accepts any string.", 0],
  ["a", "a|b", "A is a subset of B: B accepts every string that A does, and more.", 1],
  ["a", "/[]/", "A is a superset of B: B accepts no string at all.", 1],
  ["a", "b", "A and B are disjoint", 1],
  ["a|b", "b|c", "A and B overlap", 1],
])("%s against %s", async (left, right, verdict, status) => {
  expect(await reglang(["compare", "--whole", left, right])).toMatchObject({
    status,
    stdout: expect.stringContaining(verdict),
  });
});

test("each witness has a mark for each pattern, and its odd characters are named", async () => {
  const { stdout } = await reglang(["compare", "--whole", "|日本", "|\n"]);
  expect(stdout.split("\n").slice(5)).toEqual([
    "A  B",
    '✓  ✓  ""      the empty string',
    '✓  ✗  "日本"  U+65E5 Han letter, U+672C Han letter',
    '✗  ✓  "\\n"    U+000A line feed',
    "",
  ]);
});

test("a long witness is cut short for people, and whole in JSON", async () => {
  const args = ["compare", "--whole", "a{5000}", "b"];
  expect((await reglang(args)).stdout).toMatch(/"a{200}"…"a{200}" {2}5000 characters/);
  expect((await reglangJson(args)).onlyLeft).toHaveLength(5000);
});

test.each([
  ["a", "a", "subset", 0],
  ["a", "a", "superset", 0],
  ["a", "a", "overlap", 1],
  ["a", "a|b", "subset", 0],
  ["a", "a|b", "superset", 1],
  ["a", "a|b", "equivalent", 1],
  ["a", "b", "disjoint", 0],
])("%s against %s with --expect %s exits with %d", async (left, right, relation, status) => {
  const result = await reglang(["compare", "--whole", left, right, "--expect", relation]);
  expect(result.status).toBe(status);
  expect(result.stderr.startsWith(`Expected ${relation}`)).toBe(status === 1);
});

test("--json is the library's result", async () => {
  for (const [left, right] of [
    [/^a|b$/, /^[ab]$/],
    [/^\ud800$/, /^["\\]$/],
  ]) {
    expect(await reglangJson(["compare", String(left), String(right)])).toStrictEqual(compare(left, right));
  }
});

test("lengths narrow both patterns, and must leave some", async () => {
  const patterns = ["/^a{2,9}$/", "/^a+$/"];
  expect(await reglangJson(["compare", ...patterns, "--max-length", "9"])).toMatchObject({ onlyRight: "a" });
  expect((await reglangJson(["compare", ...patterns, "--min-length", "2"])).onlyRight).toHaveLength(10);
  expect((await reglang(["compare", ...patterns, "--min-length", "2", "--max-length", "9"])).status).toBe(0);
  expect((await reglang(["compare", ...patterns, "--min-length", "3", "--max-length", "2"])).status).toBe(2);
});
