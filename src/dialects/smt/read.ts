import type { Expression } from "../../engine/expression.js";
import { expressionOfRegex } from "../../smt/regex/expression.js";
import { ReBuilder } from "../../smt/regex/re-builder.js";
import { type Regex, requireRegex } from "../../smt/regex/regex.js";

/**
 * What a closed `RegLan` term means, on the strings of SMT-LIB. Throws a `PatternError` if the text is invalid, and an
 * `UnsupportedError` if it has no one value.
 */
export function readSmt(term: string | Regex): Expression {
  const regex = typeof term === "string" ? new ReBuilder({ simplify: false }).parse(term) : requireRegex(term);
  return expressionOfRegex(regex);
}
