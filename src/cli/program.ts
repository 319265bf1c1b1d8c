import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { DEFAULT_LIMITS } from "../core/limits.js";
import { collect, collectDialect, PatternCommand, seconds, wholeNumber } from "./arguments.js";
import { Status, UsageError } from "./failure.js";
import { TARGETS } from "./options.js";
import type { Terminal } from "./output/terminal.js";

/** Loads the code of one command. Each is a module of its own, so that a start pays only for the one in use. */
type Loader = () => Promise<(operands: string[], options: never, terminal: Terminal) => Promise<Status>>;

const HELP_FOOTER = `
A pattern written as a valid /.../flags literal is JavaScript; any other is Rust.
It matches anywhere in a string, unless it is anchored or --whole is given.

Exit status: 0 success, 1 a negative answer, 2 bad input or usage, 3 undecided.`;

/** Parses the arguments and runs the command that they name. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<Status> {
  let status: Status = Status.success;
  let help = "";
  const keepHelp = (text: string): void => {
    help += text;
  };
  const program = new Command("reglang")
    .description("Exact answers about regular expressions.")
    .option("-V, --version", "print the version")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: keepHelp, writeErr: keepHelp, outputError: () => undefined })
    .addHelpText("afterAll", HELP_FOOTER)
    .on("option:version", () => {
      keepHelp(createRequire(import.meta.url)("reglang/package.json").version);
      throw new CommanderError(0, "commander.version", "");
    });

  for (const [command, load] of defineCommands()) {
    command.copyInheritedSettings(program).action(async () => {
      status = await (await load())(command.args, command.opts() as never, terminal);
    });
    program.addCommand(addCommonOptions(command));
  }

  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) await terminal.print(help.trimEnd());
    else if (error.code !== "commander.help") throw usageErrorOf(error, args);
    else {
      await terminal.tell(help);
      throw new UsageError("name one of the commands above");
    }
  }
  return status;
}

function usageErrorOf({ code, message }: CommanderError, args: readonly string[]): UsageError {
  let advice = "For the usage, give --help.";
  if (code === "commander.unknownOption") {
    advice = args[0].startsWith("-")
      ? `Options go after the name of the command. ${advice}`
      : "An operand that looks like an option goes after --. For the options, give --help.";
  }
  return new UsageError(`${message.replace(/^error: /, "")}\n${advice}`);
}

function defineCommands(): [Command, Loader][] {
  const compare = new PatternCommand("compare")
    .description("tell whether two patterns accept the same strings, with strings that prove it")
    .argument("<A>")
    .argument("<B>")
    .addOption(
      new Option("--expect <relation>", "exit with 0 for this relation of A to B").choices([
        "equivalent",
        "subset",
        "superset",
        "disjoint",
        "overlap",
      ]),
    );

  const check = new Command("check")
    .description("find the rules that can never win, in a list where the first match wins")
    .argument("[file]", "one pattern a line, or a JSON array of strings (default: standard input)")
    .option("--overlaps", "also find the rules that share a string")
    .addOption(new Option("--format <format>", "the form of the list (default: detected)").choices(["lines", "json"]));

  const sample = selectionCommand("sample")
    .description("print random strings that match every A and no B")
    .option("-n, --number <n>", "how many strings", wholeNumber(1), 10)
    .option("--seed <s>", "a whole number that makes the output repeatable", wholeNumber())
    .option("--unique", "print no string twice")
    .option("--alphabet <characters>", "use only these characters, or those that a /.../ literal accepts");

  const count = selectionCommand("count")
    .description("count or list the strings that match every A and no B")
    .option("--list", "list them, by length and then by code point")
    .addOption(
      new Option("-n, --number <n>", "list only the first n").argParser(wholeNumber(1)).implies({ list: true }),
    );

  const convert = selectionCommand("convert")
    .description("write the strings that match every A and no B as one pattern, or as a diagram")
    .addOption(new Option("--to <form>", "the form to print").choices(TARGETS).makeOptionMandatory());

  const explain = new PatternCommand("explain")
    .description("print a pattern's tree, lengths, required literals and examples")
    .argument("<A>")
    .addOption(new Option("--ast", "print the syntax tree of a Rust pattern").conflicts("hir"))
    .option("--hir", "print the simplified tree of a Rust pattern");

  const solve = new Command("solve")
    .description("run SMT-LIB scripts")
    .argument("[files...]", "the scripts (default: standard input, answered as it arrives)")
    .option("--check-models", "evaluate the assertions under the model of each sat")
    .option("-j, --jobs <n>", "spread the files over n threads", wholeNumber(1), 1);

  for (const command of [compare, check, sample, count, convert, explain]) addPatternOptions(command);
  for (const command of [check, solve]) {
    command.option("--encoding <name>", "the encoding of input without a byte-order mark, such as windows-1252");
  }
  return [
    [compare, async () => (await import("./commands/compare/run.js")).runCompare],
    [check, async () => (await import("./commands/check/run.js")).runCheck],
    [sample, async () => (await import("./commands/sample/run.js")).runSample],
    [count, async () => (await import("./commands/count/run.js")).runCount],
    [convert, async () => (await import("./commands/convert/run.js")).runConvert],
    [explain, async () => (await import("./commands/explain/run.js")).runExplain],
    [solve, async () => (await import("./commands/solve/run.js")).runSolve],
  ];
}

function selectionCommand(name: string): Command {
  return new PatternCommand(name)
    .argument("<A...>")
    .option("--not <B>", "leave out the strings that B matches; may be repeated", collect)
    .option("--min-length <n>", "leave out strings of fewer characters", wholeNumber(0))
    .option("--max-length <n>", "leave out strings of more characters", wholeNumber(0));
}

function addPatternOptions(command: Command): void {
  command
    .option("--whole", "a pattern must span the whole string")
    .option("--dialect <dialect>", "js, rust or smt; give it once, or once for each pattern", collectDialect)
    .option("--nest-limit <n>", "how deep a Rust pattern may nest (default: 250)", wholeNumber(0));
}

function addCommonOptions(command: Command): Command {
  const { timeoutMs, maxStates } = DEFAULT_LIMITS;
  return command
    .option("--json", "print the result as JSON")
    .option("--timeout <seconds>", `the time limit of each question, or none (default: ${timeoutMs / 1000})`, seconds)
    .option("--max-states <n>", `the memory limit of each question (default: ${maxStates})`, wholeNumber(1));
}
