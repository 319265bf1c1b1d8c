import { Option } from "commander";
import { CHECKS_DIALECTS, DIALECTS } from "../../../dialects/registry.js";
import { PatternCommand } from "../../arguments.js";
import type { SelectionOptions } from "../../options.js";
import { type Subcommand, withSelection } from "../../subcommand.js";

const TARGETS = [...DIALECTS, "smt", "json-schema", "dot", "mermaid"] as const;

/** The options of `convert`. */
export interface ConvertOptions extends SelectionOptions {
  readonly to: (typeof TARGETS)[number];
  readonly split?: boolean;
  readonly keepGroups?: boolean;
  readonly approximate?: boolean;
}

/** `reglang convert` */
export const convert: Subcommand = {
  define: () =>
    withSelection(new PatternCommand("convert"))
      .description("write the strings that match every A and no B as one pattern, as checks, or as a diagram")
      .addOption(new Option("--to <form>", "the form to print").choices(TARGETS).makeOptionMandatory())
      .option("--split", `for ${CHECKS_DIALECTS.join(" or ")}: print lengths and short patterns that must all pass`)
      .addOption(
        new Option("--keep-groups", "port one pattern with its groups and the places of its matches").conflicts([
          "split",
          "not",
          "whole",
          "minLength",
          "maxLength",
        ]),
      )
      .option("--approximate", "count characters and write plainer classes, and show a text on which that differs"),
  load: async () => (await import("./run.js")).runConvert,
};
