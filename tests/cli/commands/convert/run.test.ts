import { expect, test } from "vitest";
import { fromJs } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

const SELECTION = ['/^[a-c"/\\n]+$/', "/(?<=a)b/", "--not", "/cc/", "--max-length", "4"];
const language = fromJs(/^[a-c"/\n]+$/)
  .and(/(?<=a)b/)
  .minus(/cc/)
  .withLength(0, 4);

test.each(["js", "rust", "smt"])("the line that --to %s prints reads back as the same strings", async (dialect) => {
  const { status, stdout, stderr } = await reglang(["convert", ...SELECTION, "--to", dialect]);
  expect(status).toBe(0);
  expect(stderr).not.toContain("warning");
  const strings = await reglangJson(["count", "--list", "--dialect", dialect, "--", stdout.slice(0, -1)]);
  expect(strings).toEqual([...language.strings()]);
});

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
