import { showPattern } from "../../core/abbreviation.js";
import type { ErrorData } from "../../core/error-data.js";
import { dialectNamed } from "../../dialects/registry.js";
import type { FoundPattern } from "../../files/found.js";
import { difference } from "../../files/text/parts.js";
import type { PatternText } from "../../lint/uses.js";
import { forTerminal } from "../failure.js";

/** Of a longer pattern, only what an edit changes is shown, with some context on each side. */
const MAX_SHOWN_WHOLE = 160;
const EDIT_CONTEXT = 40;

/** A pattern and its flags as one text, in the form that the command takes as an operand. */
export function patternText({ dialect, source, flags }: PatternText): string {
  return dialectNamed(dialect).show({ source, flags });
}

/** What is wrong with a pattern of a file, on one line: `invalid as Rust: …`. */
export function whyInvalid({ dialect, whyAssumed }: FoundPattern, error: ErrorData): string {
  const advice = whyAssumed ? "; if it is in another dialect, give --dialect" : "";
  return `invalid as ${dialectNamed(dialect).title}: ${forTerminal(error).message.split("\n")[0]}${advice}`;
}

/** One version of a pattern, safe to print. If it is long, this is the stretch in which it differs from the `other`. */
export function showEdited(version: string, other: string): string {
  if (version.length <= MAX_SHOWN_WHOLE) return showPattern(version, MAX_SHOWN_WHOLE);
  const { start, text } = difference(other, version);
  const [from, to] = [Math.max(0, start - EDIT_CONTEXT), start + text.length + EDIT_CONTEXT];
  const shown = showPattern(version.slice(from, to), 2 * MAX_SHOWN_WHOLE);
  return `${from > 0 ? "…" : ""}${shown}${to < version.length ? "…" : ""}`;
}
