import { type Dirent, existsSync, lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { isWorthReading } from "../../../files/formats.js";
import { FileError } from "../../failure.js";
import { type GitPlace, placeAt } from "../../git/git.js";
import { isRepository, listFolder } from "../../git/listing.js";
import { fileErrorOf } from "../../input/input.js";
import { type IgnoreFile, ignoreFileIn, ignoreFilesAbove, isIgnored, rulesInside, rulesOf } from "./ignore-files.js";

/** A file to lint, or a place that could not be looked into. */
export interface Entry {
  /** As the user would write it. */
  readonly path: string;
  /** Whether the user named it. Such a file is read whatever its name, and whatever is ignored. */
  readonly isNamed: boolean;
  readonly error?: FileError;
  /** It is of a kind that is not read, and is only counted. */
  readonly isSkipped?: boolean;
}

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/**
 * The files under some paths, in order and once each. Inside a repository, git says which there are. Links inside a folder
 * are not followed, as git does not.
 */
export function walk(
  paths: readonly string[],
  ignored: readonly string[],
  { directory, env }: GitPlace,
  isLeftOut: (place: string, isFolder: boolean) => boolean = () => false,
): Entry[] {
  const own = ignored.length === 0 ? [] : [{ folder: resolve(directory), rules: rulesOf(ignored.join("\n")) }];
  const isUnwanted = (place: string, isFolder: boolean) =>
    isIgnored(place, isFolder, own) || isLeftOut(place, isFolder);
  const entries = new Map<string, Entry>();
  const add = (entry: Entry) => {
    const place = resolve(directory, entry.path);
    if (entry.isNamed || !entries.has(place)) entries.set(place, entry);
  };
  const addFailure = (path: string, error: unknown, isNamed = false) =>
    add({ path, isNamed, error: fileErrorOf(escapeInvisible(path), error) });

  function visitTop(path: string, isNamed: boolean): void {
    const folder = resolve(directory, path);
    const listing = listFolder(placeAt(folder, env));
    if (listing === undefined) {
      visitFolder(path, ignoreFilesAbove(folder) ?? [], isNamed);
      return;
    }
    // A NUL sorts before any character, so a folder's files stay together.
    const keys = listing.paths.map((inner) => inner.replaceAll("/", "\0")).sort();
    for (const names of keys.map((key) => key.split("\0"))) {
      if (names.some((name) => SKIPPED_FOLDERS.includes(name))) continue;
      const [inner, place] = [join(path, ...names), join(folder, ...names)];
      try {
        visitChild(inner, lstatSync(place));
      } catch (error) {
        // A tracked file may have been deleted, or lie outside a sparse checkout.
        const isGone = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
        // A name that is not UTF-8 cannot be found again by its text.
        if (!isGone || inner.includes("\ufffd")) addFailure(inner, error);
      }
    }
    for (const place of listing.closed) {
      const inner = join(path, relative(folder, place));
      if (!isUnwanted(place, true) && !SKIPPED_FOLDERS.includes(basename(place))) visitFolder(inner, [], false);
    }
  }

  function visitFolder(path: string, outer: readonly IgnoreFile[], isNamed: boolean): void {
    const folder = resolve(directory, path);
    let children: Dirent[];
    try {
      children = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      addFailure(path, error, isNamed);
      return;
    }
    const inForce = [...ignoreFileIn(folder, ".gitignore"), ...outer];
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const isUntracked = isIgnored(join(folder, child.name), child.isDirectory(), inForce);
      if (!isUntracked && !SKIPPED_FOLDERS.includes(child.name)) visitChild(join(path, child.name), child, inForce);
    }
  }

  /** Without `inForce`, git has listed the child, and with it all that is inside but for another repository. */
  function visitChild(path: string, kind: Dirent | Stats, inForce?: readonly IgnoreFile[]): void {
    const place = resolve(directory, path);
    if (isUnwanted(place, kind.isDirectory())) return;
    if (kind.isFile()) add({ path, isNamed: false, isSkipped: !isWorthReading(basename(path)) });
    else if (kind.isDirectory() && isRepository(place)) visitTop(path, false);
    else if (kind.isDirectory() && inForce) visitFolder(path, rulesInside(place, inForce), false);
    else if (kind.isSymbolicLink() && loops(place)) {
      const error = new FileError(`${escapeInvisible(path)}: this link leads back to itself, and is not followed`);
      add({ path, isNamed: false, error });
    }
  }

  for (const path of paths) {
    if (isFolder(resolve(directory, path))) visitTop(path, true);
    else add({ path, isNamed: true });
  }
  return [...entries.values()];
}

function isFolder(place: string): boolean {
  return existsSync(place) && statSync(place).isDirectory();
}

function loops(link: string): boolean {
  try {
    return (realpathSync(dirname(link)) + sep).startsWith(join(realpathSync(link), sep));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ELOOP";
  }
}
