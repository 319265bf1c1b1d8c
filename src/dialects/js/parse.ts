import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { withDialectHints } from "../reading/foreign-syntax.js";
import { diagnose } from "./diagnose.js";
import { type Flags, parseFlags } from "./flags.js";
import { checkPatternSize } from "./limits.js";
import { TreeBuilder } from "./tree-builder.js";

/**
 * The syntax tree of a JavaScript pattern, by ECMAScript 2025 with Annex B. Groups and classes nest to a bounded depth,
 * so code may recurse over them. Throws a `PatternError` if the pattern or the flags are invalid, and a `LimitError` if
 * the pattern is too large.
 */
export function parseJs(source: string, flags: string): AST.Pattern {
  const parsedFlags = parseFlags(flags);
  const pattern = parseGrammar(source, parsedFlags);
  new TreeBuilder(source, parsedFlags).build(pattern);
  return pattern;
}

/** Parses with regexpp alone. It lets a few invalid classes through, which a `TreeBuilder` then rejects. */
export function parseGrammar(source: string, flags: Flags): AST.Pattern {
  checkPatternSize(source, flags.unicodeSets);
  return withDialectHints("JavaScript", () => {
    try {
      return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(source, 0, source.length, flags);
    } catch (error) {
      throw error instanceof RegExpSyntaxError ? diagnose(source, flags, error) : error;
    }
  });
}
