import { escapeInvisible } from "../../core/display.js";
import { FileError } from "../failure.js";
import { MAX_FILE_BYTES, tooLong } from "../files/read.js";
import { type GitPlace, git } from "./git.js";

/** How much one process is asked for. It takes a second one only for a revision with more source than this. */
const BATCH_BYTES = 2 ** 27;

/** The contents of some files in git's store. The first that is read brings the others with it. */
export class Blobs {
  readonly #place: GitPlace;
  readonly #ids = new Set<string>();
  #sizes: ReadonlyMap<string, number> | undefined;
  readonly #contents = new Map<string, Buffer>();

  constructor(place: GitPlace) {
    this.#place = place;
  }

  /** A function that gives a blob's bytes. All are to be named before the first is read. */
  readerOf(id: string, path: string): () => Buffer {
    this.#ids.add(id);
    return () => {
      this.#sizes ??= this.#readSizes();
      const size = this.#sizes.get(id);
      if (size === undefined) throw new FileError(`${escapeInvisible(path)}: this clone lacks the file's contents`);
      if (size > MAX_FILE_BYTES) throw tooLong(escapeInvisible(path));
      if (!this.#contents.has(id)) this.#readFrom(id, this.#sizes);
      return this.#contents.get(id) as Buffer;
    };
  }

  #readSizes(): Map<string, number> {
    const lines = String(git(["cat-file", "--batch-check"], this.#place, `${[...this.#ids].join("\n")}\n`));
    return new Map(Array.from(lines.matchAll(/^(\w+) blob (\d+)$/gm), ([, id, size]) => [id, Number(size)]));
  }

  #readFrom(first: string, sizes: ReadonlyMap<string, number>): void {
    const wanted = [...sizes].filter(([id, size]) => size <= MAX_FILE_BYTES && !this.#contents.has(id));
    let total = 0;
    const batch = wanted.slice(wanted.findIndex(([id]) => id === first)).filter(([, size]) => {
      total += size;
      return total <= BATCH_BYTES;
    });
    const output = git(["cat-file", "--batch"], this.#place, batch.map(([id]) => `${id}\n`).join(""));
    let at = 0;
    // Each blob has a line before it and a line feed after it.
    for (const [id, size] of batch) {
      const start = output.indexOf("\n", at) + 1;
      this.#contents.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
  }
}
