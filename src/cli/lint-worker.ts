// A thread of `lint`. It takes files until none is left, and sends the result of each.
import { parentPort, workerData } from "node:worker_threads";
import { FileLinter } from "./commands/lint/file-linter.js";
import { takeTasks, type Work } from "./commands/lint/threads.js";

async function lintShare(work: Work): Promise<void> {
  const linter = new FileLinter(work.options, work.directory);
  for (const index of takeTasks(work)) parentPort?.postMessage([index, await linter.lint(work.tasks[index])]);
}

void lintShare(workerData);
