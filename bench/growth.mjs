// Each family at its usual size and at ten times that. Memory is what a run allocates, so it bounds what a run holds.
import { GCProfiler } from "node:v8";
import { FAMILIES } from "./support/families.mjs";
import { medianMs, requireAgreement, sum, timed } from "./support/measure.mjs";

function allocatedMegabytes(work) {
  globalThis.gc();
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  work();
  const after = process.memoryUsage().heapUsed;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return (after - before + sum(freed)) / 2 ** 20;
}

function measure(name, work) {
  const first = timed(work);
  requireAgreement(name, first.result, true);
  return { ms: medianMs(first.ms > 1000 ? 1 : 7, work), megabytes: allocatedMegabytes(work) };
}

export async function run() {
  return FAMILIES.map(([name, n, prepare]) => {
    // The larger goes first, so that the smaller is not measured while the code is still cold.
    const large = measure(name, prepare(10 * n));
    const usual = measure(name, prepare(n));
    return {
      Family: name,
      n,
      "Time (ms)": usual.ms,
      "At 10n (ms)": large.ms,
      "Allocated (MB)": usual.megabytes,
      "At 10n (MB)": large.megabytes,
    };
  });
}
