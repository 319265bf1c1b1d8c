import { Command } from "commander";
import { wholeNumber } from "../../arguments.js";
import { encodingOption, type Subcommand } from "../../subcommand.js";

/** `reglang solve` */
export const solve: Subcommand = {
  define: () =>
    new Command("solve")
      .description("run SMT-LIB scripts")
      .argument("[files...]", "the scripts (default: standard input, answered as it arrives)")
      .option("--check-models", "evaluate the assertions under the model of each sat")
      .option("-j, --jobs <n>", "spread the files over n threads", wholeNumber(1), 1)
      .addOption(encodingOption()),
  load: async () => (await import("./run.js")).runSolve,
};
