import { describeValue } from "../core/arguments.js";
import { MAX_CODE_POINT, SCALAR_VALUES } from "../core/characters.js";
import { ArgumentError } from "../core/errors.js";

/** The error for an argument that is not what it must be. */
export function wrongArgument(name: string, expected: string, value: unknown): ArgumentError {
  return new ArgumentError(`${name} must be ${expected}, not ${describeValue(value)}`);
}

/** Returns `value` if it is `true` or `false`. */
export function requireSwitch(name: string, value: boolean): boolean {
  if (typeof value === "boolean") return value;
  throw wrongArgument(name, "true or false", value);
}

/** Returns `value` if it is an object. */
export function requireObject<Value extends object>(name: string, value: Value): Value {
  if (typeof value === "object" && value !== null) return value;
  throw wrongArgument(name, "an object", value);
}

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
  if (typeof value?.[Symbol.iterator] === "function") return [...value];
  throw wrongArgument(name, "iterable", value);
}
