import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { formatOf } from "../../../files/formats.js";
import { findLookalike } from "../../../files/sniff.js";
import { READ_LANGUAGES } from "../../files/read.js";
import { pathIn, type Setup } from "../../files/setup.js";
import type { Terminal } from "../../output/terminal.js";
import { Cache } from "./cache.js";
import { FileLinter } from "./file-linter.js";
import type { LintOptions } from "./options.js";
import { type FileResult, type FileTask, type Note, ResultBuilder } from "./result.js";
import { lintOnThreads, progressHooks } from "./threads.js";
import { walk } from "./walk.js";

/** What came of the files under some paths. */
export interface ProjectResult {
  /** In the order of the walk, by their paths from the setup's root. */
  readonly results: ReadonlyMap<string, FileResult>;
  /** The files of kinds that are not read. */
  readonly skipped: readonly string[];
  readonly notes: readonly Note[];
}

/** Lints the files under some paths, as a project's configuration and baseline say. */
export async function lintProject(
  paths: readonly string[],
  options: LintOptions,
  { root, configuration, configurationPath, baseline, baselinePath }: Setup,
  terminal: Terminal,
): Promise<ProjectResult> {
  const isLeftOut = (place: string, isFolder: boolean) =>
    place === configurationPath || place === baselinePath || configuration.ignores(pathIn(root, place), isFolder);
  const [skipped, notes]: [string[], Note[]] = [[], []];
  const files: { key: string; task: FileTask; result?: FileResult }[] = [];
  for (const { path, isNamed, isSkipped, error } of walk(paths, options.ignore ?? [], terminal.host, isLeftOut)) {
    const key = pathIn(root, resolve(terminal.host.directory, path));
    const settings = configuration.settingsFor(key);
    // A glob that gives a folder its dialect takes in lists of any name, but not the README beside them.
    const isList = settings.isDeclared && formatOf(basename(path)) === undefined && !findLookalike("", path);
    if (isNamed && configuration.ignores(key)) {
      notes.push({ message: `${escapeInvisible(path)}: the configuration ignores this file` });
    } else if (isSkipped && !isList) {
      skipped.push(path);
      if (options.verbose) notes.push({ message: `${escapeInvisible(path)}: files of this kind are not read` });
    } else {
      const task = { path, isNamed, settings, known: options.writeBaseline ? undefined : baseline.get(key) };
      files.push({ key, task, result: error && failureResult(task, error, options) });
    }
  }
  if (files.length === 0) notes.push({ message: `no file to lint was found; those of ${READ_LANGUAGES} are read` });
  const open = files.filter(({ result }) => result === undefined);
  const lint = options.fix || options.diff ? fixInTurn : lintWithCache;
  const results = await lint(
    open.map(({ task }) => task),
    options,
    terminal,
  );
  for (const [index, result] of results.entries()) open[index].result = result;
  return { results: new Map(files.flatMap(({ key, result }) => (result ? [[key, result]] : []))), skipped, notes };
}

function failureResult(task: FileTask, error: Error, options: LintOptions): FileResult {
  const builder = new ResultBuilder(task, options);
  builder.addFailure(error);
  return builder.result;
}

async function lintWithCache(tasks: readonly FileTask[], options: LintOptions, terminal: Terminal) {
  const cache = options.cache === false ? undefined : Cache.open(options, terminal.host);
  const results = tasks.map((task) => cache?.get(task));
  const missing = [...tasks.keys()].filter((index) => results[index] === undefined);
  const fresh = await lintOnThreads(
    missing.map((index) => tasks[index]),
    options,
    terminal,
  );
  for (const [at, index] of missing.entries()) {
    results[index] = fresh[at].result;
    cache?.set(tasks[index], fresh[at]);
  }
  const linted = new Set(tasks.map(({ path }) => path));
  cache?.save((path) => linted.has(path) || existsSync(resolve(terminal.host.directory, path)));
  return results as FileResult[];
}

/** A fix may change what a later file imports, so the files are taken in order, and afresh. */
async function fixInTurn(tasks: readonly FileTask[], options: LintOptions, terminal: Terminal) {
  const write = (await import("./write-fixes.js")).fixWriter(options, terminal);
  const linter = new FileLinter(options, terminal.host.directory);
  const results: FileResult[] = [];
  for (const [index, task] of tasks.entries()) {
    if (terminal.isClosed) break;
    results.push((await linter.lint(task, { ...progressHooks(index, tasks.length, terminal), write })).result);
  }
  return results;
}
