// Every thread, the main one too, takes the next file from one shared counter. So none waits for another to hand it work.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Terminal } from "../../output/terminal.js";
import { FileLinter, type Linted } from "./file-linter.js";
import type { LintOptions } from "./options.js";
import type { FileTask } from "./result.js";

/** What each thread is given. */
export interface Work {
  readonly tasks: readonly FileTask[];
  readonly options: LintOptions;
  readonly directory: string;
  /** Shared by all threads. It holds the index of the first task that none has taken. */
  readonly next: Int32Array;
}

/** Each thread has its own parsers and trees, of about 100 MB. */
const MAX_DEFAULT_JOBS = 4;
/** The first files are slow while the code is cold, so they say little about the rest. */
const WARM_UP_MS = 3000;
/** A new thread compiles all the code again, and pays only if it will have about this much to do. */
const WORK_PER_THREAD_MS = 4000;

/** Node keeps 192 KB of a thread's stack for itself. The rest is then the main thread's 984 KB, so both read as deep. */
const STACK_MB = (984 + 192) / 1024;

/** Takes tasks until none is left, and gives the index of each. */
export function* takeTasks({ tasks, next }: Work): Generator<number> {
  for (let index = Atomics.add(next, 0, 1); index < tasks.length; index = Atomics.add(next, 0, 1)) yield index;
}

/** The results of some files, in their order. They are the same for any number of threads. */
export async function lintOnThreads(
  tasks: readonly FileTask[],
  options: LintOptions,
  terminal: Terminal,
): Promise<Linted[]> {
  const { directory, lintWorker } = terminal.host;
  const work: Work = { tasks, options, directory, next: new Int32Array(new SharedArrayBuffer(4)) };
  const results = new Map<number, Linted>();
  const linter = new FileLinter(options, directory);
  const lintHere = async (index: number) =>
    results.set(index, await linter.lint(tasks[index], progressHooks(index, tasks.length, terminal)));

  const workers: Worker[] = [];
  const exits: Promise<unknown>[] = [];
  let onComplete: (() => void) | undefined;
  async function startWorker(): Promise<void> {
    const { Worker } = await import("node:worker_threads");
    const worker = new Worker(lintWorker, { workerData: work, resourceLimits: { stackSizeMb: STACK_MB } });
    worker.on("message", ([index, linted]: [number, Linted]) => {
      if (results.set(index, linted).size === tasks.length) onComplete?.();
    });
    // What a failed thread leaves undone is done below, where a fault is told of as it is without threads.
    worker.on("error", () => undefined);
    exits.push(new Promise((resolve) => worker.on("exit", resolve)));
    workers.push(worker);
  }

  const start = performance.now();
  try {
    for (const index of takeTasks(work)) {
      const jobs = options.jobs ?? usefulJobs(performance.now() - start, index / tasks.length, workers.length + 1);
      while (workers.length + 1 < Math.min(jobs, tasks.length - index)) await startWorker();
      await lintHere(index);
      if (workers.length > 0) await setImmediate();
    }
    if (results.size < tasks.length) {
      await new Promise<void>((resolve) => {
        onComplete = resolve;
        void Promise.all(exits).then(() => resolve());
      });
    }
    for (const index of tasks.keys()) if (!results.has(index)) await lintHere(index);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return tasks.map((_, index) => results.get(index) as Linted);
}

/** Shows on a terminal how far a run has come. */
export function progressHooks(index: number, count: number, terminal: Terminal) {
  const progress = `Linting file ${index + 1} of ${count}`;
  terminal.progress(progress);
  return { onPattern: (line: number) => terminal.progress(`${progress}, line ${line}`) };
}

/** How many threads the rest of the work is worth, judged by the pace so far. */
function usefulJobs(elapsedMs: number, shareDone: number, jobs: number): number {
  if (elapsedMs < WARM_UP_MS) return jobs;
  const leftMs = (jobs * elapsedMs * (1 - shareDone)) / shareDone;
  return Math.min(Math.floor(leftMs / WORK_PER_THREAD_MS), availableParallelism(), MAX_DEFAULT_JOBS);
}
