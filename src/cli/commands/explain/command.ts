import { Option } from "commander";
import { PatternCommand } from "../../arguments.js";
import type { PatternOptions } from "../../options.js";
import { type Subcommand, withPatternOptions } from "../../subcommand.js";

/** The options of `explain`. */
export interface ExplainOptions extends PatternOptions {
  readonly ast?: boolean;
  readonly hir?: boolean;
}

/** `reglang explain` */
export const explain: Subcommand = {
  define: () =>
    withPatternOptions(new PatternCommand("explain"))
      .description("print a pattern's tree, lengths, required literals, examples and worst-case time")
      .argument("<A>")
      .addOption(new Option("--ast", "print the syntax tree of a Rust pattern").conflicts("hir"))
      .option("--hir", "print the simplified tree of a Rust pattern"),
  load: async () => (await import("./run.js")).runExplain,
};
