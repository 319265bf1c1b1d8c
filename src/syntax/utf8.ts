import { SCALAR_VALUES } from "../core/characters.js";
import { checkStringLength } from "../core/limits.js";
import { requireByte, requireList, requireScalar } from "./arguments.js";

/** The number of bytes that encode a scalar value. */
export function utf8Length(scalar: number): number {
  if (scalar < 0x800) return scalar < 0x80 ? 1 : 2;
  return scalar < 0x10000 ? 3 : 4;
}

/** Appends the encoding of a scalar value to `bytes`. */
export function appendUtf8(bytes: number[], scalar: number): void {
  if (scalar < 0x80) {
    bytes.push(scalar);
    return;
  }
  const length = utf8Length(scalar);
  // The first byte starts with as many ones as there are bytes.
  bytes.push(((0xff00 >> length) & 0xff) | (scalar >> (6 * (length - 1))));
  for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) bytes.push(0x80 | ((scalar >> shift) & 0x3f));
}

/** The same as `new Uint8Array(bytes)`, in half the time for the short arrays that literals are. */
export function toByteArray(bytes: readonly number[]): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) array[at] = bytes[at];
  return array;
}

/** The encoding of a scalar value. */
export function encodeUtf8(scalar: number): Uint8Array {
  const bytes: number[] = [];
  appendUtf8(bytes, scalar);
  return toByteArray(bytes);
}

/** The scalar value whose encoding starts at `bytes[at]`, or `undefined` if no valid encoding does. */
export function decodeUtf8(bytes: Uint8Array, at: number): number | undefined {
  const first = bytes[at];
  if (first < 0x80) return first;
  const length = Math.clz32(~first << 24);
  if (length < 2 || at + length > bytes.length) return undefined;
  let scalar = first & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return undefined;
    scalar = (scalar << 6) | (bytes[next] & 0x3f);
  }
  return utf8Length(scalar) === length && SCALAR_VALUES.has(scalar) ? scalar : undefined;
}

/** Whether `bytes` is valid UTF-8. */
export function isValidUtf8(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; ) {
    const scalar = decodeUtf8(bytes, at);
    if (scalar === undefined) return false;
    at += utf8Length(scalar);
  }
  return true;
}

/** A copy of a caller's bytes, or the encoding of a caller's string. */
export function requireBytes(name: string, value: string | Iterable<number>): Uint8Array {
  if (typeof value === "string" || value instanceof Uint8Array) checkStringLength(value.length);
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (typeof value !== "string") {
    return new Uint8Array(requireList(name, value).map((byte) => requireByte(`each item of ${name}`, byte)));
  }
  // The encoder would put U+FFFD in the place of a lone surrogate.
  const lone = /\p{Surrogate}/u.exec(value);
  if (lone) requireScalar(`each character of ${name}`, value.charCodeAt(lone.index));
  return new TextEncoder().encode(value);
}

/** The byte strings one after another. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Whether two byte strings are the same. */
export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, at) => byte === right[at]);
}
