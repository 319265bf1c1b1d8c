// Runs a suite in a process of its own, on this build or on another.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "./measure.mjs";

const SUITE_PROCESS = fileURLToPath(new URL("suite-process.mjs", import.meta.url));

/** The rows of the suite `name` in `folder`, or `undefined` if it failed. It has then printed why. */
export function rowsOfSuite(folder, name, inputs) {
  const args = ["--expose-gc", SUITE_PROCESS, join(folder, `${name}.mjs`), JSON.stringify(inputs)];
  const { status, output } = spawnSync(process.execPath, args, { stdio: ["ignore", "inherit", "inherit", "pipe"] });
  return status === 0 ? JSON.parse(output[3]) : undefined;
}

/** The rows of several runs of one suite, with the median of each number, or `undefined` if a run failed. */
export function medianRows(runs) {
  if (runs.includes(undefined)) return undefined;
  const cellOf = (index, [name, value]) => [
    name,
    typeof value === "number" ? median(runs.map((rows) => rows[index][name])) : value,
  ];
  return runs[0].map((row, index) => Object.fromEntries(Object.entries(row).map((cell) => cellOf(index, cell))));
}

/**
 * A copy of the suites' folder in which `../dist` is the given build, so that imports, child processes and workers all
 * reach it alike. The copy lasts until this process ends.
 */
export function copyOfSuites(folder, dist) {
  const root = mkdtempSync(join(tmpdir(), "reglang-baseline-"));
  process.on("exit", () => rmSync(root, { recursive: true }));
  const copy = join(root, "bench");
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
  symlinkSync(dist, join(root, "dist"), "junction");
  symlinkSync(join(folder, "node_modules"), join(copy, "node_modules"), "junction");
  symlinkSync(join(folder, "../node_modules"), join(root, "node_modules"), "junction");
  return copy;
}
