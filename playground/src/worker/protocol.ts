// What the page and the worker say to each other. The page imports only types from this folder.
import type { compareJob } from "./jobs/compare.js";
import type { exploreJob } from "./jobs/explore.js";
import type { lintJob } from "./jobs/lint.js";
import type { portJob } from "./jobs/port.js";
import type { rulesJob } from "./jobs/rules.js";
import type { sampleJob } from "./jobs/sample.js";
import type { solveJob } from "./jobs/solve.js";
import type { testStringsJob } from "./jobs/test-strings.js";

/** The work that the worker does. A job is a generator, and each value that it yields reaches the page at once. */
export interface Jobs {
  compare: typeof compareJob;
  testStrings: typeof testStringsJob;
  explore: typeof exploreJob;
  sample: typeof sampleJob;
  lint: typeof lintJob;
  port: typeof portJob;
  rules: typeof rulesJob;
  solve: typeof solveJob;
}

/** What a job is given. */
export type InputOf<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0];

/** What a job yields. */
export type UpdateOf<Job extends keyof Jobs> =
  ReturnType<Jobs[Job]> extends Iterable<infer Update> | AsyncIterable<infer Update> ? Update : never;

/** A message from the page. It sends one only to a worker that is idle. */
export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

/** A message from the worker. It is `idle` once it has loaded, and again after each job. */
export type Reply =
  | { readonly kind: "idle" }
  | { readonly kind: "update"; readonly update: unknown }
  | { readonly kind: "failure"; readonly message: string };

/** A stretch of a text, in UTF-16 code units. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}
