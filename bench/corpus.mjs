// Every SMT-LIB script in one process: the total, the slowest, and whether memory grows.
import { solve } from "../dist/solver/index.js";
import { smtProblems } from "./support/corpus.mjs";
import { requireAgreement, TIMEOUT_MS, timed } from "./support/measure.mjs";

const megabytes = (bytes) => bytes / 2 ** 20;

function liveHeap() {
  globalThis.gc();
  return megabytes(process.memoryUsage().heapUsed);
}

export async function run({ corpus }) {
  const problems = smtProblems(corpus);
  let totalMs = 0;
  let slowest = { ms: 0 };
  let earlyHeap;
  let peakResident = 0;
  liveHeap();
  for (const [index, { name, script, expected }] of problems.entries()) {
    const { result, ms } = timed(() => solve(script, { timeoutMs: TIMEOUT_MS }).answers[0]);
    requireAgreement(name, result, expected);
    totalMs += ms;
    if (ms > slowest.ms) slowest = { ms, name };
    if (index === Math.floor(problems.length / 10)) earlyHeap = liveHeap();
    peakResident = Math.max(peakResident, process.memoryUsage.rss());
  }
  return [
    [`All ${problems.length} scripts (ms)`, totalMs],
    [`The slowest, ${slowest.name.split("/").at(-1)} (ms)`, slowest.ms],
    ["Peak resident memory while solving, with all the scripts held (MB)", megabytes(peakResident)],
    ["Live heap after a tenth of the scripts (MB)", earlyHeap],
    [`Live heap after all ${problems.length} (MB)`, liveHeap()],
  ].map(([Measure, Value]) => ({ Measure, Value }));
}
