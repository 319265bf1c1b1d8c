import { basename, dirname } from "node:path";
import type { FileSettings } from "../../../configuration/configuration.js";
import { escapeInvisible } from "../../../core/display.js";
import { formatOf } from "../../../files/formats.js";
import type { UnresolvedPattern } from "../../../files/found.js";
import { groupBy } from "../../../files/group.js";
import { type Dependencies, recording } from "../../../files/project.js";
import { isMinified } from "../../../files/sniff.js";
import { type FileOptions, findOptionsOf } from "../../files/options.js";
import { decodeBytes, detectFormat, type PatternFile, parseFile, withoutParsing } from "../../files/read.js";
import type { FileVersion, Versions } from "./versions.js";

/** One version of a file, with the patterns in it. */
export interface ReadVersion extends PatternFile {
  readonly path: string;
  readonly settings: FileSettings;
  /** For a file that did not change itself, the places of the changed files that its finder read. */
  readonly changedImports?: readonly string[];
}

/** A file's two versions. One is absent if the file was added or deleted. */
export interface ReadVersions {
  readonly before?: ReadVersion;
  readonly after?: ReadVersion;
}

/** Reads both versions. There is nothing to compare in an importer that takes nothing from a changed file. */
export async function readVersions(
  { before, after, mayImport, offers }: Versions,
  options: FileOptions & { readonly git?: boolean },
  settings: FileSettings,
): Promise<ReadVersions | "minified" | "untouched"> {
  const asked: Dependencies = { files: [], folders: [] };
  async function read(version: FileVersion): Promise<ReadVersion | "minified" | undefined> {
    if (version.read === undefined) return undefined;
    const name = escapeInvisible(version.path);
    const text = await decodeBytes(version.read(), name, options.encoding);
    // A copy such as rules.yaml.orig has the format of the other file, and is of its kind.
    const named = [version, before, after].find(({ path }) => formatOf(path));
    const format = (named && formatOf(named.path)) ?? detectFormat(name, text);
    if (options.git && /\.[cm]?jsx?$/i.test(version.path) && isMinified(text)) return "minified";
    const path = named && named !== version ? `${dirname(version.place)}/${basename(named.place)}` : version.place;
    const stringLists = options.git ? undefined : /(?:)/;
    const find = { ...findOptionsOf(options, settings), path, stringLists, chains: true, offer: offers !== undefined };
    const empty = options.git ? withoutParsing(name, text, format, find) : undefined;
    return {
      ...(empty ?? (await parseFile(name, text, format, find, recording(version.project, asked)))),
      path: version.path,
      settings,
    };
  }

  const next = await read(after);
  if (next === "minified") return next;
  const isAsked = (place: string) => asked.files.includes(place) || asked.folders.includes(dirname(place));
  const changedImports = mayImport && [...mayImport].filter(isAsked);
  if (changedImports?.length === 0) return "untouched";
  const old = await read(before);
  if (old === "minified") return old;
  if (before.place === after.place) offers?.note(after.place, old?.offer, next?.offer);
  return { before: old, after: next && { ...next, changedImports } };
}

/** The unresolved patterns of the new version that the old one does not have, written alike and unresolved too. */
export function newlyUnresolved({ before, after }: ReadVersions): UnresolvedPattern[] {
  const keyIn =
    (file: ReadVersion) =>
    ({ start, end }: UnresolvedPattern) =>
      file.lines.text.slice(start, end).replace(/\n\s*/g, "");
  const olds = before ? groupBy(before.unresolved, keyIn(before)) : undefined;
  return after?.unresolved.filter((each) => olds?.get(keyIn(after)(each))?.pop() === undefined) ?? [];
}
