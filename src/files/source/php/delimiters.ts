import { splitDelimited } from "../../../dialects/pcre/literal.js";
import { joinParts, sliceParts } from "../../text/parts.js";
import type { Unwrapped } from "../analysis/language.js";
import { type Text, type Unknown, unknown } from "../analysis/values.js";

/** How deep a fix may nest the brackets that delimit its pattern. */
const MAX_NESTING = 8;

/** The pattern between the delimiters of a text, and its modifiers. No fix may write a delimiter that would end it. */
export function unwrap({ parts, at, isBytes }: Text): Unwrapped | Unknown {
  const text = joinParts(parts);
  const split = splitDelimited(text);
  if (split === undefined) {
    const warning = "lacks a delimiter, so PHP refuses it";
    return { parts, flags: "", warning, lock: `it ${warning}` };
  }
  const { source, flags, start } = split;
  // In these an escape does not mean what the byte that it stands for would.
  const isInexact = /[ux]/.test(flags) || /\\Q|\(\*UTF/.test(source) || parts.some(({ value }) => value.endsWith("\\"));
  if (isBytes && isInexact) return unknown(at, "its literal spells characters byte by byte");
  const admits = contentsOf(text[start - 1], text[start + source.length]);
  const inside = sliceParts(parts, start, start + source.length);
  return { parts: inside.map((part) => ({ ...part, quoting: { ...part.quoting, admits } })), flags };
}

/** Matches what can stand between two delimiters. */
function contentsOf(opener: string, closer: string): RegExp {
  const [open, close] = [opener, closer].map((each) => `\\x${each.charCodeAt(0).toString(16).padStart(2, "0")}`);
  const plain = `\\\\.|[^\\\\${open}${close}]`;
  let contents = `(?:${plain})*`;
  for (let depth = 0; opener !== closer && depth < MAX_NESTING; depth++)
    contents = `(?:${plain}|${open}${contents}${close})*`;
  return new RegExp(`^${contents}$`, "s");
}
