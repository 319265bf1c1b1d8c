import { requireString } from "../core/arguments.js";
import { IntervalSet } from "../core/interval-set.js";
import { checkStringLength } from "../core/limits.js";
import { requireByte, requireCharacter } from "./arguments.js";
import { asciiClass } from "./ascii-classes.js";
import { TextBuilder } from "./text-builder.js";

const META_CHARACTERS = "\\.+*?()|[]{}^$#&-~";

/** Unicode's White_Space, which flag `x` skips. */
const WHITE_SPACE = /* @__PURE__ */ new IntervalSet([
  0x09, 0x0e, 0x20, 0x21, 0x85, 0x86, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030,
  0x205f, 0x2060, 0x3000, 0x3001,
]);

// Rust takes the letters of group names from its standard library, not from the crate's tables. We take the host's.
let nameStart: RegExp | undefined;
let namePart: RegExp | undefined;

/** A pattern that matches `text` literally: each meta character gets a backslash. */
export function escapeText(text: string): string {
  checkStringLength(requireString("text", text).length);
  const escaped = new TextBuilder();
  for (const character of text) escaped.add(META_CHARACTERS.includes(character) ? `\\${character}` : character);
  return escaped.toString();
}

/** Whether a character, given as a string or a code point, has a meaning of its own somewhere in a pattern. */
export function isMetaCharacter(character: string | number): boolean {
  return META_CHARACTERS.includes(String.fromCodePoint(requireCharacter(character)));
}

/** Whether a character stands for itself after a backslash: all of ASCII but letters, digits, `<` and `>`. */
export function isEscapeableCharacter(character: string | number): boolean {
  const code = requireCharacter(character);
  return code < 0x80 && code !== 0x3c && code !== 0x3e && !asciiClass("alnum").has(code);
}

/** Whether a byte is an ASCII letter, an ASCII digit or `_`. */
export function isWordByte(byte: number): boolean {
  return asciiClass("word").has(requireByte("byte", byte));
}

/** Whether flag `x` skips this code point. */
export function isWhiteSpace(codePoint: number): boolean {
  return WHITE_SPACE.has(codePoint);
}

/** Whether a character can stand in a group name, at its start or later. */
export function isNameCharacter(character: string, isFirst: boolean): boolean {
  if (character < "\x80") return (isFirst ? /[A-Za-z_]/ : /[\w.[\]]/).test(character);
  nameStart ??= /\p{Alphabetic}/u;
  namePart ??= /[\p{Alphabetic}\p{N}]/u;
  return (isFirst ? nameStart : namePart).test(character);
}
