// `reglang compare` on two small patterns as a whole process, beside a Node process that does nothing.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, requireAgreement, timed } from "./support/measure.mjs";

const COMMAND = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const RUNS = 31;

function processMs(args) {
  const { result, ms } = timed(() => spawnSync(process.execPath, args));
  requireAgreement(`the exit status of ${args.join(" ")}`, result.status, 0);
  return ms;
}

export async function run() {
  return [
    ["JavaScript", "/^a+b?$/", "/^aa*(?:b|)$/"],
    ["Rust", String.raw`^\d+$`, String.raw`^\d\d*$`],
  ].map(([dialect, left, right]) => {
    const runs = Array.from({ length: RUNS }, () => [
      processMs([COMMAND, "compare", left, right]),
      processMs(["-e", "0"]),
    ]);
    const [oursMs, peerMs] = [0, 1].map((side) => median(runs.map((run) => run[side])));
    const note = `${(oursMs / peerMs).toFixed(2)} times its time`;
    return { work: `\`reglang compare\`, two small ${dialect} patterns`, peer: "`node -e 0`", oursMs, peerMs, note };
  });
}
