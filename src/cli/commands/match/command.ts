import { Option } from "commander";
import { PatternCommand } from "../../arguments.js";
import { encodingOption, type Subcommand, withPatternOptions } from "../../subcommand.js";

/** `reglang match` */
export const match: Subcommand = {
  define: () =>
    withPatternOptions(new PatternCommand("match"))
      .description("show each match of a pattern in your own text, with its groups")
      .argument("<A>")
      .argument("[file...]", "the text to search (default: standard input)")
      .option("--multiline", "search each file as one text, and not line by line")
      .addOption(
        new Option("--mode <mode>", "which matches in each line").choices(["first", "all", "sticky"]).default("all"),
      )
      .addOption(encodingOption()),
  load: async () => (await import("./run.js")).runMatch,
};
