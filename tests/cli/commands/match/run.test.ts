import { expect, test, vi } from "vitest";
import { Terminal } from "../../../../src/cli/output/terminal.js";
import { reglang, reglangJson } from "../../../support/command.js";

test("shows each match with its groups, and tells an empty group from an unset one", async () => {
  const { status, stdout } = await reglang(["match", "/(?<word>\\w+) \\1(x)?()/"], { stdin: "no\nso the the end\n" });
  expect(status).toBe(0);
  expect(stdout).toBe('2:4: so the the end\n  match   "the the"\n  1 word  "the"\n  2       unset\n  3       ""\n');
});

test("--json is one array, with null for an unset group", async () => {
  expect(await reglangJson(["match", "/(?<a>a)|(b)/"], { stdin: "xa" })).toEqual([
    {
      ...{ file: "<stdin>", line: 1, column: 2, value: "a", start: 1, end: 2 },
      groups: [
        { number: 1, name: "a", value: "a", start: 1, end: 2 },
        { number: 2, value: null, start: null, end: null },
      ],
    },
  ]);
  expect(await reglangJson(["match", "/a/"], { stdin: "b" })).toEqual([]);
});

test.each([
  [["/a|b/"], "ab\r\nb", ["1:1 a", "1:2 b", "2:1 b"]],
  [["/a|b/", "--mode", "first"], "ab\nb", ["1:1 a", "2:1 b"]],
  [["/a|ab/", "--whole"], "ab\nabc", ["1:1 ab"]],
  [["/b\\s+c|d/", "--multiline"], "a\r\nb\r\nc d", ["2:1 b\r\nc", "3:3 d"]],
  [["(?P<n>a+)-(?P=n)", "--dialect", "python"], "aa-a", ["1:2 a-a"]],
  [["a*", "--dialect", "go"], "baa", ["1:1 ", "1:2 aa"]],
])("%j in %j finds %j", async (args, stdin, found) => {
  const matches = await reglangJson(["match", ...args], { stdin });
  expect(matches.map(({ line, column, value }) => `${line}:${column} ${value}`)).toEqual(found);
});

test("writes a line's reports as they come, since they can be far longer than the line", async () => {
  const write = vi.spyOn(Terminal.prototype, "write");
  const matches = await reglangJson(["match", "/(?=(.+))/"], { stdin: "a".repeat(1000) });
  const longest = Math.max(...write.mock.calls.map(([text]) => text.length));
  write.mockRestore();
  expect(matches.map(({ groups }) => groups[0].value.length)).toEqual(Array.from({ length: 1000 }, (_, i) => 1000 - i));
  expect(longest).toBeLessThan(100_000);
});

test("has grep's statuses, and goes on past a file that cannot be read", async () => {
  const files = { "a.txt": "a\n" };
  expect((await reglang(["match", "/b/", "a.txt"], { files })).status).toBe(1);
  expect((await reglang(["match", "/(/", "a.txt"], { files })).status).toBe(2);
  expect(await reglang(["match", "/a/", "none.txt", "a.txt"], { files })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("a.txt:1:1: a"),
    stderr: expect.stringContaining("none.txt: there is no such file"),
  });
});

test("names the line that reaches a limit, and searches the next", async () => {
  const stdin = `${"a".repeat(500)}\naab\n`;
  const { status, stdout, stderr } = await reglang(["match", "/^(a+)+\\1b/", "--max-states", "500"], { stdin });
  expect([status, stdout.split("\n")[0]]).toEqual([2, "2:1: aab"]);
  expect(stderr).toContain("<stdin>:1: the limit of 500 states");
});

test("does not hang where an engine would", async () => {
  expect((await reglang(["match", "/^(a+)+\\1$/"], { stdin: `${"a".repeat(100)}!` })).status).toBe(1);
});

test("colours the match on a terminal, and escapes the text's own control characters", async () => {
  const { stdout } = await reglang(["match", "/b./"], { stdin: "a\x1b[2Jb\x07", isTTY: true });
  expect(stdout).toContain("a\\u001b[2J\x1b[1m\x1b[31mb\\u0007");
  expect(stdout).not.toContain("\x07");
});

test("runs a bytes pattern on the UTF-8 of the text", async () => {
  const { stdout } = await reglang(["match", "--json", "--dialect", "pcre", "/é(..)/"], { stdin: "中é😀" });
  expect(JSON.parse(stdout)).toMatchObject([{ value: "é😀", start: 1, end: 4, groups: [{ start: 2, end: 4 }] }]);
});
