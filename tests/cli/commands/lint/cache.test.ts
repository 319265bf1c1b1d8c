import { chmodSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { FileLinter } from "../../../../src/cli/commands/lint/file-linter.js";
import { type Files, folderWith, reglang } from "../../../support/command.js";

const FILES: Files = {
  "a.js": 'import { TEXT } from "./text";\nnew RegExp(TEXT).test(line);\n',
  "text.js": 'export const TEXT = "a|a";\n',
  "b.js": 'line.replace(/\\s+$/, "");\n',
  "go/a.go": 'package a\nimport "regexp"\nvar r = regexp.MustCompile(text)\n',
  "broken.json": '{"regex": ',
};

afterEach(() => vi.restoreAllMocks());

async function cached(files = FILES) {
  const [directory, home] = [folderWith(files), folderWith({})];
  const spy = vi.spyOn(FileLinter.prototype, "lint");
  const lint = (...flags: string[]) => reglang(["lint", ".", ...flags], { directory, env: { XDG_CACHE_HOME: home } });
  await lint();
  const folder = join(home, "reglang", "lint");
  return {
    directory,
    lint,
    folder,
    file: join(folder, readdirSync(folder)[0]),
    /** The files that a run lints afresh. Its output must be that of a run without the cache. */
    async relinted(...flags: string[]) {
      const expected = await lint("--no-cache", ...flags);
      spy.mockClear();
      expect(await lint(...flags)).toEqual(expected);
      return spy.mock.calls.map(([{ path }]) => path);
    },
  };
}

test("a second run lints nothing, in any format", async () => {
  const { relinted, file } = await cached();
  for (const format of ["text", "json", "sarif", "github"]) expect(await relinted("--format", format)).toEqual([]);
  expect(statSync(file).mode & 0o077).toBe(0);
});

test.each<[string, string, string, string[]]>([
  ["an edit that keeps size and time", "b.js", 'line.replace(/\\s+^/, "");\n', ["b.js"]],
  ["an imported constant", "text.js", 'export const TEXT = "a|b";\n', ["a.js", "text.js"]],
  ["a new file that an import now finds", "text.ts", 'export const TEXT = "a^";\n', ["a.js", "text.ts"]],
  ["a new file of a package", "go/b.go", 'package a\nconst text = "a|a"\n', ["go/a.go", "go/b.go"]],
  ["a setting", "reglang.json", '{ "overrides": [{ "files": ["b.js"], "maxInputLength": 9 }] }', ["b.js"]],
])("%s is seen", async (_, name, text, expected) => {
  const { directory, relinted } = await cached();
  const before = statSync(join(directory, name), { throwIfNoEntry: false });
  writeFileSync(join(directory, name), text);
  if (before) utimesSync(join(directory, name), before.atime, before.mtime);
  expect(await relinted()).toEqual(expected);
});

test("a baseline and a flag are seen", async () => {
  const { lint, relinted } = await cached();
  expect(await relinted("--max-states", "1")).toHaveLength(5);
  await lint("--write-baseline");
  expect(await relinted()).toContain("b.js");
});

test("a result that met the time limit is not kept", async () => {
  const { relinted } = await cached({ "a.js": "/^(a+)+$/.test(text);", "b.js": "" });
  await relinted("--timeout", "0.000001");
  expect(await relinted("--timeout", "0.000001")).toEqual(["a.js"]);
});

test.each<[string, (text: string) => string]>([
  ["cut short", (text) => text.slice(0, text.length >> 1)],
  ["empty", () => ""],
  ["changed but still JSON", (text) => text.replaceAll("quadratic", "quadrupled")],
  ["of another build", (text) => `x${text}`],
])("a cache that is %s is not used", async (_, damage) => {
  const { file, relinted } = await cached();
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  expect(await relinted()).toHaveLength(5);
  expect(await relinted()).toEqual([]);
});

test("a cache that cannot be written, or is written by two runs at once, changes no result", async () => {
  const { directory, folder, lint, relinted } = await cached();
  writeFileSync(join(directory, "b.js"), "/b^/.test(text);");
  const [first, second] = await Promise.all([lint(), lint()]);
  expect([first, await relinted(), readdirSync(folder).length]).toEqual([second, [], 1]);
  writeFileSync(join(directory, "b.js"), "/c^/.test(text);");
  chmodSync(folder, 0o500);
  expect(await relinted()).toEqual(["b.js"]);
  chmodSync(folder, 0o700);
  rmSync(folder, { recursive: true });
  writeFileSync(folder, "");
  expect(await relinted()).toHaveLength(5);
});
