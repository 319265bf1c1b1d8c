import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { failureOf } from "../../failure.js";
import type { ScriptResult, ScriptSettings } from "./script.js";

/** How far the threads may run ahead of the first file that is not done, which bounds the results held. */
const MAX_LEAD = 1000;

/** Runs files on up to `jobs` threads, and gives their results in the order of the files. */
export async function* gatherOnThreads(
  paths: readonly string[],
  settings: ScriptSettings,
  jobs: number,
  script: URL,
): AsyncGenerator<ScriptResult> {
  const pool = new Pool(() => new Worker(script, { workerData: settings }), jobs);
  const started: Promise<ScriptResult>[] = [];
  try {
    for (const path of paths) {
      if (started.push(pool.run(path)) > MAX_LEAD) yield await (started.shift() as Promise<ScriptResult>);
    }
    yield* started;
  } finally {
    await pool.close();
  }
}

interface Task {
  readonly path: string;
  readonly finish: (result: ScriptResult) => void;
}

/** Threads that are started as they are needed. Each takes the next waiting file when it is free. */
class Pool {
  readonly #start: () => Worker;
  readonly #size: number;
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: Task[] = [];

  constructor(start: () => Worker, size: number) {
    this.#start = start;
    this.#size = size;
  }

  run(path: string): Promise<ScriptResult> {
    return new Promise((finish) => {
      this.#waiting.push({ path, finish });
      void this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all(Array.from(this.#workers, (worker) => worker.terminate()));
  }

  async #dispatch(): Promise<void> {
    while (this.#waiting.length > 0 && (this.#idle.length > 0 || this.#workers.size < this.#size)) {
      const { path, finish } = this.#waiting.shift() as Task;
      let worker = this.#idle.pop();
      try {
        worker ??= this.#start();
        this.#workers.add(worker);
        worker.postMessage(path);
        const [result] = await once(worker, "message");
        this.#idle.push(worker);
        finish(result);
      } catch (error) {
        // The thread has died, as it does when it runs out of memory. Another takes its place.
        if (worker !== undefined) this.#workers.delete(worker);
        finish({ answers: [], output: "", diagnostics: [], errorCount: 0, limitCount: 0, failure: failureOf(error) });
      }
    }
  }
}
