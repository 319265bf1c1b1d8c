import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type GitPlace, splitNul, tryGit } from "./git.js";

/** What git sees under a folder, with `/` between the folders of each path. */
export interface Listing {
  /** All that is tracked, on the disk or not, and all else that is not ignored. A repository inside is one path. */
  readonly paths: readonly string[];
  /** The folders that it could not look into. */
  readonly closed: readonly string[];
}

/** Whether a folder is the top of a repository's working tree. */
export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** Git's listing of a folder. There is none outside a repository, for a folder that it ignores, or if git fails. */
export function listFolder(place: GitPlace): Listing | undefined {
  const { directory } = place;
  let top = directory;
  for (; !isRepository(top); top = dirname(top)) if (dirname(top) === top) return undefined;
  const above = { ...place, directory: dirname(directory) };
  if (top !== directory && tryGit(["check-ignore", "-q", "--no-index", `./${basename(directory)}`], above).status !== 1)
    return undefined;
  const { status, stdout, stderr } = tryGit(["ls-files", "-z", "--cached", "--others", "--exclude-standard"], place);
  if (status !== 0) return undefined;
  // Git only warns of these, by their paths from the top.
  const closed = Array.from(String(stderr).matchAll(/could not open directory '(.*)\/'/g), ([, path]) =>
    join(top, path),
  );
  return { paths: [...new Set(splitNul(stdout).map((path) => path.replace(/\/$/, "")))], closed };
}
