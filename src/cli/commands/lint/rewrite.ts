// Changes to a file's bytes. Patterns are found in decoded text with plain line ends, so each edit is mapped back.
import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { TextDecoder } from "node:util";
import { escapeInvisible } from "../../../core/display.js";
import type { Edit } from "../../../files/text/parts.js";
import { FileError } from "../../failure.js";
import { encodingOf, markedEncoding } from "../../input/encodings.js";

/**
 * The bytes after edits of their text, which are in order. All other bytes stay. New text is right in UTF-8 and UTF-16,
 * and in other encodings if it is ASCII, so the caller must read the result back.
 */
export function editBytes(bytes: Buffer, edits: readonly Edit[], given: string | undefined): Buffer {
  const encoding = encodingOf(bytes, given);
  const raw = new TextDecoder(encoding).decode(bytes, { stream: true });
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
  const decoder = new TextDecoder(encoding);
  // How far the walk has come: in the text, in the text with its own line ends, in what is decoded, and in the bytes.
  let [offset, rawOffset, decoded, at] = [0, 0, 0, 0];
  function byteOffsetOf(target: number): number {
    for (; offset < target; offset++) rawOffset += raw.startsWith("\r\n", rawOffset) ? 2 : 1;
    for (; decoded < rawOffset; at++) decoded += decoder.decode(bytes.subarray(at, at + 1), { stream: true }).length;
    return rawOffset === 0 && markedEncoding(bytes) ? encode("\ufeff", encoding).length : at;
  }
  const pieces: Buffer[] = [];
  let kept = 0;
  for (const { start, end, text } of edits) {
    pieces.push(bytes.subarray(kept, byteOffsetOf(start)), encode(text.replaceAll("\n", lineEnd), encoding));
    kept = byteOffsetOf(end);
  }
  return Buffer.concat([...pieces, bytes.subarray(kept)]);
}

function encode(text: string, encoding: string): Buffer {
  const bytes = Buffer.from(text, encoding.startsWith("utf-16") ? "utf16le" : "utf8");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Replaces a file in one step, so that a crash leaves either version whole. It keeps the mode, the owner and any link to it. */
export function replaceFile(path: string, name: string, before: Buffer, after: Buffer): void {
  let temporary: string | undefined;
  try {
    const target = realpathSync(path);
    const { mode, uid, gid } = statSync(target);
    accessSync(target, constants.W_OK);
    const sibling = join(dirname(target), `.reglang-${process.pid}-${Date.now()}.tmp`);
    const descriptor = openSync(sibling, "wx", mode);
    temporary = sibling;
    try {
      writeFileSync(descriptor, after);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    if (!readFileSync(target).equals(before)) throw new Error("it changed meanwhile");
    renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) rmSync(temporary, { force: true });
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EACCES" ? "there is no permission to write it" : message;
    throw new FileError(`${name}: the file is left as it was: ${escapeInvisible(reason)}`);
  }
}
