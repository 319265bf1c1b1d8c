import { Option } from "commander";
import { PatternCommand, wholeNumber } from "../../arguments.js";
import { type Subcommand, withSelection } from "../../subcommand.js";

/** `reglang count` */
export const count: Subcommand = {
  define: () =>
    withSelection(new PatternCommand("count"))
      .description("count or list the strings that match every A and no B")
      .option("--list", "list them, by length and then by code point")
      .addOption(
        new Option("-n, --number <n>", "list only the first n").argParser(wholeNumber(1)).implies({ list: true }),
      ),
  load: async () => (await import("./run.js")).runCount,
};
