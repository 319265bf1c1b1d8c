import { showString } from "../../core/abbreviation.js";
import { nameCharacter } from "../../core/character-names.js";
import { toCodePoints } from "../../core/characters.js";
import { escapeInvisible } from "../../core/display.js";
import { counted } from "./layout.js";
import { type Terminal, toJson } from "./terminal.js";

export { showPattern, showString } from "../../core/abbreviation.js";

/** A string longer than this has its length given, as nobody would count it. */
const MAX_EVIDENT_LENGTH = 20;
const MAX_NAMED_CHARACTERS = 3;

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
