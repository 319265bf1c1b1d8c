import { CODE_POINTS } from "../../core/characters.js";
import type { PatternExpression } from "../../engine/expression.js";
import { expressionOf } from "../../pattern/meaning.js";
import type { PatternTree, Semantics } from "../../pattern/tree.js";
import { readCommonSyntax } from "./common-syntax.js";
import { parseFlags } from "./flags.js";
import { checkPatternSize } from "./limits.js";
import { parseGrammar } from "./parse.js";
import { TreeBuilder } from "./tree-builder.js";

/** The rules of ECMAScript's matcher. */
export const JS_SEMANTICS: Semantics = {
  backtracks: true,
  emptyIteration: "fails",
  clearsGroups: true,
  unsetReference: "matchesEmpty",
  emptyMatch: "advances",
};

/** Throws a `PatternError` if the pattern or the flags are invalid, and a `LimitError` if it is past a fixed limit. */
export function readJsTree(source: string, flags: string): PatternTree {
  const parsedFlags = parseFlags(flags);
  checkPatternSize(source, parsedFlags.unicodeSets);
  const { root, groupCount } =
    readCommonSyntax(source, parsedFlags) ??
    new TreeBuilder(source, parsedFlags).build(parseGrammar(source, parsedFlags));
  return {
    dialect: "js",
    source,
    flags,
    written: root,
    compiled: root,
    groupCount,
    codeUnits: !parsedFlags.unicode && !parsedFlags.unicodeSets,
    sticky: parsedFlags.sticky,
    global: flags.includes("g"),
    alphabet: CODE_POINTS,
    semantics: JS_SEMANTICS,
  };
}

/** The strings on which `new RegExp(source, flags).test` is true or, with `whole`, those that the pattern can span. */
export function readJs(source: string, flags: string, whole: boolean): PatternExpression {
  return expressionOf(readJsTree(source, flags), whole);
}
