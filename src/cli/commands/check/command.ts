import { Command, Option } from "commander";
import { FORMAT_NAMES, type Format } from "../../../files/formats.js";
import type { Lexer } from "../../../matches/lexer.js";
import type { NamedSyntax } from "../../../routes/read.js";
import { type FileOptions, withFindOptions } from "../../files/options.js";
import type { PatternOptions } from "../../options.js";
import { type Subcommand, withPatternOptions } from "../../subcommand.js";

/** The options of `reglang check`. */
export interface CheckOptions extends PatternOptions, Omit<FileOptions, "dialect"> {
  readonly overlaps?: boolean;
  readonly lexer?: Lexer;
  readonly format?: Format;
  readonly routes?: boolean;
  readonly router?: NamedSyntax;
}

/** `reglang check` */
export const check: Subcommand = {
  define: () =>
    withFindOptions(withPatternOptions(new Command("check")))
      .description("find the rules that can never win, in a list where the first match wins")
      .argument("[file]", "source code, JSON, YAML, TOML, or one pattern a line (default: standard input)")
      .option("--overlaps", "also find the rules that share a string")
      .addOption(
        new Option("--lexer <winner>", "the rules are a lexer's, where the first or the longest match wins")
          .choices(["first", "longest"])
          .conflicts("whole"),
      )
      .addOption(
        new Option("--routes", "each rule is a route, such as GET /users/:id or /users/{id}").conflicts("lexer"),
      )
      .addOption(
        new Option("--router <router>", "the rules are routes, in the syntax of this router")
          .choices(["express4", "express5", "django"] satisfies NamedSyntax[])
          .conflicts("lexer"),
      )
      .addOption(new Option("--format <format>", "the form of the file (default: detected)").choices(FORMAT_NAMES)),
  load: async () => (await import("./run.js")).runCheck,
};
