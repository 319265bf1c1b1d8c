import { lstatSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { type Baseline, parseBaseline } from "../../configuration/baseline.js";
import { Configuration } from "../../configuration/configuration.js";
import { escapeInvisible } from "../../core/display.js";
import type { Position } from "../../core/span.js";
import { FormatError } from "../../files/found.js";
import { Lines } from "../../files/text/lines.js";
import { FileError } from "../failure.js";
import { decode } from "../input/decoder.js";
import { readBytes } from "./read.js";

/** The names of a project's two files. */
export const CONFIGURATION_NAME = "reglang.json";
export const BASELINE_NAME = "reglang-baseline.json";

/** The baseline of a large project is longer than a file that is linted may be. */
const MAX_BYTES = 200_000_000;

/** A project's configuration and baseline. Each is empty if it has no file. All paths here are absolute. */
export interface Setup {
  /** The folder that the paths in both start from. */
  readonly root: string;
  readonly configuration: Configuration;
  readonly configurationPath: string | undefined;
  readonly baseline: Baseline;
  /** Where the baseline is, or would be written. */
  readonly baselinePath: string;
  /** What its file holds, so that a new one replaces nothing else. */
  readonly baselineBytes?: Buffer;
}

/** A configuration or a baseline is damaged at a place. */
export class SetupError extends FileError {
  readonly path: string;
  readonly position: Position;

  constructor(name: string, reason: string, path: string, position: Position) {
    super(`${name}:${position.line}:${position.column}: ${reason}`);
    this.path = path;
    this.position = position;
  }
}

/**
 * Loads the configuration that is `named`, or else the nearest from a folder upward, and the baseline beside it. Without a
 * configuration, it loads the nearest baseline. Throws a `FileError` if either cannot be read, or is damaged.
 */
export async function loadSetup(directory: string, named?: string): Promise<Setup> {
  const folder = resolve(directory);
  const configurationPath = findConfiguration(folder, named);
  const anchor = configurationPath ?? findAbove(folder, BASELINE_NAME);
  return loadBoth(anchor === undefined ? folder : dirname(anchor), configurationPath, folder);
}

/** As `loadSetup`, but it looks in one folder alone. */
export function loadSetupIn(root: string): Promise<Setup> {
  const path = join(root, CONFIGURATION_NAME);
  return loadBoth(root, isTaken(path) ? path : undefined, root);
}

/** As `loadSetup`, for a command that has no use for the baseline. */
export async function loadConfiguration(
  directory: string,
  named?: string,
): Promise<Pick<Setup, "root" | "configuration">> {
  const path = findConfiguration(resolve(directory), named);
  if (path === undefined) return { root: resolve(directory), configuration: new Configuration() };
  const [configuration] = await load(path, directory, Configuration.parse);
  return { root: dirname(path), configuration };
}

async function loadBoth(root: string, configurationPath: string | undefined, directory: string): Promise<Setup> {
  const baselinePath = join(root, BASELINE_NAME);
  const [configuration] =
    configurationPath === undefined
      ? [new Configuration()]
      : await load(configurationPath, directory, Configuration.parse);
  const [baseline, baselineBytes] = isTaken(baselinePath)
    ? await load(baselinePath, directory, parseBaseline)
    : [new Map()];
  return { root, configuration, configurationPath, baseline, baselinePath, baselineBytes };
}

function findConfiguration(folder: string, named: string | undefined): string | undefined {
  return named === undefined ? findAbove(folder, CONFIGURATION_NAME) : resolve(folder, named);
}

/** The path from a folder to a place, with `/` between its names. */
export function pathIn(folder: string, place: string): string {
  return relative(folder, place).replaceAll(sep, "/");
}

/** Whether anything has this path. A broken link does, and must not pass for no file. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path, { throwIfNoEntry: false }));
  } catch {
    return false;
  }
}

function findAbove(folder: string, name: string): string | undefined {
  if (isTaken(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), name);
}

/** What a file says, and its bytes. */
async function load<Value>(path: string, directory: string, parse: (text: string) => Value | Promise<Value>) {
  const shown = relative(directory, path) || ".";
  const [name, bytes] = [escapeInvisible(shown), readBytes(shown, directory, MAX_BYTES)];
  let text = "";
  try {
    for await (const piece of decode([bytes], name, undefined)) text += piece;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // The decoder would advise --encoding, which is for the files that are linted.
    throw new SetupError(name, "this is not UTF-8 text", path, new Lines(text).positionAt(text.length));
  }
  try {
    return [await parse(text), bytes] as const;
  } catch (thrown) {
    // The parser recurses.
    const error = thrown instanceof RangeError ? new FormatError("the file nests too deeply", 0) : thrown;
    if (!(error instanceof FormatError)) throw error;
    throw new SetupError(name, escapeInvisible(error.message), path, new Lines(text).positionAt(error.offset));
  }
}
