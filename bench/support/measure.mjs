import { performance } from "node:perf_hooks";
import { Script } from "node:vm";

/** What one problem may take, and what it counts as if it takes longer. */
export const TIMEOUT_MS = 6000;

/** Runs `task` once, and gives its result and its time. */
export function timed(task) {
  const started = performance.now();
  const result = task();
  return { result, ms: performance.now() - started };
}

const callTask = new Script("globalThis.benchmarkTask()");

/** Like `timed`, for code that has no time limit of its own. The clock runs inside the watchdog, so that costs nothing. */
export function timedOrStopped(task, timeout = TIMEOUT_MS) {
  globalThis.benchmarkTask = () => timed(task);
  try {
    return callTask.runInThisContext({ timeout });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return { timedOut: true, ms: timeout };
  }
}

/** The note of a row whose figures count the time-outs among these runs. */
export function timeoutNote(ours, theirs) {
  const [here, there] = [ours, theirs].map((runs) => runs.filter(({ timedOut }) => timedOut).length);
  if (here + there === 0) return "no time-outs";
  return `time-outs count as ${TIMEOUT_MS / 1000} s each: ${there} of the peer's, ${here} here`;
}

/** The median time of some runs of `task`. */
export function medianMs(runs, task) {
  return median(Array.from({ length: runs }, () => timed(task).ms));
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

/** Every `step`-th item, from the first. */
export const oneIn = (step, items) => items.filter((_, index) => index % step === 0);

/** Returns a seeded function that draws a whole number below its argument. */
export function seededDraws(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Stops the benchmark: a time means nothing beside a wrong answer. */
export function requireAgreement(what, ours, theirs) {
  if (ours !== theirs) throw new Error(`answers differ on ${what}: ${ours} against ${theirs}`);
}

/** Whether `task` runs without throwing. */
export function succeeds(task) {
  try {
    task();
    return true;
  } catch {
    return false;
  }
}
