/** Parses files, and keeps the latest, since many files import the same few. A tree takes 50 bytes or more for each character. */
export class ParsedFiles<Path, File> {
  readonly #parse: (path: Path, text: string) => File;
  readonly #maxText: number;
  readonly #cache = new Map<Path, { readonly text: string; readonly file: File }>();
  #size = 0;

  /** What `parse` gives must depend on its arguments alone. At most `maxText` characters stay parsed. */
  constructor(parse: (path: Path, text: string) => File, maxText: number) {
    this.#parse = parse;
    this.#maxText = maxText;
  }

  /** The file with this path and text. */
  parse(path: Path, text: string): File {
    const known = this.#cache.get(path);
    const entry = known?.text === text ? known : { text, file: this.#parse(path, text) };
    this.#drop(path);
    this.#cache.set(path, entry);
    this.#size += text.length;
    for (const oldest of this.#cache.keys()) {
      if (this.#size <= this.#maxText) break;
      this.#drop(oldest);
    }
    return entry.file;
  }

  #drop(path: Path): void {
    this.#size -= this.#cache.get(path)?.text.length ?? 0;
    this.#cache.delete(path);
  }
}
