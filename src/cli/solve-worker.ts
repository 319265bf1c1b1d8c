// A thread of `solve --jobs`. It is sent one file name at a time, and replies with the result.
import { parentPort, workerData } from "node:worker_threads";
import { gatherFile } from "./commands/solve/script.js";

parentPort?.on("message", async (path: string) => parentPort?.postMessage(await gatherFile(path, workerData)));
