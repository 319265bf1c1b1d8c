// Git's rules for ignoring files, for where git itself cannot be asked.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** Rules in the syntax of `.gitignore`, and the folder that they start from. */
export interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The rules in a text. */
export function rulesOf(text: string): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
}

/** The rules of a file in a folder, if it is there. */
export function ignoreFileIn(folder: string, name: string): IgnoreFile[] {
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
export function ignoreFilesAbove(folder: string): IgnoreFile[] | undefined {
  if (existsSync(join(folder, ".git"))) return ignoreFileIn(folder, join(".git", "info", "exclude"));
  const parent = dirname(folder);
  const outer = parent === folder ? undefined : ignoreFilesAbove(parent);
  const files = outer && [...ignoreFileIn(parent, ".gitignore"), ...outer];
  return files && !isIgnored(folder, true, files) ? rulesInside(folder, files) : undefined;
}

/** The nearest file that speaks of a path decides. */
export function isIgnored(place: string, isDirectory: boolean, files: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of files) {
    const path = pathWithin(folder, place);
    if (path === "") continue;
    const { ignored, unignored } = rules.test(isDirectory ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules inside a folder that is entered. A file that ignores the folder has been overruled, for its contents too. */
export function rulesInside(place: string, files: readonly IgnoreFile[]): IgnoreFile[] {
  return files.map((file) => {
    if (!isIgnored(place, true, [file])) return file;
    const exception = `!/${pathWithin(file.folder, place).replace(/[\\*?[]/g, "\\$&")}/`;
    return { ...file, rules: rulesOf("").add(file.rules).add(exception) };
  });
}

function pathWithin(folder: string, place: string): string {
  return relative(folder, place).replaceAll(sep, "/");
}
