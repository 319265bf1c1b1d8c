import { expect, test } from "vitest";
import { fromJs, port } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

const SELECTION = ['/^[a-c"/\\n]+$/', "/(?<=a)b/", "--not", "/cc/", "--max-length", "4"];
const language = fromJs(/^[a-c"/\n]+$/)
  .and(/(?<=a)b/)
  .minus(/cc/)
  .withLength(0, 4);

test.each(["js", "rust", "go", "python", "smt"])(
  "the line that --to %s prints reads back as the same strings",
  async (dialect) => {
    const { status, stdout, stderr } = await reglang(["convert", ...SELECTION, "--to", dialect]);
    expect(status).toBe(0);
    expect(stderr).not.toContain("warning");
    const strings = await reglangJson(["count", "--list", "--dialect", dialect, "--", stdout.slice(0, -1)]);
    expect(strings).toEqual([...language.strings()]);
  },
);

test("--json is the library's result", async () => {
  const converted = (target: string) => reglangJson(["convert", ...SELECTION, "--to", target]);
  const { source, flags } = language.toRegExp();
  expect(await converted("js")).toEqual({ source, flags });
  expect(await converted("rust")).toBe(language.toRust());
  expect(await converted("dot")).toBe(language.toDfa().toDot());
  expect(await converted("mermaid")).toBe(language.toDfa().toMermaid());
});

test.each([
  ["/^[a\\ud800]$/", "rust", 'lone surrogates, so strings such as "\\ud800" are left out'],
  ["^[a\\x{e0001}]$", "smt", 'above U+2FFFF, so strings such as "\\u{e0001}" are left out'],
])("%s --to %s warns of what is lost", async (pattern, target, warning) => {
  const expected = { status: 0, stderr: expect.stringContaining(warning) };
  expect(await reglang(["convert", pattern, "--to", target])).toMatchObject(expected);
});

test("--to is required", async () => {
  expect(await reglang(["convert", "a"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--to") });
});

const NAME = "/^(?!.*--)[a-z-]{1,63}$/";

test("--split lists the checks, and json-schema nests them", async () => {
  const { stdout } = await reglang(["convert", NAME, "--to", "go", "--split"]);
  expect(stdout).toBe("length  1 to 63 characters\nmatch   ^[a-z-]+$\nreject  --\n");
  const name = fromJs(NAME.slice(1, -1));
  expect(await reglangJson(["convert", NAME, "--to", "go", "--split"])).toEqual(name.toChecks("go"));
  expect(await reglangJson(["convert", NAME, "--to", "json-schema"])).toEqual(name.toJsonSchema());
});

test("a schema shows invisible characters as escapes", async () => {
  const { stdout } = await reglang(["convert", "/^.\\u{e0001}$/u", "--to", "json-schema"]);
  expect(stdout).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(stdout)).toEqual(fromJs(/^.\u{e0001}$/u).toJsonSchema());
});

test.each([
  [["/^(?!.*--)[a-z-]{1,20}$/", "--to", "go"], 0, ["--split gives"], ["u flag"]],
  [["/^(?=.*a)(?=.*b)[a-z]{8,64}$/u", "--to", "rust", "--max-states", "9000"], 3, ["--split"], ["u flag", "raise"]],
  [["/^.{1,300}$/", "--to", "go"], 3, ["the u flag gives"], ["--split"]],
  [["/selects keys|seeks tasks|skips masks|asks risks|kicks socks|stacks disks/i", "--to", "go"], 0, ["ſ is an s"], []],
  [["/^[a\\-z\\_]\\-.{1,300}$/", "--to", "go"], 3, ["needless backslashes"], ["raise"]],
  [["--dialect", "rust", "^\\w+$", "--to", "go"], 0, ["(?-u) at the start"], ["[[:word:]]"]],
  [["--dialect", "rust", "^[\\w-]+\\b.$", "--to", "go"], 0, ["[[:word:]]"], ["(?-u) at the start"]],
  [["--dialect", "python", "\\w", "--to", "js", "--keep-groups"], 0, ["--approximate", "(?a)"], ["--split"]],
  [["/^.{1,20000}$/u", "--to", "rust"], 0, ["size_limit, or use --split"], []],
  [["/^a+,.{1,20000}$/u", "--to", "rust"], 0, ["size_limit"], ["--split"]],
  [["/^.{1,2000}$/u", "--to", "rust"], 0, [], ["size_limit", "note"]],
])("%j gets only advice that works", async (args, status, given, withheld) => {
  const result = await reglang(["convert", ...args]);
  expect(result.status).toBe(status);
  expect([...given, ...withheld].filter((advice) => result.stderr.includes(advice))).toEqual(given);
});

test("--keep-groups ports, and warns of a difference", async () => {
  const args = ["convert", "/(?<n>a)$/m", "--to", "go", "--keep-groups"];
  const expected = { status: 0, stdout: "(?m)(?P<n>a)$\n", stderr: expect.stringContaining("differ in") };
  expect(await reglang(args)).toMatchObject(expected);
  expect(await reglangJson(args)).toEqual(port(/(?<n>a)$/m, "go"));
  expect((await reglang(["convert", "/(\\w+) \\1/", "--to", "python", "--keep-groups"])).stdout).toBe(
    "(?a)(\\w+) \\1\n",
  );
});

test.each([
  "a --to js --split",
  "a --to smt --keep-groups",
  "a --to rust --keep-groups",
  "a b --to js --keep-groups",
  "a --to js --keep-groups --not b",
  "( --to js --keep-groups",
])("convert %s is bad input", async (line) => {
  expect(await reglang(["convert", ...line.split(" ")])).toMatchObject({ status: 2, stdout: "" });
});
