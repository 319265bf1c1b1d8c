import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CodeCache } from "../../src/cli/code-cache.js";
import { folderWith } from "../support/command.js";

it("gives back code only to the build that stored it, from a folder that others cannot write to", () => {
  const env = { XDG_CACHE_HOME: folderWith({}) };
  const cacheOf = (build) => CodeCache.open("compare", build, env);
  expect(cacheOf("one").read()).toBeUndefined();
  cacheOf("one").write(() => Buffer.from("code"));
  expect([cacheOf("one").read()?.toString(), cacheOf("two").read()]).toEqual(["code", undefined]);
  chmodSync(join(env.XDG_CACHE_HOME, "reglang"), 0o777);
  expect(cacheOf("one").read()).toBeUndefined();
});

it("is off without a folder, when Node's own is, and for what is not a command", () => {
  const HOME = folderWith({});
  expect(CodeCache.open("compare", "one", { HOME })).toBeDefined();
  expect(CodeCache.open("compare", "one", {})).toBeUndefined();
  expect(CodeCache.open("compare", "one", { HOME, NODE_DISABLE_COMPILE_CACHE: "1" })).toBeUndefined();
  expect(CodeCache.open("../compare", "one", { HOME })).toBeUndefined();
});

it("lets the command answer alike with no cache, a whole one, a cut one and a place that cannot hold one", () => {
  const folder = folderWith({ file: "" });
  const answerWith = (XDG_CACHE_HOME) =>
    spawnSync(process.execPath, ["dist/cli/main.cjs", "compare", "--json", "a", "/a/"], {
      env: { XDG_CACHE_HOME },
      encoding: "utf8",
    });
  const expected = { status: 0, stdout: '{"relation":"equivalent","both":"a"}\n', stderr: "" };
  expect(answerWith(folder)).toMatchObject(expected);
  expect(readdirSync(join(folder, "reglang"))).toEqual(["compare.v8"]);
  expect(answerWith(folder)).toMatchObject(expected);
  const path = join(folder, "reglang", "compare.v8");
  writeFileSync(path, readFileSync(path).subarray(0, 5000));
  expect(answerWith(folder)).toMatchObject(expected);
  expect(readFileSync(path).length).toBeGreaterThan(5000);
  expect(answerWith(join(folder, "file"))).toMatchObject(expected);
});
