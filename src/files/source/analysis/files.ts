import { remember } from "../../../core/remember.js";
import { joinPath, type Project } from "../../project.js";
import type { SourceFile } from "../syntax/source-file.js";

/** How far above a file the root of its project is sought. */
const MAX_FOLDER_DEPTH = 12;

/** The files of a project, as the analysis of one file sees them: each is read and parsed at most once. */
export class Files {
  /** Without a project, there are no other files to see. */
  readonly hasProject: boolean;
  readonly #project: Project | undefined;
  readonly #parse: (path: string, text: string) => SourceFile;
  readonly #filter: RegExp | undefined;
  readonly #texts = new Map<string, string | undefined>();
  readonly #folders = new Map<string, readonly string[]>();
  readonly #isWanted = new Map<string, boolean>();

  /** Only the files in whose path or text the `filter` finds something are opened. */
  constructor(project: Project | undefined, parse: (path: string, text: string) => SourceFile, filter?: RegExp) {
    this.hasProject = project !== undefined;
    this.#project = project;
    this.#parse = parse;
    this.#filter = filter;
  }

  /** A file's text, if it can be read. */
  read(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, this.#project?.read(path));
    return this.#texts.get(path);
  }

  /** The paths of the files in a folder. */
  list(folder: string): readonly string[] {
    return remember(this.#folders, folder, () =>
      (this.#project?.list(folder) ?? []).map((name) => joinPath(folder, name)),
    );
  }

  /** A parsed file, unless its text has none of some words, and so cannot hold what is sought. */
  open(path: string, ...words: string[]): SourceFile | undefined {
    const text = this.read(path);
    if (text === undefined) return undefined;
    const filter = this.#filter;
    if (filter && !remember(this.#isWanted, path, () => filter.test(path) || filter.test(text))) return undefined;
    return words.some((word) => text.includes(word)) ? this.#parse(path, text) : undefined;
  }
}

/** The folders around a file, the nearest first. */
export function foldersAbove(path: string): string[] {
  const folders = [joinPath(path, "..")];
  while (folders.length < MAX_FOLDER_DEPTH) folders.push(joinPath(folders[folders.length - 1], ".."));
  return [...new Set(folders)];
}
