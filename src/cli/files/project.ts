import { readdirSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { ReglangError } from "../../core/errors.js";
import type { Project } from "../../files/project.js";
import { decoderOf, encodingOf } from "../input/encodings.js";
import { readBytes } from "./read.js";

/** The path by which a finder knows a file on the disk. It is absolute, so that an import can be sought in any folder above. */
export function projectPath(path: string, directory: string): string {
  return resolve(directory, path).replaceAll(sep, "/");
}

/** The files on the disk. What cannot be read leaves the pattern that needs it unresolved, and is counted there. */
export function diskProject(encoding: string | undefined): Project {
  return {
    read: (path) => textOfImport(() => bytesOf(path), encoding),
    list(folder) {
      try {
        return readdirSync(folder, { withFileTypes: true })
          .flatMap((entry) => (entry.isDirectory() ? [] : entry.name))
          .sort();
      } catch {
        return [];
      }
    },
  };
}

/** The bytes of a plain file, if it can be read. An import may name a pipe or a device, which would never end. */
export function bytesOf(path: string): Buffer | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readBytes(path, ".") : undefined;
  } catch {
    return undefined;
  }
}

/** A file's text as a project gives it, or `undefined` if it cannot be read or decoded. */
export function textOfImport(read: () => Uint8Array | undefined, encoding: string | undefined): string | undefined {
  try {
    const bytes = read();
    return (
      bytes && decoderOf(encodingOf(bytes, encoding), true).decode(bytes, { stream: true }).replace(/\r\n?/g, "\n")
    );
  } catch (error) {
    if (error instanceof ReglangError || (error as NodeJS.ErrnoException).code) return undefined;
    throw error;
  }
}
