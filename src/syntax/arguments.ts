import { requireIterable, wrongArgument } from "../core/arguments.js";
import { MAX_CODE_POINT, SCALAR_VALUES } from "../core/characters.js";

/** Returns `value` if it is a whole number from 0 to 255. */
export function requireByte(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= 0xff) return value;
  throw wrongArgument(name, "a byte, from 0 to 255", value);
}

/** Returns `value` if it is a code point other than a surrogate. */
export function requireScalar(name: string, value: number): number {
  if (Number.isInteger(value) && SCALAR_VALUES.has(value)) return value;
  throw wrongArgument(name, "a Unicode scalar value, from 0 to 0x10FFFF and no surrogate", value);
}

/** The code point of a character that is given as a code point or as a string. */
export function requireCharacter(character: string | number): number {
  const code = typeof character === "string" ? character.codePointAt(0) : character;
  if (code !== undefined && Number.isInteger(code) && code >= 0 && code <= MAX_CODE_POINT) {
    if (typeof character === "number" || character === String.fromCodePoint(code)) return code;
  }
  throw wrongArgument("character", "one character or its code point", character);
}

/** The items of `value`, if it is iterable. */
export function requireList<Item>(name: string, value: Iterable<Item>): Item[] {
  return [...requireIterable(name, value)];
}
