import { SCALAR_VALUES } from "../../core/characters.js";
import type { PatternTree } from "../../pattern/tree.js";
import type { DialectDefinition } from "../dialect.js";
import { AUTOMATON_SEMANTICS } from "../reading/automaton-semantics.js";
import { withDialectHints } from "../reading/foreign-syntax.js";
import { Parser } from "./parser.js";

/** Go's `regexp`, which has RE2's syntax, on Unicode 17.0. */
export const GO: DialectDefinition = { title: "Go", hasFlags: false, read: readGoTree };

/** Throws a `PatternError` if the pattern is invalid, and a `LimitError` if it is past a fixed limit. */
export function readGoTree(source: string): PatternTree {
  const { root, groupCount } = withDialectHints("Go", () => new Parser(source).parse());
  return {
    dialect: "go",
    source,
    flags: "",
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
