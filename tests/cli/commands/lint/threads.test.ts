import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { afterEach, expect, test, vi } from "vitest";
import { FileLinter } from "../../../../src/cli/commands/lint/file-linter.js";
import { folderWith, reglang } from "../../../support/command.js";

const KINDS = [
  ["js", 'import { TEXT } from "./text.js";\nnew RegExp(TEXT + "N").test(line);\nline.replace(/\\s+N$/, "");\n'],
  ["py", 'import re\nre.match("^(a+)+N$", line)\n'],
  ["yaml", "- regex: a|aN\n- regex: (N\n"],
  ["json", '{"regex": N'],
];
const FILES = Object.fromEntries([
  ["text.js", 'export const TEXT = "a^";\n'],
  ...[1, 2, 3].flatMap((n) => KINDS.map(([extension, text]) => [`${n}.${extension}`, text.replaceAll("N", `${n}`)])),
]);

afterEach(() => vi.restoreAllMocks());

/** Holds the main thread at its first file until a worker has sent an event, so that the workers surely take part. */
function waitForWorker(event: string, onEvent?: (worker: Worker) => void) {
  const { emit } = Worker.prototype;
  const hasCome = new Promise<void>((done) => {
    vi.spyOn(Worker.prototype, "emit").mockImplementation(function (this: Worker, name, ...rest) {
      if (name !== event) return emit.call(this, name, ...rest);
      done();
      return onEvent ? Boolean(onEvent(this)) : emit.call(this, name, ...rest);
    });
  });
  const { lint } = FileLinter.prototype;
  return vi.spyOn(FileLinter.prototype, "lint").mockImplementation(async function (this: FileLinter, ...args) {
    await hasCome;
    return lint.apply(this, args);
  });
}

test("the output is the same with and without threads and the cache", async () => {
  const [directory, env] = [folderWith(FILES), { XDG_CACHE_HOME: folderWith({}) }];
  const lint = (...flags: string[]) => reglang(["lint", ".", "--json", ...flags], { directory, env });
  const alone = await lint("--jobs", "1", "--no-cache");
  expect(JSON.parse(alone.stdout).length).toBeGreaterThan(8);
  const onMainThread = waitForWorker("message");
  expect(await lint("--jobs", "3")).toEqual(alone);
  expect(onMainThread.mock.calls.length).toBeLessThan(Object.keys(FILES).length);
  expect(await lint()).toEqual(alone);
});

test("what a thread loses as it dies is linted again", async () => {
  const directory = folderWith(FILES);
  const alone = await reglang(["lint", ".", "--jobs", "1"], { directory });
  waitForWorker("message", (worker) => void worker.terminate());
  expect(await reglang(["lint", ".", "--jobs", "2"], { directory })).toEqual(alone);
});

test("Ctrl-C ends a run with all its threads", async () => {
  const endless = (n: number) => `/(?:(a|b)*a(a|b){${n}}|(a|b)*b(a|b){${n}}c|(a|b)*)$/.exec(text);\n`;
  const directory = folderWith(Object.fromEntries([40, 41, 42, 43].map((n) => [`${n}.js`, endless(n)])));
  const args = ["lint", ".", "--jobs", "2", "--no-cache", "--timeout", "none", "--max-states", "100000000"];
  const child = spawn(process.execPath, [resolve("dist/cli/main.cjs"), ...args], { cwd: directory, stdio: "ignore" });
  const exit = once(child, "exit");
  await setTimeout(500);
  child.kill("SIGINT");
  expect(await exit).toEqual([null, "SIGINT"]);
});
