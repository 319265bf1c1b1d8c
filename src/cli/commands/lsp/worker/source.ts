import { basename, dirname } from "node:path";
import type { FileSettings } from "../../../../configuration/configuration.js";
import type { KnownProblem } from "../../../../configuration/problems.js";
import { FORMAT_NAMES, type Format, findPatterns, formatOf } from "../../../../files/formats.js";
import { type FilePatterns, type FindOptions, FormatError } from "../../../../files/found.js";
import type { Project } from "../../../../files/project.js";
import { apparentFormat } from "../../../../files/sniff.js";
import { diskProject } from "../../../files/project.js";
import { MAX_FILE_LENGTH, READ_LANGUAGES } from "../../../files/read.js";
import { pathIn } from "../../../files/setup.js";
import { RULE_LIST_KEYS } from "../../lint/file-linter.js";
import { type Stamps, stampOf } from "../stamps.js";
import type { JobContext } from "./jobs.js";
import { type Damage, setupFor } from "./settings.js";

/** A document, as a worker is given it. All texts have line feeds. */
export interface Source {
  readonly path: string | undefined;
  readonly languageId: string;
  readonly text: string;
  /** The text of each open file, by its path. */
  readonly buffers: ReadonlyMap<string, string>;
}

/** How to read a document, and what the project says of it. */
export interface Reading {
  readonly format: Format;
  readonly options: FindOptions;
  readonly project: Project;
  readonly settings: FileSettings;
  readonly known: readonly KnownProblem[] | undefined;
}

/** Why a document is not read. If it is ignored, there is nothing to say. */
export interface Refusal {
  readonly unread?: { readonly reason: string; readonly offset?: number; readonly isFault?: boolean };
  readonly damage?: Damage;
}

/** The protocol's names of languages, where they are not those of the formats. */
const LANGUAGE_IDS: ReadonlyMap<string, Format> = new Map([
  ["javascript", "js"],
  ["javascriptreact", "js"],
  ["typescript", "ts"],
  ["typescriptreact", "tsx"],
  ["jsonc", "json"],
  ["cs", "csharp"],
  ["c-sharp", "csharp"],
  ["NGINX", "nginx"],
]);

/** Works out how a document is read. What this or a later search takes from the disk gets into `stamps`. */
export async function readingOf(source: Source, context: JobContext, stamps: Stamps): Promise<Reading | Refusal> {
  const { path, text } = source;
  const setup = await setupFor(path === undefined ? context.directory : dirname(path), context.config, stamps);
  if ("message" in setup)
    return { damage: setup, unread: { reason: "the configuration or the baseline has an error" } };
  const inner = path === undefined ? undefined : pathIn(setup.root, path);
  if (inner && (setup.configuration.ignores(inner) || path?.includes("/node_modules/"))) return {};
  if (text.length > MAX_FILE_LENGTH) return { unread: { reason: `it has more than ${MAX_FILE_LENGTH} characters` } };
  const settings = setup.configuration.settingsFor(inner);
  const format = formatOfSource(source) ?? (settings.isDeclared ? "lines" : undefined);
  if (format === undefined) return { unread: { reason: `only files of ${READ_LANGUAGES} are read` } };
  const known = inner === undefined ? undefined : setup.baseline.get(inner);
  const options = { ...settings.find, path, stringLists: settings.isDeclared ? RULE_LIST_KEYS : undefined };
  return { format, options, project: projectOf(source, stamps), settings, known };
}

/** The patterns of a version of a document, or `undefined` if it is data that does not parse. */
export function findIn(text: string, { format, options, project }: Reading): Promise<FilePatterns | undefined> {
  return findPatterns(text, format, options, project).catch((error) =>
    error instanceof FormatError ? undefined : Promise.reject(error),
  );
}

function formatOfSource({ path = "", languageId, text }: Source): Format | undefined {
  const ofLanguage = LANGUAGE_IDS.get(languageId) ?? FORMAT_NAMES.find((format) => format === languageId);
  return formatOf(path) ?? ofLanguage ?? apparentFormat(text);
}

/** The disk, with the open buffers laid over it. */
function projectOf({ buffers }: Source, stamps: Stamps): Project {
  const disk = diskProject(undefined);
  const stamp = (path: string) => stamps.has(path) || stamps.set(path, stampOf(path));
  return {
    read(path) {
      stamp(path);
      return buffers.get(path) ?? disk.read(path);
    },
    list(folder) {
      stamp(folder);
      const open = [...buffers.keys()].flatMap((path) => (dirname(path) === folder ? basename(path) : []));
      return [...new Set([...disk.list(folder), ...open])].sort();
    },
  };
}
