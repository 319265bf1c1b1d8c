import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Files, folderWith, reglang } from "../../../support/command.js";

const NAME = "reglang-baseline.json";
const [DEAD, NEVER] = ["/a|a/.test(text);\n", "/b^/.test(text);\n"];

/** A folder whose problems have been recorded. */
async function recorded(files: Files, ...flags: string[]) {
  const directory = folderWith(files);
  const lint = (...args: string[]) => reglang(["lint", ...args], { directory });
  expect((await lint(".", "--write-baseline", ...flags)).status).toBe(0);
  return {
    directory,
    lint,
    write: (name: string, text: string) => writeFileSync(join(directory, name), text),
    read: (name = NAME) => readFileSync(join(directory, name), "utf8"),
  };
}

test("version 1 is written in a fixed order, whatever the order of the code", async () => {
  const expected = String.raw`{
  "version": 1,
  "entries": [
    { "file": "a.js", "kind": "dead-alternative", "source": "a|a", "flags": "", "count": 2 },
    { "file": "a.js", "kind": "never-matches", "source": "b^", "flags": "", "count": 1 },
    { "file": "b/c.js", "kind": "invalid", "source": "\\d(", "flags": "i", "count": 1 },
    { "file": "d.json", "kind": "unread", "source": "", "flags": "", "count": 1 }
  ]
}
`;
  for (const code of [DEAD + NEVER + DEAD, NEVER + DEAD + DEAD]) {
    const { read, lint, directory } = await recorded({
      "d.json": '{"regex": ',
      "b/c.js": 'RegExp("\\\\d(", "i")',
      "a.js": code,
    });
    expect(read()).toBe(expected);
    expect(readdirSync(directory).sort()).toEqual(["a.js", "b", "d.json", NAME]);
    expect(await lint(".")).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining("5 known problems"),
    });
    expect((await reglang(["lint", "."], { directory: join(directory, "b") })).status).toBe(0);
  }
});

test("an entry survives moved lines, and counts copies", async () => {
  const { lint, write } = await recorded({ "a.js": DEAD + DEAD });
  write("a.js", `\n\n  ${DEAD}// moved\n${DEAD}`);
  expect(await lint(".")).toMatchObject({ status: 0, stderr: "" });
  write("a.js", DEAD + DEAD + DEAD);
  expect(await lint(".")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.js:3:[\s\S]*fewer copies[\s\S]*1 new finding/),
  });
});

test("a stale entry is reported by a run that covers it, and dropped by one that writes", async () => {
  const { lint, write, read, directory } = await recorded({ "a.js": DEAD + DEAD + NEVER, "sub/b.js": NEVER });
  write("a.js", DEAD + NEVER);
  rmSync(join(directory, "sub/b.js"));
  expect(await lint(".")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/a\.js: .*stale: dead.*\n.*b\.js: .*stale: never/),
  });
  expect((await lint("a.js", "--skip", "dead-alternative")).stderr).toBe("");
  const counts = () => JSON.parse(read()).entries.map(({ count }: { count: number }) => count);
  await lint("a.js", "--rule", "never-matches", "--write-baseline");
  expect(counts()).toEqual([2, 1, 1]);
  await lint(".", "--write-baseline");
  expect(counts()).toEqual([1, 1]);
});

test("a pattern that is known to be undecided is not judged, and one that is undecided today is not stale", async () => {
  const files = { "a.js": "/^(a+)+$/.test(text);\n" };
  const undecided = await recorded(files, "--max-states", "1");
  expect(undecided.read()).toContain('"undecided"');
  expect(await undecided.lint(".")).toMatchObject({ status: 0, stderr: "" });
  expect((await (await recorded(files)).lint(".", "--max-states", "1")).stderr).not.toContain("stale");
});

test("--fix leaves known findings alone", async () => {
  const { lint, write, read } = await recorded({ "a.js": DEAD });
  write("a.js", `${DEAD}/c|c/.test(text);\n`);
  expect((await lint(".", "--fix")).status).toBe(0);
  expect(read("a.js")).toBe(`${DEAD}/c/.test(text);\n`);
});

test.each([
  ["", "1:1: the file is empty"],
  ['{ "version": 1, "entries": [\n<<<<<<< HEAD\n', "2:1: "],
  ['{ "version": 2, "files": {} }', "1:14: version 2 of the baseline needs a later release"],
  ['{ "entries": [] }', '1:1: the file must have "version"'],
  ['{ "version": 1, "entries": [{ "file": "a.js" }] }', "1:29: "],
  ["[".repeat(100_000), "1:1: the file nests too deeply"],
])("damaged baseline %# is neither taken as empty nor overwritten", async (text, message) => {
  const directory = folderWith({ [NAME]: text, "a.js": DEAD });
  for (const args of [["lint", "."], ["lint", ".", "--write-baseline"], ["init"]])
    expect(await reglang(args, { directory })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${NAME}:${message}`),
    });
  expect(readFileSync(join(directory, NAME), "utf8")).toBe(text);
  expect(readdirSync(directory)).toHaveLength(2);
});

test("a file that cannot be read is not recorded where that is not reported", async () => {
  const files = { "a.json": '{"regex": ', "b.js": "RegExp(a b", "reglang.json": '{ "undecided": "off" }' };
  const { read, lint } = await recorded(files);
  expect(JSON.parse(read()).entries).toEqual([]);
  expect((await lint(".")).status).toBe(0);
});

test("nothing is written if a named path is missing, or the baseline is a folder", async () => {
  const directory = folderWith({ "a.js": DEAD });
  expect((await reglang(["lint", "b.js", "--write-baseline"], { directory })).status).toBe(2);
  mkdirSync(join(directory, NAME));
  expect((await reglang(["lint", ".", "--write-baseline"], { directory })).status).toBe(2);
});
