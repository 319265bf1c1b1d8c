import type { InputOf, Jobs, Reply, Request, UpdateOf } from "../worker/protocol.js";
import { markBusy } from "./dom.js";
import { startWorker } from "./start-worker.js";

/** How far a query has come. */
export interface Progress {
  /** The index of the first update that has not been shown. */
  readonly firstNew: number;
  readonly isDone: boolean;
}

/** Where the results of a query go. */
export interface Listener<Update> {
  /** The elements whose content the query makes out of date. */
  readonly outputs: readonly Element[];
  /** Gets all the updates so far, at most once a frame. */
  show(updates: readonly Update[], progress: Progress): void;
  /** The worker could not be loaded, or met a bug. */
  fail(message: string): void;
}

interface Query {
  readonly request: Request;
  readonly listener: Listener<unknown>;
  readonly updates: unknown[];
  shownCount: number;
  state: "waiting" | "running" | "done";
}

/** Runs one query at a time in a worker. A query cannot be interrupted, so a new one ends the old one's worker. */
export class Channel {
  #worker: Worker | undefined;
  #isIdle = false;
  #query: Query | undefined;
  #frame: number | undefined;

  /** Replaces the current query, unless this is the same one. */
  ask<Job extends keyof Jobs>(job: Job, input: InputOf<Job>, listener: Listener<UpdateOf<Job>>): void {
    const request = { job, input };
    if (JSON.stringify(request) === JSON.stringify(this.#query?.request)) return;
    this.cancel();
    markBusy(listener.outputs);
    this.#query = { request, listener, updates: [], shownCount: 0, state: "waiting" };
    this.#worker ??= this.#start();
    this.#send();
  }

  /** Drops the current query. A worker that is still loading is kept, or fast typing would never let one start. */
  cancel(): void {
    if (this.#query?.state === "running") this.#stop();
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#query = undefined;
  }

  #start(): Worker {
    const worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = () => this.#fail("the worker could not be loaded, or has stopped");
    return worker;
  }

  #stop(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
    this.#isIdle = false;
  }

  #send(): void {
    if (!this.#isIdle || this.#query?.state !== "waiting") return;
    this.#isIdle = false;
    this.#query.state = "running";
    this.#worker?.postMessage(this.#query.request);
  }

  #receive(reply: Reply): void {
    const query = this.#query;
    if (reply.kind === "failure") {
      this.#fail(reply.message);
      return;
    }
    if (query?.state === "running") {
      if (reply.kind === "update") query.updates.push(reply.update);
      else query.state = "done";
      this.#frame ??= requestAnimationFrame(() => this.#show(query));
    }
    this.#isIdle = reply.kind === "idle";
    this.#send();
  }

  #show(query: Query): void {
    const firstNew = query.shownCount;
    this.#frame = undefined;
    query.shownCount = query.updates.length;
    query.listener.show(query.updates, { firstNew, isDone: query.state === "done" });
  }

  #fail(message: string): void {
    const query = this.#query;
    this.#stop();
    this.cancel();
    if (!query) return;
    if (query.updates.length > query.shownCount) this.#show(query);
    query.listener.fail(message);
  }
}
