import { html } from "../page/dom.js";

/** A character that leaves no ink, or that passes for a space. The space itself is not one. */
export const INVISIBLE = /(?! )[\p{Z}\p{C}\p{Default_Ignorable_Code_Point}\u2800]/u;

const SHORT_NAMES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const MAX_STRING_LENGTH = 300;
const MAX_CODE_LENGTH = 5000;
const MAX_NAMES = 8;

/** `\n`, `\r`, `\t`, or a name such as `U+200B`. */
function nameOf(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return SHORT_NAMES[character] ?? `U+${digits.padStart(4, "0")}`;
}

/** The names of the first few distinct characters. */
export function namesOf(characters: Iterable<string>): string {
  const distinct = [...new Set(characters)];
  return [...distinct.slice(0, MAX_NAMES).map(nameOf), ...(distinct.length > MAX_NAMES ? ["…"] : [])].join(", ");
}

/** A string with the code points of its visible characters outside ASCII, which often look like others. */
export function spellOut(text: string): HTMLElement {
  const shown = Array.from(text.slice(0, 2 * MAX_STRING_LENGTH)).slice(0, MAX_STRING_LENGTH);
  const names = namesOf(shown.filter((character) => character > "~" && !INVISIBLE.test(character)));
  return html("span", {}, showString(text), names !== "" && html("small", { class: "remark" }, ` (${names})`));
}

/** A string of a language, in which every character can be seen, spaces included. */
export function showString(text: string): HTMLElement {
  if (text === "") return html("span", { class: "string empty" }, "empty string");
  return html("span", { class: "string" }, ...pieces(text, MAX_STRING_LENGTH, true));
}

/** A pattern or a piece of a script, with its invisible characters named. */
export function showCode(text: string, maxLength = MAX_CODE_LENGTH): HTMLElement {
  return html("code", {}, ...pieces(text, maxLength, false));
}

/** A part of a string, for a caller that puts its parts together. */
export function showPiece(text: string): (Node | string)[] {
  return pieces(text, Infinity, true);
}

function pieces(text: string, maxLength: number, marksSpaces: boolean): (Node | string)[] {
  const shown: (Node | string)[] = [];
  let length = 0;
  let run = "";
  for (const character of text) {
    if (++length > maxLength) return [...shown, run, html("span", { class: "cut" }, " … (cut short)")];
    if (INVISIBLE.test(character)) shown.push(run, html("span", { class: "invisible" }, nameOf(character)));
    else if (character === " " && marksSpaces) shown.push(run, html("span", { class: "space" }, " "));
    else {
      run += character;
      continue;
    }
    run = "";
  }
  return [...shown, run];
}
