// `reglang compare` on two small patterns as a whole process, beside a Node process that does nothing.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import Module from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, requireAgreement, timed } from "./support/measure.mjs";

const COMMAND = fileURLToPath(new URL("../dist/cli/main.cjs", import.meta.url));
const RUNS = 31;
const JS = ["/^a+b?$/", "/^aa*(?:b|)$/"];
const DIFFERENT = ["/^a+b?$/", "/^a*b?$/"];
const RUST = [String.raw`^\d+$`, String.raw`^\d\d*$`];

/** The environment is otherwise empty: settings such as NODE_EXTRA_CA_CERTS slow both sides, which flatters the ratio. */
function processMs(args, env, status = 0) {
  const { result, ms } = timed(() => spawnSync(process.execPath, args, { env }));
  requireAgreement(`the exit status of ${args.join(" ")}`, result.status, status);
  return ms;
}

export async function run() {
  const cached = { XDG_CACHE_HOME: mkdtempSync(join(tmpdir(), "reglang-bench-")) };
  const rows = [
    ["two JavaScript patterns that differ", DIFFERENT, {}, 1],
    ["two equivalent JavaScript patterns", JS, {}],
    ["two equivalent Rust patterns", RUST, {}],
    ...(Module.enableCompileCache
      ? [["two equivalent JavaScript patterns, with Node's compile cache", JS, cached]]
      : []),
  ].map(([work, patterns, env, status]) => {
    const runs = Array.from({ length: RUNS }, () => [
      processMs([COMMAND, "compare", ...patterns], env, status),
      processMs(["-e", "0"], env),
    ]);
    const [oursMs, peerMs] = [0, 1].map((side) => median(runs.map((run) => run[side])));
    return {
      work: `\`reglang compare\`, ${work}`,
      peer: "`node -e 0`",
      oursMs,
      peerMs,
      note: `${(oursMs / peerMs).toFixed(2)} times its time`,
    };
  });
  rmSync(cached.XDG_CACHE_HOME, { recursive: true });
  return rows;
}
