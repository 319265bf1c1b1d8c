import { type Reading, titleOf } from "../../../input/pattern.js";
import { astToJson, hirToJson, parse, parseAst } from "../../../syntax/index.js";
import { Status, UsageError } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { readingCells } from "../../patterns.js";
import type { ExplainOptions } from "./command.js";
import { astTree, hirTree } from "./raw-trees.js";
import { drawTree } from "./tree.js";

/** `--ast` and `--hir`, which print the trees of Rust's own parser. */
export async function printRustTree(reading: Reading, options: ExplainOptions, terminal: Terminal): Promise<Status> {
  const { dialect, source } = reading;
  if (dialect !== "rust") {
    const flag = options.ast ? "--ast" : "--hir";
    throw new UsageError(`${flag} is for Rust patterns, and this one is read as ${titleOf(dialect)}`);
  }
  const settings = { ...limitsOf(options), nestLimit: options.nestLimit };
  if (options.json) {
    await terminal.print(options.ast ? astToJson(parseAst(source, settings)) : hirToJson(parse(source, settings)));
  } else {
    const tree = options.ast ? astTree(parseAst(source, settings)) : hirTree(parse(source, settings));
    await terminal.print([...table([readingCells(reading, {})]), "", ...drawTree(tree, source, terminal)]);
  }
  return Status.success;
}
