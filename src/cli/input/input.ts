import { closeSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { escapeInvisible } from "../../core/display.js";
import { FileError } from "../failure.js";
import type { Host } from "../host.js";
import { type Chunks, decode } from "./decoder.js";

/** A file or standard input. */
export interface Input {
  /** What messages call it. It is safe to print. */
  readonly name: string;
  /** Its text, as `decode` gives it. Going through it throws a `FileError` if it cannot be read. */
  readonly text: AsyncIterable<string>;
}

/** The file name that stands for standard input. */
export const STANDARD_INPUT = "-";

const CHUNK_LENGTH = 65_536;

/** Most files are far shorter than a chunk, so all are read into this one and copied out. */
let scratch: Buffer | undefined;

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "this is a folder, not a file"],
  ["ELOOP", "this link leads back to itself"],
  ["EACCES", "there is no permission to read it"],
]);

/** The file that an operand names, or standard input for `-`. */
export function openInput(operand: string, encoding: string | undefined, host: Host, keepsReturns?: boolean): Input {
  if (operand === STANDARD_INPUT) return inputOf("<stdin>", host.stdin, encoding, keepsReturns);
  return openFile(operand, encoding, host.directory, keepsReturns);
}

/** A file. Nothing is read until its text is asked for. */
export function openFile(path: string, encoding: string | undefined, directory: string, keepsReturns?: boolean): Input {
  return inputOf(escapeInvisible(path), readChunks(resolve(directory, path)), encoding, keepsReturns);
}

function inputOf(name: string, chunks: Chunks, encoding: string | undefined, keepsReturns?: boolean): Input {
  return { name, text: decode(withPlainErrors(chunks, name), name, encoding, keepsReturns) };
}

async function* withPlainErrors(chunks: Chunks, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
  } catch (error) {
    throw fileErrorOf(name, error);
  }
}

/** The error of a file that the system could not read. */
export function fileErrorOf(name: string, error: unknown): FileError {
  const { code, message } = error as NodeJS.ErrnoException;
  return new FileError(`${name}: ${CAUSES.get(code) ?? message}`);
}

/** Blocking reads, because a stream costs more than solving a small script does. */
export function* readChunks(path: string): Generator<Uint8Array> {
  const descriptor = openSync(path, "r");
  try {
    for (;;) {
      scratch ??= Buffer.allocUnsafe(CHUNK_LENGTH);
      const length = readSync(descriptor, scratch);
      if (length === 0) return;
      yield Buffer.from(scratch.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
}
