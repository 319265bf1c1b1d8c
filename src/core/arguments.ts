import { quote } from "./display.js";
import { ArgumentError } from "./errors.js";

/** A short form of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

/** Returns `value` if it is a whole number from 0 up, and throws an `ArgumentError` that names it if not. */
export function requireCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new ArgumentError(`${name} must be a whole number from 0 up, not ${describeValue(value)}`);
}

/** Like `requireCount`, for an upper bound: `undefined` and `Infinity` both mean none, and give `Infinity`. */
export function requireBound(name: string, value: number | undefined): number {
  return value === undefined || value === Infinity ? Infinity : requireCount(name, value);
}

/** Returns `value` if it is a string, and throws an `ArgumentError` that names it if not. */
export function requireString(name: string, value: string): string {
  if (typeof value === "string") return value;
  throw new ArgumentError(`${name} must be a string, not ${describeValue(value)}`);
}
