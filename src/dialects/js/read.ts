import type { PatternExpression } from "../../engine/expression.js";
import { expandBackreferences } from "./backreferences/expand.js";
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
  const plain = translator.translate(pattern, parsedFlags);
  return {
    kind: "pattern",
    body: translator.backreferences.size === 0 ? plain : expandBackreferences(pattern, parsedFlags, whole, translator),
    codeUnits: !parsedFlags.unicode && !parsedFlags.unicodeSets,
    anchoredStart: whole || parsedFlags.sticky,
    anchoredEnd: whole,
    source: { dialect: "js", text: source, flags },
  };
}
