import type { Readable, Writable } from "node:stream";

/** A standard stream that is written to. */
export type OutputStream = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that the command takes from its process, so that it can also run inside another. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder that relative file names start from. */
  readonly directory: string;
  /** The script that the threads of `solve --jobs` run. */
  readonly solveWorker: URL;
  /** The script that the threads of `lint` run. */
  readonly lintWorker: URL;
  /** The script that the threads of `lsp` run. */
  readonly lspWorker: URL;
}
