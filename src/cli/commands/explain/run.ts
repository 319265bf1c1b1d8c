import { UnsupportedError } from "../../../core/errors.js";
import { explain, explainLanguage } from "../../../explain/explain.js";
import { type Reading, titleOf } from "../../../input/pattern.js";
import { astToJson, hirToJson, parse, parseAst } from "../../../syntax/index.js";
import { forTerminal, Status, UsageError } from "../../failure.js";
import { limitsOf, type PatternOptions } from "../../options.js";
import { table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "../../patterns.js";
import { describeBacktracking } from "./backtracking.js";
import { factRows } from "./facts.js";
import { astTree, hirTree } from "./raw-trees.js";
import { drawTree } from "./tree.js";

interface ExplainOptions extends PatternOptions {
  readonly ast?: boolean;
  readonly hir?: boolean;
}

/** `reglang explain` */
export async function runExplain(patterns: string[], options: ExplainOptions, terminal: Terminal): Promise<Status> {
  const [reading] = readPatterns(patterns, options);
  if (options.ast || options.hir) return printRawTree(reading, options, terminal);

  const { dialect, source, flags, outcome } = reading;
  // A pattern that is valid but unsupported still has a tree.
  const isUnsupported = outcome instanceof UnsupportedError && dialect !== "smt";
  const [language] = isUnsupported ? [] : await languagesOf([reading], terminal);
  const { whole, nestLimit } = options;
  const limits = limitsOf(options);
  const explanation =
    dialect === "smt"
      ? { dialect, source, tree: [], ...explainLanguage(language, limits) }
      : explain({ dialect, source, flags }, { ...limits, whole, nestLimit });
  const error = explanation.error && forTerminal(explanation.error);

  if (options.json) await terminal.printJson({ ...explanation, error });
  else {
    const sections = [
      table([readingCells(reading, options)]),
      drawTree(explanation.tree, source, terminal),
      table(isUnsupported ? [] : factRows(explanation, terminal)),
      "backtracking" in explanation ? describeBacktracking(explanation.backtracking, reading, terminal) : [],
    ];
    await terminal.print(sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1));
  }
  if (error === undefined) return Status.success;
  await terminal.error(error.message);
  return Status.undecided;
}

async function printRawTree(reading: Reading, options: ExplainOptions, terminal: Terminal): Promise<Status> {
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
