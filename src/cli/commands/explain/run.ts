import { ReglangError, UnsupportedError } from "../../../core/errors.js";
import { DIALECT_TITLES, type Reading } from "../../../input/pattern.js";
import { astToJson, hirToJson, parse, parseAst } from "../../../syntax/index.js";
import { failureOf, Status, UsageError } from "../../failure.js";
import { limitsOf, type PatternOptions } from "../../options.js";
import { table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "../../patterns.js";
import { factRows, findLanguageFacts, findMatchFacts } from "./facts.js";
import { jsTree } from "./js-tree.js";
import { astTree, hirTree } from "./raw-trees.js";
import { rustTree } from "./rust-tree.js";
import { drawTree, type TreeRow } from "./tree.js";

interface ExplainOptions extends PatternOptions {
  readonly ast?: boolean;
  readonly hir?: boolean;
}

/** `reglang explain` */
export async function runExplain(patterns: string[], options: ExplainOptions, terminal: Terminal): Promise<Status> {
  const [reading] = readPatterns(patterns, options);
  if (options.ast || options.hir) return printRawTree(reading, options, terminal);

  // A pattern that is valid but unsupported still has a tree.
  const { dialect, source, outcome } = reading;
  const unsupported = outcome instanceof UnsupportedError && dialect !== "smt" ? outcome : undefined;
  const [language] = unsupported ? [] : await languagesOf([reading], terminal);
  const tree = treeOf(reading, options);
  const found = language && findLanguageFacts(language, limitsOf(options));
  // A search may drop an optional end of the pattern, which changes its matches though not its language.
  const [{ outcome: spanning }] = readPatterns(patterns, { ...options, whole: true });
  const facts = { ...(spanning instanceof ReglangError ? {} : findMatchFacts(spanning)), ...found?.facts };
  const obstacle = unsupported ?? found?.limit;
  const error = obstacle && failureOf(obstacle);

  if (options.json) await terminal.printJson({ dialect, source, tree, ...facts, error });
  else {
    const sections = [
      table([readingCells(reading, options)]),
      drawTree(tree, source, terminal),
      table(found ? factRows(facts, terminal) : []),
    ];
    await terminal.print(sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1));
  }
  if (error === undefined) return Status.success;
  await terminal.error(error.message);
  return Status.undecided;
}

function treeOf({ dialect, source, flags }: Reading, options: ExplainOptions): TreeRow[] {
  switch (dialect) {
    case "js":
      return jsTree(source, flags);
    case "rust":
      return rustTree(parseAst(source, { ...limitsOf(options), nestLimit: options.nestLimit }));
    case "smt":
      return [];
  }
}

async function printRawTree(reading: Reading, options: ExplainOptions, terminal: Terminal): Promise<Status> {
  const { dialect, source } = reading;
  if (dialect !== "rust") {
    const flag = options.ast ? "--ast" : "--hir";
    throw new UsageError(`${flag} is for Rust patterns, and this one is read as ${DIALECT_TITLES[dialect]}`);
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
