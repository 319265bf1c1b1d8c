import { UnsupportedError } from "../../../core/errors.js";
import { BARE_DIALECT, treeOf } from "../../../dialects/registry.js";
import { explain, explainLanguage } from "../../../explain/explain.js";
import { slowEnginesOf } from "../../../explain/other-engines.js";
import { forTerminal, Status } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "../../patterns.js";
import { describeBacktracking } from "./backtracking.js";
import type { ExplainOptions } from "./command.js";
import { factRows } from "./facts.js";
import { describeOtherEngines } from "./other-engines.js";
import { printRustTree } from "./rust-trees.js";
import { drawTree } from "./tree.js";

/** `reglang explain` */
export async function runExplain(patterns: string[], options: ExplainOptions, terminal: Terminal): Promise<Status> {
  const [reading] = readPatterns(patterns, options);
  if (options.ast || options.hir) return printRustTree(reading, options, terminal);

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
  const isAssumed = options.dialect === undefined && dialect === BARE_DIALECT && !isUnsupported;
  const otherEngines = isAssumed
    ? slowEnginesOf(treeOf({ dialect, source }, { ...limits, nestLimit }), whole, limits)
    : [];

  if (options.json)
    await terminal.printJson({ ...explanation, error, ...(otherEngines.length > 0 && { otherEngines }) });
  else {
    const sections = [
      table([readingCells(reading, options)]),
      drawTree(explanation.tree, source, terminal),
      table(isUnsupported ? [] : factRows(explanation, terminal)),
      otherEngines.length > 0
        ? describeOtherEngines(dialect, otherEngines)
        : "backtracking" in explanation
          ? describeBacktracking(explanation.backtracking, reading, terminal)
          : [],
    ];
    await terminal.print(sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1));
  }
  if (error === undefined) return Status.success;
  await terminal.error(error.message);
  return Status.undecided;
}
