import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { diagnose } from "./diagnose.js";
import type { Flags } from "./flags.js";

/**
 * regexpp's tree of a pattern that has passed `checkPatternSize`. It lets a few invalid classes through, which a
 * `TreeBuilder` then rejects.
 */
export function parseGrammar(source: string, flags: Flags): AST.Pattern {
  try {
    return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(source, 0, source.length, flags);
  } catch (error) {
    throw error instanceof RegExpSyntaxError ? diagnose(source, flags, error) : error;
  }
}
