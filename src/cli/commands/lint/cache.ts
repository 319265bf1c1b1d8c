// The results of earlier runs. Whatever goes wrong here only costs time: the file is then linted afresh.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { remember } from "../../../core/remember.js";
import { cacheFolderOf } from "../../compile-cache.js";
import { copyBeside } from "../../files/replace.js";
import { digestOf, type Reading, Snapshot } from "../../files/snapshot.js";
import type { Host } from "../../host.js";
import type { Linted } from "./file-linter.js";
import type { LintOptions } from "./options.js";
import type { FileResult, FileTask } from "./result.js";

/** A file's result, with a digest of its task and the flags, and all that was read for it. */
type Entry<Read> = readonly [key: string, readings: readonly Read[], result: FileResult];

/** Many files share readings, so each is stored once, and entries hold their indices. */
interface Stored {
  readonly readings: readonly Reading[];
  readonly entries: readonly (readonly [path: string, entry: Entry<number>])[];
}

/** A folder's cache is removed when it has not been written for this long. */
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** The cache of the runs in one working folder. It is one file: a line with a digest of the rest, and then JSON. */
export class Cache {
  readonly #path: string;
  readonly #build: string;
  readonly #flags: string;
  readonly #snapshot: Snapshot;
  readonly #entries = new Map<string, Entry<Reading>>();
  /** Many files share their settings. */
  readonly #settings = new Map<FileTask["settings"], string>();
  #isChanged = false;

  /** There is none if the user has no folder for caches. */
  static open(options: LintOptions, { env, directory, lintWorker }: Host): Cache | undefined {
    const folder = cacheFolderOf(env);
    if (folder === undefined) return undefined;
    // The script names the files that it loads by digests of their code, so it differs in every build that does.
    const parts = [lintWorker, new URL("../../package.json", lintWorker)].map((url) =>
      attempt(() => readFileSync(url)),
    );
    if (parts.includes(undefined)) return undefined;
    const path = join(folder, "lint", digestOf(resolve(directory)));
    return new Cache(path, digestOf(`${process.version} ${parts}`), options);
  }

  private constructor(path: string, build: string, options: LintOptions) {
    const { json: _json, format: _format, jobs: _jobs, ignore: _ignore, config: _config, ...flags } = options;
    this.#path = path;
    this.#build = build;
    this.#flags = JSON.stringify(flags);
    this.#snapshot = new Snapshot(options.encoding);
    attempt(() => this.#load());
  }

  /** A file's result, if nothing that it came from has changed. */
  get(task: FileTask): FileResult | undefined {
    const entry = this.#entries.get(task.path);
    if (entry === undefined) return undefined;
    const [key, readings, result] = entry;
    return key === this.#keyOf(task) && readings.every((each) => this.#snapshot.holds(each)) ? result : undefined;
  }

  set(task: FileTask, { result, readings }: Linted): void {
    if (readings === undefined) return;
    this.#entries.set(task.path, [this.#keyOf(task), readings, result]);
    this.#isChanged = true;
  }

  /** Replaces the file in one step, so that of two runs at once, the later wins whole. */
  save(isWanted: (path: string) => boolean): void {
    if (!this.#isChanged) return;
    const indices = new Map<Reading, number>();
    const indexOf = (reading: Reading) => remember(indices, reading, () => indices.size);
    const entries = [...this.#entries]
      .filter(([path]) => isWanted(path))
      .map(([path, [key, readings, result]]) => [path, [key, readings.map(indexOf), result]] as const);
    const [folder, copy] = [dirname(this.#path), copyBeside(this.#path)];
    attempt(() => {
      const body = JSON.stringify({ readings: [...indices.keys()], entries } satisfies Stored);
      // It holds lines of the user's code.
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeFileSync(copy, `${this.#headOf(body)}\n${body}`, { flag: "wx", mode: 0o600 });
      renameSync(copy, this.#path);
      for (const other of readdirSync(folder).map((name) => join(folder, name)))
        if (Date.now() - statSync(other).mtimeMs > MAX_AGE_MS) rmSync(other);
    });
    attempt(() => rmSync(copy, { force: true }));
  }

  #load(): void {
    if (!statSync(this.#path).isFile()) return;
    const [head, body] = readFileSync(this.#path, "utf8").split("\n");
    if (head !== this.#headOf(body)) return;
    const { readings, entries }: Stored = JSON.parse(body);
    for (const [path, [key, indices, result]] of entries)
      this.#entries.set(path, [key, indices.map((index) => readings[index]), result]);
  }

  #headOf(body: string): string {
    return `${this.#build} ${digestOf(body)}`;
  }

  #keyOf({ isNamed, settings, known }: FileTask): string {
    const shared = remember(this.#settings, settings, () => digestOf(this.#flags + JSON.stringify(settings)));
    return `${shared} ${Number(isNamed)} ${known ? digestOf(JSON.stringify(known)) : ""}`;
  }
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
