import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { DEFAULT_LIMITS } from "../core/limits.js";
import { seconds, wholeNumber } from "./arguments.js";
import { SUBCOMMANDS } from "./commands/index.js";
import { Status, UsageError } from "./failure.js";
import type { Terminal } from "./output/terminal.js";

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
      keepHelp(createRequire(import.meta.url)("../../package.json").version);
      throw new CommanderError(0, "commander.version", "");
    });

  for (const { define, load } of SUBCOMMANDS) {
    const command = define();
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

function addCommonOptions(command: Command): Command {
  const { timeoutMs, maxStates } = DEFAULT_LIMITS;
  return command
    .option("--json", "print the result as JSON")
    .option("--timeout <seconds>", `the time limit of each question, or none (default: ${timeoutMs / 1000})`, seconds)
    .option("--max-states <n>", `the memory limit of each question (default: ${maxStates})`, wholeNumber(1));
}
