import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { showPattern } from "../../../core/abbreviation.js";
import { dialectNamed, LITERAL_DIALECT } from "../../../dialects/registry.js";
import type { RuleName } from "../../../lint/names.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { UsageError } from "../../failure.js";
import { type FileOptions, reportFormatOf } from "../../files/options.js";

/** The flags of `reglang lint`. */
export interface LintOptions extends FileOptions {
  readonly pattern?: string;
  readonly mode?: Mode;
  readonly whole?: boolean;
  readonly rule?: readonly RuleName[];
  readonly skip?: readonly RuleName[];
  readonly ignore?: readonly string[];
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
  readonly config?: string;
  readonly writeBaseline?: boolean;
  readonly jobs?: number;
  readonly cache?: boolean;
  readonly verbose?: boolean;
  readonly format?: "text" | "json" | "sarif" | "github";
}

/** Whether `--rule` and `--skip` let a rule run. */
export function isChosen(rule: RuleName, { rule: chosen, skip }: LintOptions): boolean {
  return (chosen?.includes(rule) ?? true) && !skip?.includes(rule);
}

/** Throws a `UsageError` if the paths and flags do not go together. */
export function checkUsage(paths: readonly string[], options: LintOptions, directory: string): void {
  const { pattern, fix, diff, unsafeFixes, mode, whole, writeBaseline } = options;
  const literal = paths.find(
    (path) =>
      dialectNamed(LITERAL_DIALECT).literal?.split(path) &&
      /[\\^$*+?|[(]/.test(path) &&
      !existsSync(resolve(directory, path)),
  );
  const mistake = [
    (pattern === undefined) === (paths.length === 0) && "name files or folders, or give --pattern",
    pattern !== undefined &&
      (fix || diff) &&
      `--${fix ? "fix" : "diff"} is for files, so it does not go with --pattern`,
    pattern === undefined && mode && "--mode goes with --pattern; in a file, the code shows the mode",
    writeBaseline &&
      (pattern !== undefined || fix || diff) &&
      "--write-baseline does not go with --pattern, --fix or --diff",
    mode && whole && "--whole does not go with --mode",
    unsafeFixes && !fix && !diff && "--unsafe-fixes goes with --fix or --diff",
    diff && reportFormatOf(options) !== "text" && "--diff prints a patch, so it does not go with another format",
    literal && `${showPattern(literal, 60)} is not a file; to lint one pattern, give --pattern`,
  ].find(Boolean);
  if (mistake) throw new UsageError(mistake);
}
