import { resolve } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { FileError, failureOf } from "../../failure.js";
import { decodeBytes } from "../../files/read.js";
import { replaceFile } from "../../files/replace.js";
import { decoderOf, encodingOf, markedEncoding } from "../../input/encodings.js";
import type { Terminal } from "../../output/terminal.js";
import type { Hooks } from "./file-linter.js";
import type { LintOptions } from "./options.js";
import { printPatch } from "./reports/patch.js";
import { editBytes } from "./rewrite.js";

/** What `--fix` and `--diff` do with a file's fixes. */
export function fixWriter({ diff, encoding }: LintOptions, terminal: Terminal): Hooks["write"] {
  return async (path, before, { text, passes, count }, builder) => {
    const name = escapeInvisible(path);
    if (count === 0) return true;
    try {
      const after = passes.reduce((bytes, edits) => editBytes(bytes, edits, encoding), before);
      if ((await decodeBytes(after, name, encoding)) !== text)
        throw new FileError(`${name}: the file is left as it was: its encoding cannot hold the fixes`);
      if (diff) await printPatch(path, rawText(before, encoding), rawText(after, encoding), terminal);
      else await replaceFile(resolve(terminal.host.directory, path), name, before, after);
      builder.count(diff ? "fixable" : "fixed", count);
      return !diff;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      builder.note(failureOf(error).message, true);
      return false;
    }
  };
}

/** A file's text with its own line ends and its byte-order mark, which a patch must match. */
function rawText(bytes: Buffer, encoding: string | undefined): string {
  const text = decoderOf(encodingOf(bytes, encoding)).decode(bytes, { stream: true });
  return markedEncoding(bytes) ? `\ufeff${text}` : text;
}
