import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { escapeInvisible } from "../../core/display.js";
import { FileError } from "../failure.js";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/**
 * Gives a file new bytes, if it still has the old ones. It keeps its mode, its owner and every link to it. A signal waits
 * until that is done, so it leaves neither half a file nor a temporary one.
 */
export async function replaceFile(path: string, name: string, before: Buffer, after: Buffer): Promise<void> {
  await withoutInterruption(name, "the file is left as it was", () => replace(realpathSync(path), before, after));
}

/** Writes a new file, which appears whole or not at all. */
export async function createFile(path: string, name: string, text: string): Promise<void> {
  await withoutInterruption(name, "the file is not written", () => {
    const copy = copyBeside(path);
    try {
      writeFileSync(copy, text, { flag: "wx", flush: true });
      if (lstatSync(path, { throwIfNoEntry: false })) throw new Error("it is there already");
      renameSync(copy, path);
    } finally {
      rmSync(copy, { force: true });
    }
  });
}

/** A path for the next version of a file. */
export function copyBeside(path: string): string {
  return join(dirname(path), `.reglang-${process.pid}-${Date.now()}.tmp`);
}

async function withoutInterruption(name: string, outcome: string, write: () => void): Promise<void> {
  let caught: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals) => {
    caught = signal;
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, defer);
  try {
    write();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EACCES" ? "there is no permission to write it" : message;
    throw new FileError(`${name}: ${outcome}: ${escapeInvisible(reason)}`);
  } finally {
    // Node delivers a signal when it polls, and it polls at least once between two of these.
    await setImmediate();
    await setImmediate();
    for (const signal of ENDING_SIGNALS) process.off(signal, defer);
    if (caught) process.kill(process.pid, caught);
  }
}

/** A rename is one step, so a crash leaves either version whole. Where it would lose something, the copy is only a backup. */
function replace(target: string, before: Buffer, after: Buffer): void {
  const stats = statSync(target);
  accessSync(target, constants.W_OK);
  const copy = copyBeside(target);
  const descriptor = openSync(copy, "wx", 0o600);
  try {
    const canRename = fill(descriptor, after, stats) && stats.nlink === 1;
    if (!readFileSync(target).equals(before)) throw new Error("it changed meanwhile");
    if (canRename) renameSync(copy, target);
    else overwrite(target, before, after, stats);
  } finally {
    rmSync(copy, { force: true });
  }
}

/** Writes and closes the copy, and tells whether it could be given the original's owner. */
function fill(descriptor: number, bytes: Buffer, { uid, gid, mode }: Stats): boolean {
  try {
    writeFileSync(descriptor, bytes);
    fsyncSync(descriptor);
    // A write, or a change of owner, clears the set-user and set-group bits, so the mode comes last.
    fchownSync(descriptor, uid, gid);
    fchmodSync(descriptor, mode);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall?.startsWith("fch")) return false;
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function overwrite(target: string, before: Buffer, after: Buffer, { mode }: Stats): void {
  try {
    writeInPlace(target, after);
  } catch (error) {
    writeInPlace(target, before);
    throw error;
  }
  if (statSync(target).mode !== mode) chmodSync(target, mode);
}

function writeInPlace(target: string, bytes: Buffer): void {
  const descriptor = openSync(target, "r+");
  try {
    writeFileSync(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
