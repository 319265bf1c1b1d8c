import { toCodePoints } from "../../core/characters.js";
import { escapeInvisible, quote } from "../../core/display.js";
import { nameCharacter } from "./character-names.js";
import { counted, endsOf } from "./layout.js";
import { type Terminal, toJson } from "./terminal.js";

/** The most code units of a string, and of a pattern, that a report for people shows. */
const MAX_SHOWN_STRING = 400;
const MAX_SHOWN_PATTERN = 160;
/** A string longer than this has its length given, as nobody would count it. */
const MAX_EVIDENT_LENGTH = 20;
const MAX_NAMED_CHARACTERS = 3;

/** A pattern, or a part of one, on one line and safe to print. The middle of a long one is left out. */
export function showPattern(text: string, length = MAX_SHOWN_PATTERN): string {
  return escapeInvisible(endsOf(text, length).join("…"));
}

/** A string as a JavaScript literal. The middle of a long one is left out. */
export function showString(text: string): string {
  return endsOf(text, MAX_SHOWN_STRING).map(quote).join("…");
}

/** Two cells for a string that proves something: its literal, and what a reader cannot tell from that. */
export function witnessCells(text: string, terminal: Terminal): [literal: string, remarks: string] {
  const odd = new Set<string>();
  for (const [character] of text.matchAll(/[^ -~]/gu)) if (odd.add(character).size > MAX_NAMED_CHARACTERS) break;
  const remarks = [...odd].map((character, index) => (index < MAX_NAMED_CHARACTERS ? nameCharacter(character) : "…"));
  const { length } = toCodePoints(text);
  if (length === 0) remarks.push("the empty string");
  if (length > MAX_EVIDENT_LENGTH) remarks.unshift(counted(length, "character"));
  return [showString(text), terminal.style("dim", remarks.join(", "))];
}

/**
 * A string as a line of a list. A line that starts with `"` is a JSON string, and any other is the string itself. On a
 * terminal, where spaces at the ends cannot be seen, those and the empty string are quoted too.
 */
export function listLine(text: string, terminal: Terminal): string {
  const hidesEnds = terminal.host.stdout.isTTY && (text === "" || text.trim() !== text);
  return hidesEnds || text.startsWith('"') || escapeInvisible(text) !== text ? toJson(text) : text;
}
