import { Linters } from "../../../../service/linter.js";
import type { Order, ThreadSettings } from "../thread.js";
import { describe } from "./describe.js";
import { lint } from "./lint.js";
import { offer } from "./offers.js";

/** What a job is given beside its request. */
export interface JobContext extends ThreadSettings {
  readonly linters: Linters;
  /** Gives up the job, by throwing, if its result is no longer wanted. */
  checkpoint(): void;
}

const JOBS = { lint, offer, describe };

/** What a worker can do, by name. */
export type Jobs = typeof JOBS;

const STALE = Symbol("stale");

/** The function that gives the result of a job, or `undefined` if it was given up. Its jobs share their verdicts. */
export function jobRunner(settings: ThreadSettings): (order: Order) => Promise<unknown> {
  const linters = new Linters(settings.limits);
  return async ({ name, request, stale }) => {
    const checkpoint = () => {
      if (Atomics.load(stale, 0) !== 0) throw STALE;
    };
    try {
      return await JOBS[name](request as never, { ...settings, linters, checkpoint });
    } catch (error) {
      if (error === STALE) return undefined;
      throw error;
    }
  };
}
