import { type Command, Option } from "commander";
import type { FileSettings } from "../../configuration/configuration.js";
import { DIALECTS, type Dialect } from "../../dialects/registry.js";
import type { FindOptions } from "../../files/found.js";
import { UsageError } from "../failure.js";
import type { CommonOptions } from "../options.js";
import { encodingOption } from "../subcommand.js";

/** The options of the commands that find patterns in files. */
export interface FileOptions extends CommonOptions {
  readonly dialect?: Dialect;
  readonly field?: string;
  readonly comments?: boolean;
  readonly literals?: boolean;
  readonly encoding?: string;
}

/** Adds the flags that say where in a file the patterns are, and how it is encoded. */
export function withFindOptions(command: Command): Command {
  return command
    .option("--field <key>", "the key under which an object has its pattern (default: regex, regexp or pattern)")
    .option("--comments", "in a list of one pattern a line, skip the lines that start with #")
    .option("--literals", "the rules of a list are literals such as /a/i (default: decided for the whole list)")
    .option("--no-literals", "the slashes around a list's rules are text")
    .addOption(encodingOption());
}

/** Adds the flags of `FileOptions`. */
export function withFileOptions(command: Command): Command {
  const dialect = new Option("--dialect <dialect>", "the dialect of the patterns in data files");
  return withFindOptions(command.addOption(dialect.choices(DIALECTS)));
}

/** The `--config` flag. */
export function configOption(): Option {
  return new Option("--config <file>", "the configuration (default: the nearest reglang.json)");
}

/** A file's settings for its finder. A flag wins over the configuration. */
export function findOptionsOf(options: FileOptions & { whole?: boolean }, { find }: FileSettings): FindOptions {
  const { dialect = find.dialect, field = find.field, whole = find.whole, comments, literals } = options;
  return { wrappers: find.wrappers, dialect, field, whole, comments, literals };
}

/** The form of the report that `--format` or `--json` asks for. */
export function reportFormatOf<Name extends string>(
  options: CommonOptions & { readonly format?: Name },
): Name | "json" | "text" {
  const { json, format = json ? "json" : "text" } = options;
  if (json && format !== "json") throw new UsageError(`--json does not go with --format ${format}`);
  return format;
}
