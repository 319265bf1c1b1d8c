import { Command } from "commander";
import type { Subcommand } from "../../subcommand.js";

/** `reglang init` */
export const init: Subcommand = {
  define: () =>
    new Command("init").description("write a configuration that suits this folder, and a baseline of today's findings"),
  load: async () => (await import("./run.js")).runInit,
};
