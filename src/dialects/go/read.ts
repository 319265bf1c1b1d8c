import { SCALAR_VALUES } from "../../core/characters.js";
import type { PatternTree } from "../../pattern/tree.js";
import { AUTOMATON_SEMANTICS } from "../reading/automaton-semantics.js";
import { checkFlagLetters } from "../reading/flags.js";
import { GoParser } from "./parser.js";

/** Throws a `PatternError` if the pattern is invalid, and a `LimitError` if it is past a fixed limit. */
export function readGoTree(source: string, flags = ""): PatternTree {
  checkFlagLetters(flags, "imsU", "Go");
  const { root, groupCount } = new GoParser(source, flags).parse();
  return {
    dialect: "go",
    source,
    flags,
    written: root,
    compiled: root,
    groupCount,
    codeUnits: false,
    sticky: false,
    global: false,
    alphabet: SCALAR_VALUES,
    semantics: AUTOMATON_SEMANTICS,
  };
}
