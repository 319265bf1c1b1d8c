import { chmodSync, linkSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { replaceFile } from "../../../src/cli/files/replace.js";
import { folderWith } from "../../support/command.js";

const replace = (path: string, before = "old text") => replaceFile(path, "a", Buffer.from(before), Buffer.from("new"));

test.each([
  ["one name", []],
  ["a hard link", ["b"]],
])("a file with %s keeps its links and its special mode bits", async (_, links) => {
  const folder = folderWith({ a: "old text" });
  chmodSync(join(folder, "a"), 0o6755);
  for (const link of links) linkSync(join(folder, "a"), join(folder, link));
  await replace(join(folder, "a"));
  expect(readdirSync(folder)).toEqual(["a", ...links]);
  for (const path of ["a", ...links].map((name) => join(folder, name)))
    expect([readFileSync(path, "utf8"), statSync(path).mode & 0o7777]).toEqual(["new", 0o6755]);
});

test("a file that changed meanwhile is left", async () => {
  const folder = folderWith({ a: "old text" });
  await expect(replace(join(folder, "a"), "older text")).rejects.toThrow("changed meanwhile");
  expect([readdirSync(folder), readFileSync(join(folder, "a"), "utf8")]).toEqual([["a"], "old text"]);
});

test("a signal takes effect only once the file is whole", async () => {
  const folder = folderWith({ a: "old text" });
  const kill = vi.spyOn(process, "kill").mockReturnValue(true);
  onTestFinished(() => kill.mockRestore());
  const before = process.listeners("SIGQUIT");
  const done = replace(join(folder, "a"));
  process.emit("SIGQUIT", "SIGQUIT");
  expect(kill).not.toHaveBeenCalled();
  await done;
  expect([kill.mock.calls, process.listeners("SIGQUIT")]).toEqual([[[process.pid, "SIGQUIT"]], before]);
  expect(readdirSync(folder)).toEqual(["a"]);
});
