import { Command } from "commander";
import type { Subcommand } from "../../subcommand.js";

/** `reglang lsp` */
export const lsp: Subcommand = {
  define: () =>
    new Command("lsp")
      .description("run a language server for an editor")
      .option("--config <file>", "the configuration of all files (default: the nearest reglang.json above each)")
      .option("--stdio", "speak on standard input and output, as it does anyway"),
  load: async () => (await import("./run.js")).runLsp,
};
