import { dirname, join, sep } from "node:path";
import type { Position } from "vscode-languageserver";
import { escapeInvisible } from "../../../../core/display.js";
import { FileError, failureOf } from "../../../failure.js";
import { diskProject, projectPath } from "../../../files/project.js";
import { BASELINE_NAME, CONFIGURATION_NAME, isTaken, loadSetup, type Setup, SetupError } from "../../../files/setup.js";
import { type Stamps, stampOf } from "../stamps.js";

/** Why a configuration or a baseline cannot be used. */
export interface Damage {
  /** It names the file by its whole path, and so is the same for all documents. */
  readonly message: string;
  readonly place?: { readonly path: string; readonly position: Position };
}

/** A baseline may be large, and is needed after every keystroke. */
let latest: { readonly key: string; readonly setup: Setup | Damage } | undefined;

/** The configuration and baseline of a folder's files. It stamps each place where one is, or could appear. */
export async function setupFor(folder: string, named: string | undefined, stamps: Stamps): Promise<Setup | Damage> {
  const folders = named === undefined ? foldersFrom(folder) : [dirname(named)];
  const paths = folders.flatMap((each) => [named ?? join(each, CONFIGURATION_NAME), join(each, BASELINE_NAME)]);
  const current = paths.map((path) => [path, stampOf(path)]);
  for (const [path, stamp] of current) stamps.set(path, stamp);
  const key = JSON.stringify(current);
  if (latest?.key !== key) {
    const holding = (name: string) => folders.find((each) => isTaken(join(each, name)));
    latest = { key, setup: await load(holding(CONFIGURATION_NAME) ?? holding(BASELINE_NAME) ?? folders[0], named) };
  }
  return latest.setup;
}

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

async function load(root: string, named: string | undefined): Promise<Setup | Damage> {
  try {
    return await loadSetup(root, named);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const message = escapeInvisible(join(root, sep)) + failureOf(error).message;
    return { message, place: error instanceof SetupError ? placeOf(error) : undefined };
  }
}

/** The error's own column counts code points. */
function placeOf({ path, position: { line, offset } }: SetupError): Damage["place"] {
  const before = diskProject(undefined).read(path)?.slice(0, offset) ?? "";
  const character = before.length - 1 - before.lastIndexOf("\n");
  return { path: projectPath(path, "."), position: { line: line - 1, character } };
}
