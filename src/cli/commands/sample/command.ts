import { PatternCommand, wholeNumber } from "../../arguments.js";
import { type Subcommand, withSelection } from "../../subcommand.js";

/** `reglang sample` */
export const sample: Subcommand = {
  define: () =>
    withSelection(new PatternCommand("sample"))
      .description("print random strings that match every A and no B")
      .option("-n, --number <n>", "how many strings", wholeNumber(1), 10)
      .option("--seed <s>", "a whole number that makes the output repeatable", wholeNumber())
      .option("--unique", "print no string twice")
      .option("--uniform", "draw each string of the allowed lengths equally often")
      .option("--alphabet <characters>", "use only these characters, or those that a /.../ literal accepts"),
  load: async () => (await import("./run.js")).runSample,
};
