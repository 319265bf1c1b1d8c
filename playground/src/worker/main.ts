import { compareJob } from "./jobs/compare.js";
import { exploreJob } from "./jobs/explore.js";
import { lintJob } from "./jobs/lint.js";
import { portJob } from "./jobs/port.js";
import { rulesJob } from "./jobs/rules.js";
import { sampleJob } from "./jobs/sample.js";
import { solveJob } from "./jobs/solve.js";
import { testStringsJob } from "./jobs/test-strings.js";
import type { Jobs, Reply, Request } from "./protocol.js";

const JOBS: Jobs = {
  compare: compareJob,
  testStrings: testStringsJob,
  explore: exploreJob,
  sample: sampleJob,
  lint: lintJob,
  port: portJob,
  rules: rulesJob,
  solve: solveJob,
};

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener("message", async ({ data: { job, input } }: MessageEvent<Request>) => {
  try {
    for await (const update of JOBS[job](input as never)) reply({ kind: "update", update });
  } catch (error) {
    reply({ kind: "failure", message: String(error) });
  }
  reply({ kind: "idle" });
});
reply({ kind: "idle" });
