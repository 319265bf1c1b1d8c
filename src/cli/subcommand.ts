import { type Command, Option } from "commander";
import { INPUT_DIALECTS } from "../input/pattern.js";
import { collect, collectDialect, wholeNumber } from "./arguments.js";
import type { Status } from "./failure.js";
import type { Terminal } from "./output/terminal.js";

/** What each folder of `commands/` exports from its `command.ts`. */
export interface Subcommand {
  /** Its name, operands and options. Those that every command has are added to them. */
  define(): Command;
  /** Loads its `run.ts`, so that a start pays only for the command in use. */
  load(): Promise<(operands: string[], options: never, terminal: Terminal) => Promise<Status>>;
}

/** Adds the flags of `PatternOptions`. */
export function withPatternOptions(command: Command): Command {
  return command
    .option("--whole", "a pattern must span the whole string")
    .option(
      "--dialect <dialect>",
      `one of ${INPUT_DIALECTS.join(", ")}; give it once, or once for each pattern`,
      collectDialect,
    )
    .option("--nest-limit <n>", "how deep a Rust pattern may nest (default: 250)", wholeNumber(0));
}

/** Adds the flags of `LengthOptions`. */
export function withLengthOptions(command: Command): Command {
  return command
    .option("--min-length <n>", "leave out strings of fewer characters", wholeNumber(0))
    .option("--max-length <n>", "leave out strings of more characters", wholeNumber(0));
}

/** Adds the operands and flags of `SelectionOptions`. */
export function withSelection(command: Command): Command {
  command.argument("<A...>").option("--not <B>", "leave out the strings that B matches; may be repeated", collect);
  return withPatternOptions(withLengthOptions(command));
}

/** The `--encoding` flag of a command that reads files. */
export function encodingOption(): Option {
  return new Option("--encoding <name>", "the encoding of input without a byte-order mark, such as windows-1252");
}
