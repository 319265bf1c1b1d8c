import { createHash } from "node:crypto";
import { remember } from "../../core/remember.js";
import type { Project } from "../../files/project.js";
import { bytesOf, diskProject, textOfImport } from "./project.js";

/**
 * What a file or folder held when it was read: `file` or `folder`, a digest, and the path, with spaces between. A result
 * holds for as long as all the readings that it came from do.
 */
export type Reading = string;

/** How many characters of imported files are kept. Many files import the same few. */
const MAX_KEPT_TEXT = 4_000_000;

/** A short text that stands for some data. */
export function digestOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("base64url").slice(0, 22);
}

/** The reading of a file that has these bytes, or cannot be read. */
export function readingOf(path: string, bytes: Uint8Array | undefined): Reading {
  return `file ${bytes ? digestOf(bytes) : "-"} ${path}`;
}

/** The disk as one run sees it, for a run that writes nothing. All paths are absolute. */
export class Snapshot {
  readonly #encoding: string | undefined;
  readonly #files = new Map<string, { readonly reading: Reading; readonly text?: string }>();
  readonly #folders = new Map<string, { readonly reading: Reading; readonly names: readonly string[] }>();
  readonly #holds = new Map<Reading, boolean>();
  #keptText = 0;

  constructor(encoding: string | undefined) {
    this.#encoding = encoding;
  }

  /** A project that adds to `readings` all that it is asked for. */
  project(readings: Set<Reading>): Project {
    const noted = <Entry extends { reading: Reading }>(entry: Entry) => {
      readings.add(entry.reading);
      return entry;
    };
    return { read: (path) => noted(this.#file(path)).text, list: (path) => noted(this.#folder(path)).names };
  }

  /** Whether a reading would be the same now. */
  holds(reading: Reading): boolean {
    return remember(this.#holds, reading, () => {
      const [kind, digest] = reading.split(" ", 2);
      const path = reading.slice(kind.length + digest.length + 2);
      return reading === (kind === "file" ? readingOf(path, bytesOf(path)) : this.#folder(path).reading);
    });
  }

  #file(path: string) {
    if (this.#keptText > MAX_KEPT_TEXT) {
      this.#files.clear();
      this.#keptText = 0;
    }
    return remember(this.#files, path, () => {
      const bytes = bytesOf(path);
      this.#keptText += path.length + (bytes?.length ?? 0);
      return { reading: readingOf(path, bytes), text: textOfImport(() => bytes, this.#encoding) };
    });
  }

  #folder(path: string) {
    return remember(this.#folders, path, () => {
      const names = diskProject(this.#encoding).list(path);
      return { reading: `folder ${digestOf(names.join("/"))} ${path}`, names };
    });
  }
}
