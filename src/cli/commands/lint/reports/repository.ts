import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/**
 * A file's path as a code host knows it: from the root of the repository around the working folder, or else of its own.
 * Outside any repository, the working folder is the root, and a file that is not under it has no such path.
 */
export function pathFromRoot(path: string, directory: string): string | undefined {
  const [file, folder] = [resolve(directory, path), resolve(directory)];
  return [rootAbove(folder), rootAbove(dirname(file)), folder]
    .flatMap((root) => (root === undefined ? [] : relative(root, file).replaceAll(sep, "/")))
    .find((inner) => !inner.startsWith("../") && !isAbsolute(inner));
}

function rootAbove(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : rootAbove(dirname(folder));
}
