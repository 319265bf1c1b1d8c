import { Option } from "commander";
import { PatternCommand } from "../../arguments.js";
import { type Subcommand, withLengthOptions, withPatternOptions } from "../../subcommand.js";

const RELATIONS = ["equivalent", "subset", "superset", "disjoint", "overlap"];

/** `reglang compare` */
export const compare: Subcommand = {
  define: () =>
    withPatternOptions(withLengthOptions(new PatternCommand("compare")))
      .description("tell whether two patterns accept the same strings, with strings that prove it")
      .argument("<A>")
      .argument("<B>")
      .addOption(new Option("--expect <relation>", "exit with 0 for this relation of A to B").choices(RELATIONS)),
  load: async () => (await import("./run.js")).runCompare,
};
