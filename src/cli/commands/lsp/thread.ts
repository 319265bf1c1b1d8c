import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Limits } from "../../../core/limits.js";
import type { Host } from "../../host.js";
import type { Jobs } from "./worker/jobs.js";

/** What holds for all the jobs of a thread. */
export interface ThreadSettings {
  readonly limits: Limits;
  /** The working folder, whose configuration holds for a buffer that has no path. */
  readonly directory: string;
  /** The absolute path of what `--config` named. */
  readonly config?: string;
}

/** What a thread is sent. It replies with the job's result, or with `undefined` if it gave up. */
export interface Order<Name extends keyof Jobs = keyof Jobs> {
  readonly name: Name;
  readonly request: Parameters<Jobs[Name]>[0];
  /** Shared memory, whose one number is set when the result is no longer wanted. */
  readonly stale: Int32Array;
}

type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>> | undefined;

/** A stale job has this long to give up by itself, which keeps the parsers and verdicts that its thread has. */
const GRACE_MS = 1000;

/** Runs jobs in turn on a worker, which is started when it is needed and replaced when it has died. */
export class Thread {
  readonly #host: Host;
  readonly #settings: ThreadSettings;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(host: Host, settings: ThreadSettings) {
    this.#host = host;
    this.#settings = settings;
  }

  /** The result of a job, or `undefined` once `signal` has aborted it. Rejects if the worker dies. */
  run<Name extends keyof Jobs>(
    name: Name,
    request: Order<Name>["request"],
    signal: AbortSignal,
  ): Promise<Result<Name>> {
    const result = this.#queue.then(() => this.#runNow(name, request, signal));
    this.#queue = result.catch(() => undefined);
    return result as Promise<Result<Name>>;
  }

  /** Stops the worker, and drops the jobs that wait. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#worker?.terminate();
  }

  async #runNow(name: keyof Jobs, request: Order["request"], signal: AbortSignal): Promise<unknown> {
    const isWanted = () => !signal.aborted && !this.#isClosed;
    if (!isWanted()) return undefined;
    this.#worker ??= this.#start();
    const worker = this.#worker;
    const stale = new Int32Array(new SharedArrayBuffer(4));
    const ended = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const giveUp = () => {
      Atomics.store(stale, 0, 1);
      grace = setTimeout(() => ended.abort(), GRACE_MS);
    };
    signal.addEventListener("abort", giveUp);
    try {
      worker.postMessage({ name, request, stale } satisfies Order);
      const [result] = await Promise.race([
        once(worker, "message", ended),
        once(worker, "exit", ended).then(([status]) =>
          Promise.reject(new Error(`a worker ended with status ${status}`)),
        ),
      ]);
      return isWanted() ? result : undefined;
    } catch (error) {
      this.#worker = undefined;
      await worker.terminate();
      if (isWanted()) throw error;
      return undefined;
    } finally {
      signal.removeEventListener("abort", giveUp);
      clearTimeout(grace);
      ended.abort();
    }
  }

  #start(): Worker {
    // Standard output is the protocol's, so whatever a parser prints goes to standard error.
    const worker = new Worker(this.#host.lspWorker, { workerData: this.#settings, stdout: true });
    worker.stdout.on("data", (chunk) => this.#host.stderr.write(chunk));
    const forget = () => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
  }
}
