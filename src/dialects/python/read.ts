import { CODE_POINTS } from "../../core/characters.js";
import type { PatternNode, PatternTree, Semantics } from "../../pattern/tree.js";
import { BYTES } from "./characters.js";
import { compiledTreeOf } from "./compiled-tree.js";
import { refusal } from "./errors.js";
import { checkFlags } from "./flags.js";
import { PythonParser } from "./parser.js";

/** The rules of CPython's matcher. */
export const PYTHON_SEMANTICS: Semantics = {
  backtracks: true,
  emptyIteration: "exits",
  clearsGroups: false,
  unsetReference: "fails",
  emptyMatch: "retries",
};

/**
 * Throws a `PatternError` if the pattern or the flags are invalid, and a `LimitError` if it is past a fixed limit. A pattern
 * that has no exact meaning is refused only when `compiled` is asked for.
 */
export function readPythonTree(source: string, flags: string): PatternTree {
  checkFlags(flags);
  const syntax = new PythonParser(source, flags).parse();
  if (flags.includes("L")) throw refusal("LocaleFlag", source, { start: 0, end: source.length });
  let compiled: PatternNode | undefined;
  return {
    dialect: "python",
    source,
    flags,
    written: syntax.root,
    get compiled() {
      compiled ??= compiledTreeOf(syntax, source);
      return compiled;
    },
    groupCount: syntax.groups.count,
    codeUnits: false,
    sticky: false,
    global: false,
    alphabet: syntax.mode.bytes ? BYTES : CODE_POINTS,
    semantics: PYTHON_SEMANTICS,
  };
}
