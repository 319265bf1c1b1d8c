import { type Format, findPatterns } from "../files/formats.js";
import { type FilePatterns, type FindOptions, FormatError } from "../files/found.js";
import { type Dependencies, type Project, recording } from "../files/project.js";
import { needsChains } from "./chains.js";
import { applyFixes, type Fixed, type FixRequest, type Version } from "./fix-loop.js";
import type { Linter, LintRequest } from "./linter.js";
import type { Outcome } from "./outcome.js";

/** A file to lint. Its lines end in line feeds. Fixes are sought unless `fixes` is false. */
export interface FileRequest extends LintRequest {
  readonly text: string;
  readonly format: Format;
  readonly options: FindOptions;
  /** With this, the report also has the file after its fixes. */
  readonly fix?: FixRequest;
}

/** What a file holds, and what is wrong with it. */
export interface FileReport extends Version {
  readonly outcome: Outcome;
  readonly fixed?: Fixed;
  /** The other files on which the report depends. */
  readonly dependencies: Dependencies;
}

/** What surrounds a file that is linted. */
export interface FileContext {
  readonly linter: Linter;
  readonly project?: Project;
  /** Is told the line of each pattern before it is judged. */
  readonly onPattern?: (line: number) => void;
}

/** Finds, judges and fixes the patterns of a file. It writes nothing. Throws a `FormatError` if data does not parse. */
export async function lintFile(request: FileRequest, { linter, project, onPattern }: FileContext): Promise<FileReport> {
  const { text, format, rules, known, fixes = true, fix } = request;
  const options = { ...request.options, chains: needsChains(rules) };
  const dependencies: Dependencies = { files: [], folders: [] };
  const find = (version: string) => findPatterns(version, format, options, project && recording(project, dependencies));
  const lint = (version: Version) =>
    linter.lint(version.text, version.found.patterns, { rules, known, fixes, chains: version.found.chains }, onPattern);
  const findAgain = (version: string): Promise<FilePatterns | undefined> =>
    find(version).catch((error) => (error instanceof FormatError ? undefined : Promise.reject(error)));

  const original = { text, found: await find(text) };
  const outcome = lint(original);
  const lintAgain = (version: Version) => (version === original ? outcome : lint(version));
  const fixed = fix && (await applyFixes(original, fix, { find: findAgain, lint: lintAgain }));
  return { ...original, outcome, fixed, dependencies };
}
