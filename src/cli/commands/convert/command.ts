import { Option } from "commander";
import { PatternCommand } from "../../arguments.js";
import { type Subcommand, withSelection } from "../../subcommand.js";

const TARGETS = ["js", "rust", "smt", "dot", "mermaid"] as const;
/** A form that `convert` can print. */
export type Target = (typeof TARGETS)[number];

/** `reglang convert` */
export const convert: Subcommand = {
  define: () =>
    withSelection(new PatternCommand("convert"))
      .description("write the strings that match every A and no B as one pattern, or as a diagram")
      .addOption(new Option("--to <form>", "the form to print").choices(TARGETS).makeOptionMandatory()),
  load: async () => (await import("./run.js")).runConvert,
};
