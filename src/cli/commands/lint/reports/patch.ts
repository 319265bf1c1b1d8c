import { relative, resolve, sep } from "node:path";
import { structuredPatch } from "diff";
import { escapeInvisible } from "../../../../core/display.js";
import type { Terminal } from "../../../output/terminal.js";

const CONTEXT_LINES = 3;

/** Prints a unified diff that `git apply` and `patch -p1` take. On a terminal, control characters are shown as escapes. */
export async function printPatch(path: string, before: string, after: string, terminal: Terminal): Promise<void> {
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: CONTEXT_LINES });
  const { directory } = terminal.host;
  const name = relative(directory, resolve(directory, path)).replaceAll(sep, "/");
  const show = (line: string) => {
    if (!terminal.host.stdout.isTTY) return line;
    const shown = line.replace(/\r$/, "").split("\t").map(escapeInvisible).join("\t");
    return line[0] === "-" || line[0] === "+" ? terminal.style(line[0] === "-" ? "red" : "green", shown) : shown;
  };
  await terminal.print([
    `--- ${quoted(`a/${name}`)}`,
    `+++ ${quoted(`b/${name}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines.map(show),
    ]),
  ]);
}

/** A name as git writes it: in quotes, with octal escapes, unless it is plain. */
function quoted(name: string): string {
  if (!/[^!-~]|["\\]/.test(name)) return name;
  const spell = (byte: number) =>
    /[ !#-[\]-~]/.test(String.fromCharCode(byte))
      ? String.fromCharCode(byte)
      : `\\${byte.toString(8).padStart(3, "0")}`;
  return `"${Array.from(Buffer.from(name), spell).join("")}"`;
}
