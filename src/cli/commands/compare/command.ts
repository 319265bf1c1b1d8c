import { Option } from "commander";
import { PatternCommand } from "../../arguments.js";
import { type Subcommand, withLengthOptions, withPatternOptions } from "../../subcommand.js";

const RELATIONS = ["equivalent", "subset", "superset", "disjoint", "overlap"];
/** The options that have no meaning for matches. */
const ABOUT_STRINGS = ["expect", "whole", "minLength", "maxLength"];

/** `reglang compare` */
export const compare: Subcommand = {
  define: () =>
    withPatternOptions(withLengthOptions(new PatternCommand("compare")))
      .description("tell whether two patterns accept the same strings, with strings that prove it")
      .argument("<A>")
      .argument("<B>")
      .addOption(new Option("--expect <relation>", "exit with 0 for this relation of A to B").choices(RELATIONS))
      .addOption(new Option("--matches", "compare what they extract: matches and groups").conflicts(ABOUT_STRINGS))
      .addOption(
        new Option("--mode <mode>", "which matches (default: as the flags g and y say)")
          .choices(["first", "all", "sticky"])
          .implies({ matches: true })
          .conflicts(ABOUT_STRINGS),
      ),
  load: async () => (await import("./run.js")).runCompare,
};
