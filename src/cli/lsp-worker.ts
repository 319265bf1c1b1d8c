// A thread of `reglang lsp`. It is sent one job at a time, and replies with the result.
import { parentPort, workerData } from "node:worker_threads";
import { jobRunner } from "./commands/lsp/worker/jobs.js";

const runJob = jobRunner(workerData);
parentPort?.on("message", async (order) => parentPort?.postMessage(await runJob(order)));
