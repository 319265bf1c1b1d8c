import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";

const ANSWER = { status: 0, stdout: '{"relation":"equivalent","both":"a"}\n', stderr: "" };

function answerWith(XDG_CACHE_HOME: string) {
  const args = ["dist/cli/main.cjs", "compare", "--json", "a", "/a/"];
  return spawnSync(process.execPath, args, { env: { XDG_CACHE_HOME }, encoding: "utf8" });
}

test("only Node keeps compiled code, and zeros in the middle of it change no answer", () => {
  const folder = folderWith({});
  expect(answerWith(folder)).toMatchObject(ANSWER);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
  expect(files.length > 0).toBe("enableCompileCache" in Module);
  for (const path of files) {
    const content = readFileSync(path);
    writeFileSync(path, content.fill(0, content.length >> 2, content.length >> 1));
  }
  expect(answerWith(folder)).toMatchObject(ANSWER);
});

test("a place that cannot hold a cache changes no answer", () => {
  expect(answerWith(join(folderWith({ file: "" }), "file"))).toMatchObject(ANSWER);
});
