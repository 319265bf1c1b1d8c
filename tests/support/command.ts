import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.js";

/** The content of each file, by its relative path. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** What the command finds around it. */
export interface Surroundings {
  readonly stdin?: string | Uint8Array;
  readonly files?: Files;
  /** The folder to run in, in place of one that holds `files`. */
  readonly directory?: string;
  /** All three streams are a terminal. */
  readonly isTTY?: boolean;
  readonly env?: Readonly<Record<string, string>>;
  /** Every write to standard output fails with this code. */
  readonly writeError?: string;
}

/** A folder that holds the files, until the test ends. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "reglang-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the command in this process. `screen` is both outputs, in the order in which they were written. */
export async function reglang(args: readonly string[], surroundings: Surroundings = {}) {
  const { stdin = "", files, isTTY, env = {}, writeError } = surroundings;
  const written = { stdout: "", stderr: "", screen: "" };
  const sink = (name: "stdout" | "stderr") => {
    const stream = new Writable({
      write(chunk, _encoding, done) {
        if (name === "stdout" && writeError) return done(Object.assign(new Error(writeError), { code: writeError }));
        written[name] += chunk;
        written.screen += chunk;
        done();
      },
    });
    return Object.assign(stream, { isTTY });
  };
  const status = await run(args, {
    stdin: Object.assign(Readable.from([Buffer.from(stdin)]), { isTTY }),
    stdout: sink("stdout"),
    stderr: sink("stderr"),
    env,
    directory: surroundings.directory ?? (files ? folderWith(files) : "."),
    lspWorker: new URL("../../dist/cli/lsp-worker.js", import.meta.url),
    solveWorker: new URL("../../dist/cli/solve-worker.js", import.meta.url),
    lintWorker: new URL("../../dist/cli/lint-worker.js", import.meta.url),
  });
  return { status, ...written };
}

/** What the command prints with `--json`, parsed. */
export async function reglangJson([command, ...rest]: readonly string[], surroundings?: Surroundings) {
  return JSON.parse((await reglang([command, "--json", ...rest], surroundings)).stdout);
}
