import { expect, test } from "vitest";
import { fromJs } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

test("--json is the library's result", async () => {
  const args = ["/^\\w+$/", "/\\d/", "--not", "/_/", "--not", "/^0/", "-n", "20", "--seed", "-3", "--max-length", "6"];
  const expected = fromJs(/^\w+$/).and(/\d/).minus(/_/).minus(/^0/).sample(20, { seed: -3, maxLength: 6 });
  expect(await reglangJson(["sample", ...args])).toEqual(expected);
});

test("--uniform is the library's option", async () => {
  const expected = fromJs(/^(?:a|\d{3})$/).sample(20, { seed: 1, uniform: true });
  expect(await reglangJson(["sample", "/^(?:a|\\d{3})$/", "-n", "20", "--seed", "1", "--uniform"])).toEqual(expected);
});

test("the lines give back the exact strings", async () => {
  const args = ["sample", '/^["\\\\n\\n \\ud800\\u{e0001}é]{0,3}$/u', "-n", "300", "--seed", "1"];
  const lines = (await reglang(args)).stdout.split("\n").slice(0, -1);
  expect(lines.map((line) => (line.startsWith('"') ? JSON.parse(line) : line))).toEqual(await reglangJson(args));
});

test("spaces at the ends are quoted only on a terminal", async () => {
  const args = ["sample", "^\\\\ $", "-n", "1"];
  expect((await reglang(args)).stdout).toBe("\\ \n");
  expect((await reglang(args, { isTTY: true })).stdout).toBe('"\\\\ "\n');
});

test("--unique says when it has run out", async () => {
  const { status, stdout, stderr } = await reglang(["sample", "^[ab]$", "--unique"]);
  expect([status, stdout.split("\n").sort()]).toEqual([0, ["", "a", "b"]]);
  expect(stderr).toContain("That is all: 2 strings, not 10.");
});

test.each(["xy", "/[x-y]/"])("--alphabet %s", async (alphabet) => {
  const samples = await reglangJson(["sample", "^.$", "--unique", "--alphabet", alphabet]);
  expect(samples.sort()).toEqual(["x", "y"]);
});

test.each([
  [["a", "/[]/"], "/[]/ matches nothing"],
  [["a", "b"], "the patterns have no match in common"],
  [["a", "--not", "."], "--not excludes every match."],
  [["a+", "--not", "a", "--max-length", "1"], "--not excludes every match of 0 to 1 characters"],
  [["a{5,}", "--max-length", "4"], "the shortest match has 5 characters, and --max-length is 4"],
  [["a{2,5}", "--min-length", "9"], "the longest match has 5 characters, and --min-length is 9"],
  [
    ["(aaa)+", "--min-length", "7", "--max-length", "8"],
    "no match has 7 to 8 characters; the nearest lengths are 6 and 9",
  ],
  [["a*", "--min-length", "3", "--max-length", "2"], "--min-length 3 is above --max-length 2"],
  [["a", "--alphabet", "b"], "every match needs a character that --alphabet lacks"],
])("%j has no sample, and says why", async (args, reason) => {
  const expected = { status: 1, stdout: "", stderr: expect.stringContaining(`There is no such string: ${reason}`) };
  expect(await reglang(["sample", "--whole", ...args])).toMatchObject(expected);
  expect(await reglangJson(["sample", "--whole", ...args])).toEqual([]);
});
