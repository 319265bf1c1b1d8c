// Checks of arguments. Each throws an `ArgumentError` that names the argument and its value.
import { quote } from "./display.js";
import { ArgumentError } from "./errors.js";

/** A short form of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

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

/** An object of options, which may be left out. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  return options === undefined ? {} : requireObject("options", options);
}

/** Returns `value` if it is iterable. */
export function requireIterable<Item>(name: string, value: Iterable<Item>): Iterable<Item> {
  if (typeof value?.[Symbol.iterator] === "function") return value;
  throw wrongArgument(name, "iterable", value);
}

/** Returns `value` if it is a whole number from 0 up. */
export function requireCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw wrongArgument(name, "a whole number from 0 up", value);
}

/** Like `requireCount`, for an upper bound: `undefined` and `Infinity` both mean none, and give `Infinity`. */
export function requireBound(name: string, value: number | undefined): number {
  return value === undefined || value === Infinity ? Infinity : requireCount(name, value);
}

/** Returns `value` if it is a string. */
export function requireString(name: string, value: string): string {
  if (typeof value === "string") return value;
  throw wrongArgument(name, "a string", value);
}
