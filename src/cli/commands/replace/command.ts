import { Command, Option } from "commander";
import { collect } from "../../arguments.js";
import type { Subcommand } from "../../subcommand.js";

const QUESTIONS = ["never", "always", "sameAs", "idempotent", "reversible", "apply"];

/** `reglang replace` */
export const replace: Subcommand = {
  define() {
    const command = new Command("replace")
      .description("tell what a chain of replacements can produce")
      .argument("<code>", "JavaScript or Python, such as s.replace(/a/g, 'b').trim(); it is parsed and never run");
    for (const option of [
      new Option("--never <B>", "claim that no output matches B"),
      new Option("--always <B>", "claim that every output matches B"),
      new Option("--same-as <code>", "claim that another chain gives the same outputs"),
      new Option("--idempotent", "claim that a second pass changes nothing"),
      new Option("--reversible", "claim that no two inputs have one output"),
      new Option("--apply <text>", "show a text after each step"),
    ])
      command.addOption(option.conflicts(QUESTIONS.filter((name) => name !== option.attributeName())));
    return command
      .option("--input <B>", "ask only about the inputs that match B; may be repeated", collect)
      .option("--whole", "a pattern B must span the whole string")
      .addOption(
        new Option("--dialect <dialect>", "the language of the code and its patterns").choices(["js", "python"]),
      );
  },
  load: async () => (await import("./run.js")).runReplace,
};
