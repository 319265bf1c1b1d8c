import { Command, Option } from "commander";
import { configOption, withFileOptions } from "../../files/options.js";
import type { Subcommand } from "../../subcommand.js";

/** `reglang diff` */
export const diff: Subcommand = {
  define: () =>
    withFileOptions(new Command("diff"))
      .description("say what each changed pattern in a file now does differently")
      .usage("[options] OLD NEW | --git [REVISION]")
      .argument("[operands...]", "the old and the new file, or with --git a revision or a range (default: HEAD)")
      .option("--git", "compare the working tree with a revision, or the two ends of a range such as main...HEAD")
      .addOption(configOption())
      .addOption(new Option("--format <format>", "the form of the report").choices(["text", "json", "markdown"])),
  load: async () => (await import("./run.js")).runDiff,
};
