// What only a real process shows. These run the built command.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, reglang } from "../support/command.js";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.cjs", import.meta.url));

function start(args: string[], cwd?: string) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd });
  onTestFinished(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ending = Promise.all([once(child, "exit"), text(child.stderr)]);
  return {
    child,
    nextLine: async () => (await lines.next()).value,
    ended: ending.then(([[status, signal], stderr]) => ({ status, signal, stderr })),
  };
}

test("solve answers each command while its input stays open, and ends at (exit)", async () => {
  const { child, nextLine, ended } = start(["solve"]);
  for (const [command, response] of [
    ["(set-option :print-success true)", "success"],
    ["(declare-const x String)", "success"],
    ['(assert (str.prefixof "ab" x))', "success"],
    ["(check-sat)", "sat"],
    ["(get-value (x))", '((x "ab"))'],
    ["(exit)", "success"],
  ]) {
    child.stdin.write(command);
    expect(await nextLine()).toBe(response);
  }
  expect(await ended).toEqual({ status: 0, signal: null, stderr: "" });
});

test.each([
  [["/a+/", "/aa*/"], "dialects-js", ["syntax", "unicode-16", "unicode-17", "regexpp"]],
  [["a+", "aa*"], "dialects-rust", ["dialects-js", "unicode-17"]],
])("compare %j loads only the dialect that it reads", (patterns, used, unused) => {
  const listing = 'process.on("exit", () => console.log(Object.keys(require.cache).join())); require(process.argv[1])';
  const output = execFileSync(process.execPath, ["-e", listing, MAIN, "compare", ...patterns], { encoding: "utf8" });
  const loaded = [used, ...unused, "writing", "smt", "automata", "dialects-go", "dialects-python"].filter((name) =>
    new RegExp(`chunks.${name}-`).test(output),
  );
  expect(loaded).toEqual([used]);
});

test("a closed pipe ends an endless list quietly", async () => {
  const { child, nextLine, ended } = start(["count", "--list", "^[ab]+$"]);
  expect(await nextLine()).toBe("a");
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, signal: null, stderr: "^[ab]+$  read as Rust\n" });
});

test("Ctrl-C ends a search at once", async () => {
  const hard = ["--whole", "[ab]*a[ab]{40}", "--max-length", "99", "--timeout", "none", "--max-states", "999999999"];
  const child = spawn(process.execPath, [MAIN, "count", ...hard]);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

test("--jobs gives what one thread does, in the same order", async () => {
  const scripts = ["(check-sat)", "(assert false)(check-sat)", "(oops)"];
  const files = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`${index}.smt2`, scripts[index % 3]]));
  const args = ["solve", ...Object.keys(files), "absent"];
  const { nextLine, ended } = start([...args, "--jobs", "3"], folderWith(files));
  const { status, stdout, stderr } = await reglang(args, { files });
  for (const line of stdout.trimEnd().split("\n")) expect(await nextLine()).toBe(line);
  expect(await ended).toEqual({ status, signal: null, stderr });
});
