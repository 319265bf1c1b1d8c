import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { escapeInvisible } from "../../../core/display.js";
import { isWorthReading } from "../../../files/formats.js";
import { FileError } from "../../failure.js";
import { fileErrorOf } from "../../input/input.js";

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

/** Rules in the syntax of `.gitignore`, and the folder that they start from. */
interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** The files under some paths, in order and once each. Links inside a folder are not followed, as git does not. */
export function walk(paths: readonly string[], ignored: readonly string[], directory: string): Entry[] {
  const own = [{ folder: resolve(directory), rules: rulesOf(ignored.join("\n")) }];
  const entries = new Map<string, Entry>();
  const add = (entry: Entry) => {
    const place = resolve(directory, entry.path);
    if (entry.isNamed || !entries.has(place)) entries.set(place, entry);
  };

  function visitFolder(path: string, outer: readonly IgnoreFile[], isNamed: boolean): void {
    const folder = resolve(directory, path);
    let children: Dirent[];
    try {
      children = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      add({ path, isNamed, error: fileErrorOf(escapeInvisible(path), error) });
      return;
    }
    const inForce = [...ignoreFileIn(folder, ".gitignore"), ...outer];
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [inner, place] = [join(path, child.name), join(folder, child.name)];
      const isSkipped = [inForce, own].some((files) => isIgnored(place, child.isDirectory(), files));
      if (isSkipped || SKIPPED_FOLDERS.includes(child.name)) continue;
      if (child.isDirectory()) visitFolder(inner, rulesInside(place, inForce), false);
      else if (child.isFile() && isWorthReading(child.name)) add({ path: inner, isNamed: false });
      else if (child.isSymbolicLink() && loops(place)) {
        const error = new FileError(`${escapeInvisible(inner)}: this link leads back to itself, and is not followed`);
        add({ path: inner, isNamed: false, error });
      }
    }
  }

  for (const path of paths) {
    const place = resolve(directory, path);
    if (isFolder(place)) visitFolder(path, ignoreFilesAbove(place) ?? [], true);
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

function rulesOf(text: string): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
}

function ignoreFileIn(folder: string, name: string): IgnoreFile[] {
  try {
    const path = join(folder, name);
    return statSync(path).isFile() ? [{ folder, rules: rulesOf(readFileSync(path, "utf8")) }] : [];
  } catch {
    return [];
  }
}

/**
 * The rules of the repository around a folder, the nearest first. There are none outside a repository, or for a folder that
 * they ignore, which was named in spite of them.
 */
function ignoreFilesAbove(folder: string): IgnoreFile[] | undefined {
  if (existsSync(join(folder, ".git"))) return ignoreFileIn(folder, join(".git", "info", "exclude"));
  const parent = dirname(folder);
  const outer = parent === folder ? undefined : ignoreFilesAbove(parent);
  const files = outer && [...ignoreFileIn(parent, ".gitignore"), ...outer];
  return files && !isIgnored(folder, true, files) ? rulesInside(folder, files) : undefined;
}

/** The nearest file that speaks of a path decides. */
function isIgnored(place: string, isDirectory: boolean, files: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of files) {
    const path = pathWithin(folder, place);
    if (path === "") continue;
    const { ignored, unignored } = rules.test(isDirectory ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules inside a folder that is entered. A file that ignores the folder has been overruled, for its contents too. */
function rulesInside(place: string, files: readonly IgnoreFile[]): IgnoreFile[] {
  return files.map((file) => {
    if (!isIgnored(place, true, [file])) return file;
    const exception = `!/${pathWithin(file.folder, place).replace(/[\\*?[]/g, "\\$&")}/`;
    return { ...file, rules: rulesOf("").add(file.rules).add(exception) };
  });
}

function pathWithin(folder: string, place: string): string {
  return relative(folder, place).replaceAll(sep, "/");
}
