import { UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import type { PatternExpression } from "../../engine/expression.js";
import { parseFlags } from "./flags.js";
import { parseGrammar } from "./parse.js";
import { Translator } from "./translator.js";

export { parseJs } from "./parse.js";

/**
 * The strings on which `new RegExp(source, flags).test` is true or, with `whole`, those that the pattern can span.
 * Throws a `PatternError` if the pattern is invalid, an `UnsupportedError` for a backreference that cannot be written
 * out exactly, and a `LimitError` if the pattern is past a fixed limit.
 */
export function readJs(source: string, flags: string, whole: boolean): PatternExpression {
  const parsedFlags = parseFlags(flags);
  const pattern = parseGrammar(source, parsedFlags);
  const translator = new Translator(source, parsedFlags);
  const body = translator.translate(pattern, parsedFlags);
  for (const { start, end } of translator.backreferences.keys()) {
    const [reason, advice] = ["backreferences are not supported", "Write out the strings that the group can hold."];
    throw new UnsupportedError({ kind: "Backreference", reason, advice, source, span: spanOf(source, start, end) });
  }
  return {
    kind: "pattern",
    body,
    codeUnits: !parsedFlags.unicode && !parsedFlags.unicodeSets,
    anchoredStart: whole || parsedFlags.sticky,
    anchoredEnd: whole,
    source: { dialect: "js", text: source, flags },
  };
}
