// Patterns are found in decoded text with plain line ends, so each edit is mapped back to the file's bytes.
import type { Edit } from "../../../files/text/parts.js";
import { decoderOf, encodingOf, markedEncoding } from "../../input/encodings.js";

/**
 * The bytes after edits of their text, which are in order. All other bytes stay. New text is right in UTF-8 and UTF-16,
 * and in other encodings if it is ASCII, so the caller must read the result back.
 */
export function editBytes(bytes: Buffer, edits: readonly Edit[], given: string | undefined): Buffer {
  const encoding = encodingOf(bytes, given);
  const raw = decoderOf(encoding).decode(bytes, { stream: true });
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
  const decoder = decoderOf(encoding);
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
