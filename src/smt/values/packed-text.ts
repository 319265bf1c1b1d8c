// The storage of an SmtString: a JavaScript string in which every character takes the same number of code units. That
// gives indexing in constant time, one byte a character for Latin-1, and native slices, joins and comparisons.
import { checkStringLength } from "../../core/limits.js";

/** Code units for each character. With 1 a unit is a code point. With 2 the plane comes first, then the low 16 bits. */
export type Width = 1 | 2;

/** How many characters are worked on at a time, so that a long string never needs a long array. */
export const CHUNK = 4096;

/** Packs code points that come one by one, at the least width that holds them. */
export class Packer {
  width: Width = 1;
  #packed = "";
  #pending: number[] = [];

  /** Appends a character. Throws a `LimitError` if the string grows too long. */
  push(code: number): void {
    if (code > 0xffff && this.width === 1) {
      this.#packed = widen(this.finish());
      this.width = 2;
    }
    if (this.width === 2) this.#pending.push(code >> 16);
    if (this.#pending.push(code & 0xffff) >= CHUNK) this.finish();
  }

  /** The code units so far. */
  finish(): string {
    this.#packed += String.fromCharCode(...this.#pending);
    this.#pending = [];
    checkStringLength(this.#packed.length / this.width);
    return this.#packed;
  }
}

/** Text of width 1 at width 2. */
export function widen(packed: string): string {
  let wide = "";
  for (let at = 0; at < packed.length; at += CHUNK) {
    const units = packed.slice(at, at + CHUNK).split("");
    wide += `\0${units.join("\0")}`;
  }
  return wide;
}

/** The code point of the character at `index`. */
export function unpackAt(packed: string, width: Width, index: number): number {
  return width === 1
    ? packed.charCodeAt(index)
    : (packed.charCodeAt(2 * index) << 16) | packed.charCodeAt(2 * index + 1);
}
