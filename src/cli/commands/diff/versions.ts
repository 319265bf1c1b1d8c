import { basename, posix, relative, resolve, sep } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { isWorthReading } from "../../../files/formats.js";
import { groupBy } from "../../../files/group.js";
import type { Project } from "../../../files/project.js";
import { FileError } from "../../failure.js";
import { diskProject, projectPath, textOfImport } from "../../files/project.js";
import { readBytes } from "../../files/read.js";
import { Blobs } from "../../git/blobs.js";
import { type GitPlace, git, placeAt, splitNul } from "../../git/git.js";
import { isRepository } from "../../git/listing.js";
import { changesBetween, type Ends, emptyTree, endsOf, type Side } from "../../git/revisions.js";
import { findImporters } from "./importers.js";
import { Offers } from "./offers.js";

/** One version of a file. Nothing is read until it is asked for. */
export interface FileVersion {
  /** As the user would write it. */
  readonly path: string;
  /** The path by which its project knows it. */
  readonly place: string;
  /** The other files of the same version. */
  readonly project: Project;
  /** It is absent if the file was added later, or has been deleted. */
  readonly read?: () => Uint8Array;
}

/** A file's two versions. */
export interface Versions {
  readonly before: FileVersion;
  readonly after: FileVersion;
  /** For a file that did not change itself, the places of the changed files that it may import from. */
  readonly mayImport?: ReadonlySet<string>;
  /** For a changed file, where to note what its versions give to importers. */
  readonly offers?: Offers;
}

/** Finds the importers of the changed files before it. It is called once those are read, and their offers known. */
type ImporterSearch = (hasWrappers: (place: string) => boolean) => Promise<Versions[]>;

/** What there is to compare. */
export interface Comparison {
  readonly files: (Versions | ImporterSearch)[];
  /** The changed files of kinds that are not read. */
  readonly skipped: string[];
  /** Why each submodule that changed could not be looked into. */
  readonly closed: string[];
}

/** Two files on the disk. */
export function namedFiles(paths: readonly string[], directory: string, encoding: string | undefined): Comparison {
  const project = diskProject(encoding);
  const [before, after] = paths.map((path) => ({
    path,
    place: projectPath(path, directory),
    project,
    read: () => readBytes(path, directory),
  }));
  return { files: [{ before, after }], skipped: [], closed: [] };
}

/** The files under the current folder that changed since a revision or within a range, and those that may import from them. */
export function changedFiles(revision: string, host: GitPlace, encoding: string | undefined): Comparison {
  const comparison: Comparison = { files: [], skipped: [], closed: [] };
  const shown = (place: string) => relative(host.directory, place).replaceAll(sep, "/");
  const isInside = (place: string) => !/^\.\.(?:\/|$)/.test(shown(place));

  function addRepository(top: GitPlace, ends: Ends, hasTree: boolean): void {
    const placeOf = (path: string) => projectPath(path, top.directory);
    const changes = changesBetween(ends, top);
    const blobs = new Blobs(top);
    const readerOf = ({ path, kind, id }: Side) => {
      if (kind !== "file") return undefined;
      return id === undefined ? () => readBytes(shown(placeOf(path)), host.directory) : blobs.readerOf(id, path);
    };
    /** A state of the repository is another with some files replaced, so that most are read from the disk. */
    const overlay = (base: Project, side: 0 | 1, pairs: readonly Side[][]) => {
      const readers = new Map<string, FileVersion["read"]>();
      for (const pair of pairs) readers.set(placeOf(pair[1 - side].path), undefined);
      for (const { [side]: own } of pairs) {
        if (!isOwn(own.path)) readers.delete(placeOf(own.path));
        else if (own.kind === "file") readers.set(placeOf(own.path), readerOf(own));
      }
      return { readers, project: withFiles(base, readers, encoding) };
    };
    const onDisk = diskProject(encoding);
    const { after: tip } = ends;
    const latest =
      tip === undefined
        ? overlay(onDisk, 1, changes)
        : hasTree
          ? overlay(onDisk, 0, changesBetween({ before: tip }, top))
          : overlay(onDisk, 1, changesBetween({ before: emptyTree(top), after: tip }, top));
    const projects = [overlay(latest.project, 0, changes).project, latest.project];
    const offers = new Offers(projects);
    const versionsOf = (sides: readonly Side[], reads: readonly FileVersion["read"][]): Versions => {
      const [before, after] = sides.map(({ path }, at) => {
        const place = placeOf(path);
        return { path: shown(place), place, project: projects[at], read: reads[at] };
      });
      return { before, after };
    };

    for (const sides of changes) {
      const [before, after] = sides;
      if (!isInside(placeOf(after.path))) continue;
      if (after.kind === "submodule") addSubmodule(placeOf(after.path), before, tip && after.id);
      else if (sides.some(({ kind, path }) => kind === "file" && isOwn(path))) {
        const reads = sides.map((side) => (isOwn(side.path) ? readerOf(side) : undefined));
        comparison.files.push({ ...versionsOf(sides, reads), offers });
      } else if (after.kind === "file" && !isInstalled(after.path)) comparison.skipped.push(after.path);
    }

    const changed = new Set(
      changes
        .flat()
        .map(({ path }) => path)
        .filter(isOwn)
        .map(placeOf),
    );
    const listed = () => splitNul(git(["ls-tree", "-r", "-z", "--name-only", tip ?? ends.before], top)).filter(isOwn);
    comparison.files.push(async (hasWrappers) => {
      const importers = await findImporters(changed, () => listed().map(placeOf), latest.project, offers, hasWrappers);
      return importers.filter(isInside).map((place) => {
        const side: Side = { path: posix.relative(placeOf("."), place), kind: "file" };
        const read = latest.readers.get(place) ?? readerOf(side);
        return { ...versionsOf([side, side], [read, read]), mayImport: changed };
      });
    });
  }

  function addSubmodule(place: string, before: Side, after: string | undefined): void {
    try {
      if (!isRepository(place)) throw new FileError("it is not checked out");
      const top = placeAt(place, host.env);
      addRepository(top, { before: (before.kind === "submodule" && before.id) || emptyTree(top), after }, true);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      comparison.closed.push(
        `${escapeInvisible(shown(place))}: the submodule changed, and cannot be read: ${error.message}`,
      );
    }
  }

  const ends = endsOf(revision, host);
  const [isBare, up = ""] = String(git(["rev-parse", "--is-bare-repository", "--show-cdup"], host)).split("\n");
  addRepository({ directory: resolve(host.directory, up), env: host.env }, ends, isBare !== "true");
  return comparison;
}

function isInstalled(path: string): boolean {
  return path.split("/").includes("node_modules");
}

function isOwn(path: string): boolean {
  return isWorthReading(basename(path)) && !isInstalled(path);
}

/** A project in which some files have other contents, or are absent. */
function withFiles(base: Project, files: ReadonlyMap<string, FileVersion["read"]>, encoding?: string): Project {
  const byFolder = groupBy(files.keys(), (place) => posix.dirname(place));
  return {
    read(place) {
      const read = files.get(place);
      return files.has(place) ? read && textOfImport(read, encoding) : base.read(place);
    },
    list(folder) {
      const names = new Set(base.list(folder));
      for (const place of byFolder.get(folder) ?? []) names[files.get(place) ? "add" : "delete"](basename(place));
      return [...names].sort();
    },
  };
}
