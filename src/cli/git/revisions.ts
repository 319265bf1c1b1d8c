import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { quote } from "../../core/display.js";
import { FileError, UsageError } from "../failure.js";
import { type GitPlace, git, splitNul, tryGit } from "./git.js";

/** Two states of a repository, each named by an object. Without `after`, that is the working tree. */
export interface Ends {
  readonly before: string;
  readonly after?: string;
}

/** One side of a change. Without an `id`, it is what is on the disk. */
export interface Side {
  readonly path: string;
  readonly kind: "file" | "submodule" | "absent";
  readonly id?: string;
}

/** The two modes, the two objects, what became of the path, and its one or two names. */
const RAW_CHANGE = /:(\d+) (\d+) (\w+) (\w+) (?:[^R]\0([^\0]+)|R\d+\0([^\0]+)\0([^\0]+))\0/gy;
const DEEPEN = "this clone is shallow; fetch more of its history, as with git fetch --deepen=1 or --unshallow";

/** What a revision or a range compares. A merge, named as `MERGE^!`, is compared with its first parent. */
export function endsOf(revision: string, place: GitPlace): Ends {
  if (revision.startsWith("-")) throw new UsageError(`${quote(revision)} is not a revision`);
  const isShallow = String(git(["rev-parse", "--is-shallow-repository"], place)).trim() === "true";
  const { status, stdout } = tryGit(["rev-parse", "--revs-only", revision], place);
  const lines = status === 0 ? (String(stdout).match(/.+/g) ?? []) : [];
  const [tip, ...others] = lines.filter((line) => !line.startsWith("^"));
  const base = lines.find((line) => line.startsWith("^"))?.slice(1);
  if (tip === undefined && existsSync(resolve(place.directory, revision)))
    throw new UsageError(`${quote(revision)} is a path, not a revision; to compare one folder, run the command in it`);
  const refusal = (reason: string) =>
    new FileError(`git: ${quote(revision)} ${reason}${isShallow ? `; ${DEEPEN}` : ""}`);
  if (tip === undefined) throw refusal("names no revision");
  if (base !== undefined) return { before: base, after: tip };
  if (others.length > 0) throw refusal("names several commits, with no common ancestor to compare with");
  if (!revision.endsWith("^!")) return { before: tip };
  // At the edge of a shallow clone, git hides the parents that the commit itself still names.
  const [header] = String(git(["cat-file", "commit", tip], place)).split("\n\n");
  if (/^parent /m.test(header)) throw refusal("needs the commit's parent");
  return { before: emptyTree(place), after: tip };
}

/** The name of the tree that has no files. */
export function emptyTree(place: GitPlace): string {
  return String(git(["hash-object", "-t", "tree", "--stdin"], place)).trim();
}

/** What differs between two states, by paths from the repository's top. A link counts as absent. */
export function changesBetween({ before, after }: Ends, top: GitPlace): [before: Side, after: Side][] {
  const options = ["--raw", "-z", "--no-abbrev", "--no-relative", "--find-renames", "--ignore-submodules=none"];
  const listing = String(git(["diff", ...options, "--no-ext-diff", before, ...(after ? [after] : []), "--"], top));
  const sideOf = (path: string, mode: string, id: string): Side => ({
    path,
    kind: mode.startsWith("100") ? "file" : mode === "160000" ? "submodule" : "absent",
    id: /^0+$/.test(id) ? undefined : id,
  });
  const changes = Array.from(
    listing.matchAll(RAW_CHANGE),
    ([, oldMode, newMode, oldId, newId, path, from = path, to = path]): [Side, Side] => [
      sideOf(from, oldMode, oldId),
      // Git may name a file of the working tree by contents that it has not stored. A sparse checkout has only the name.
      sideOf(to, newMode, after === undefined && existsSync(resolve(top.directory, to)) ? "0" : newId),
    ],
  );
  if (after !== undefined) return changes;
  // A file that was moved without git's knowledge is deleted here, and untracked there.
  const untracked = splitNul(git(["ls-files", "-z", "--others", "--exclude-standard"], top));
  const added = untracked.filter((path) => !path.endsWith("/"));
  return [
    ...changes,
    ...added.map((path): [Side, Side] => [
      { path, kind: "absent" },
      { path, kind: "file" },
    ]),
  ];
}
