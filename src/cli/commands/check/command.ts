import { Command, Option } from "commander";
import { encodingOption, type Subcommand, withPatternOptions } from "../../subcommand.js";

/** `reglang check` */
export const check: Subcommand = {
  define: () =>
    withPatternOptions(new Command("check"))
      .description("find the rules that can never win, in a list where the first match wins")
      .argument("[file]", "one pattern a line, or a JSON array of strings (default: standard input)")
      .option("--overlaps", "also find the rules that share a string")
      .addOption(new Option("--format <format>", "the form of the list (default: detected)").choices(["lines", "json"]))
      .addOption(encodingOption()),
  load: async () => (await import("./run.js")).runCheck,
};
