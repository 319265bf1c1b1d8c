import { PatternError, UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import { Scanner } from "./scanner.js";
import { Scope } from "./scope.js";
import type { ScriptTerm, Sort } from "./script-term.js";
import { ScriptError, Source } from "./source.js";
import { TermReader } from "./term-reader.js";

/**
 * Reads a text that is one ground term of the given sort. Throws a `PatternError` if it is invalid, and an
 * `UnsupportedError` if it holds a quantifier or another theory's function.
 */
export function readClosedTerm(text: string, sort: Sort): ScriptTerm {
  const scanner = new Scanner(new Source(text));
  if (text.startsWith("\ufeff")) scanner.end = 1;
  let term: ScriptTerm;
  try {
    term = new TermReader(scanner, new Scope()).read(sort);
    scanner.expect("end", "the end of the text");
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const span = spanOf(text, error.start, error.end);
    throw new PatternError({ kind: error.kind, reason: error.message, source: text, span });
  }
  if (term.isGround) return term;
  while (term.operator !== "foreign" && !term.isQuantifier)
    term = term.operands.find((operand) => !operand.isGround) as ScriptTerm;
  throw unsupportedTerm(term, `${term.value ?? "a quantifier"} is not supported`);
}

/** The error for a valid part of a closed term that has no one value. */
export function unsupportedTerm({ source, start, end }: ScriptTerm, reason: string): UnsupportedError {
  return new UnsupportedError({
    kind: "TermUnsupported",
    reason,
    source: source.text,
    span: spanOf(source.text, start, end),
    advice: "Write the value out with literals and the functions of the theory of strings.",
  });
}
