import { Command, InvalidArgumentError, Option } from "commander";
import { RULE_NAMES, type RuleName } from "../../../lint/names.js";
import { collect, wholeNumber } from "../../arguments.js";
import { configOption, withFileOptions } from "../../files/options.js";
import type { Subcommand } from "../../subcommand.js";

/** `reglang lint` */
export const lint: Subcommand = {
  define: () =>
    withFileOptions(new Command("lint"))
      .description("find patterns that never match, have useless parts, or can be slow")
      .argument("[paths...]", "files and folders (with a configuration, the default is the current folder)")
      .addOption(configOption())
      .option("--pattern <A>", "lint this pattern, and no file")
      .addOption(new Option("--mode <mode>", "how --pattern is run").choices(["first", "all", "sticky"]))
      .option("--rule <names>", "run only these rules; may be repeated", collectRules)
      .option("--skip <names>", "leave out these rules; may be repeated", collectRules)
      .option("--ignore <glob>", "leave out these paths, as .gitignore would; may be repeated", collect)
      .option("--whole", "the patterns of --pattern and of data files must match a whole text")
      .option("--fix", "apply the safe fixes")
      .option("--diff", "print what --fix would change, and write nothing")
      .option("--unsafe-fixes", "with --fix or --diff, also take the fixes that may change what a program does")
      .option("--write-baseline", "record today's problems in reglang-baseline.json, which later runs leave out")
      .option("--jobs <n>", "use this many threads (default: up to 4, if the run is long)", wholeNumber(1))
      .option("--no-cache", "neither use nor keep the results of earlier runs")
      .option("--verbose", "list each pattern and file that was passed over")
      .addOption(
        new Option("--format <format>", "the form of the report").choices(["text", "json", "sarif", "github"]),
      ),
  load: async () => (await import("./run.js")).runLint,
};

function collectRules(list: string, earlier: readonly RuleName[] = []): RuleName[] {
  const names = list.split(",") as RuleName[];
  if (names.every((name) => RULE_NAMES.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`The rules are ${RULE_NAMES.join(", ")}.`);
}
