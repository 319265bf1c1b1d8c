import { describeValue } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";

/** Returns `value` if it is iterable, and throws an `ArgumentError` that names it if not. */
export function requireIterable<Item>(name: string, value: Iterable<Item>): Iterable<Item> {
  if (typeof value?.[Symbol.iterator] === "function") return value;
  throw new ArgumentError(`${name} must be iterable, not ${describeValue(value)}`);
}
