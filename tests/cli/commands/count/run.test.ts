import { expect, test } from "vitest";
import { reglang, reglangJson } from "../../../support/command.js";

test.each([
  [["[0-9]{30}", "--not", "0+"], "9".repeat(30)],
  [["[ab]*", "--min-length", "2", "--max-length", "3"], "12"],
  [["a", "b"], "0"],
  [["a*"], "infinite"],
])("%j counts %s", async (args, count) => {
  expect(await reglang(["count", "--whole", ...args])).toMatchObject({ status: 0, stdout: `${count}\n` });
  expect(await reglangJson(["count", "--whole", ...args])).toBe(count);
});

test("--list is in order, and -n cuts it short", async () => {
  expect((await reglang(["count", "^[ba]{0,2}$", "--list"])).stdout).toBe("\na\nb\naa\nab\nba\nbb\n");
  expect(await reglangJson(["count", "^a+$", "-n", "3"])).toEqual(["a", "aa", "aaa"]);
  expect((await reglang(["count", "^[0-9]{4}$", "--list"])).stdout).toHaveLength(50_000);
});

test("an endless list goes only to a pipe, and ends with it or with --timeout", async () => {
  const args = ["count", "^[ab]+$", "--list"];
  expect((await reglang(args, { isTTY: true })).status).toBe(2);
  expect((await reglangJson(args)).error.message).toContain("infinitely many");
  expect((await reglang(args, { writeError: "EPIPE" })).status).toBe(0);
  expect((await reglang([...args, "--timeout", "0.02"])).status).toBe(3);
});
