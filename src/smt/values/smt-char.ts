import { describeValue, requireString } from "../../core/arguments.js";
import { MAX_SMT_CHARACTER, SURROGATES } from "../../core/characters.js";
import { ArgumentError } from "../../core/errors.js";
import { escapeOf, isPrintable, needsNoEscape, readEscape } from "./escapes.js";

/** A character, its code point, or a string of exactly one code point. */
export type CharLike = SmtChar | number | string;

/** The code point of `character`. Throws an `ArgumentError` unless it is from 0 to `max`. */
export function codeOf(character: CharLike, max: number = MAX_SMT_CHARACTER): number {
  if (character instanceof SmtChar) return character.code;
  const code = typeof character === "string" ? onlyCodePoint(character) : character;
  if (Number.isInteger(code) && code >= 0 && code <= max) return code + 0; // The sum turns -0 into 0.
  const shown = Number.isInteger(code) && code > 0 ? hexadecimal(code) : describeValue(character);
  throw new ArgumentError(`expected one character from 0 to ${hexadecimal(max)}, not ${shown}`);
}

function onlyCodePoint(text: string): number {
  const code = text.codePointAt(0) ?? Number.NaN;
  return text.length === (code > 0xffff ? 2 : 1) ? code : Number.NaN;
}

function hexadecimal(code: number): string {
  return `0x${code.toString(16).toUpperCase()}`;
}

/** A character of the SMT-LIB theory of strings: a code point from 0 to 0x2FFFF, surrogates included. */
export class SmtChar {
  /** The least character, 0. */
  static readonly MIN: SmtChar = /* @__PURE__ */ new SmtChar(0);
  /** The greatest character, 0x2FFFF. */
  static readonly MAX: SmtChar = /* @__PURE__ */ new SmtChar(MAX_SMT_CHARACTER);

  /** The code point. */
  readonly code: number;

  private constructor(code: number) {
    this.code = code;
  }

  /** Converts a code point or a one-character string. Throws an `ArgumentError` if it is out of range. */
  static from(character: CharLike): SmtChar {
    return character instanceof SmtChar ? character : new SmtChar(codeOf(character));
  }

  /** The character that `\uDDDD` or `\u{D…}` stands for, or `undefined` unless all of `text` is one such escape. */
  static unescape(text: string): SmtChar | undefined {
    const found = readEscape(requireString("text", text), 0);
    return found?.end === text.length ? new SmtChar(found.code) : undefined;
  }

  /** Whether this is printable ASCII, from 0x20 to 0x7E. */
  get printable(): boolean {
    return isPrintable(this.code);
  }

  /** The next character. Throws an `ArgumentError` on `MAX`. */
  next(): SmtChar {
    return this.add(1);
  }

  /** The next character, or `undefined` on `MAX`. */
  tryNext(): SmtChar | undefined {
    return this.tryAdd(1);
  }

  /** The next character, or `MAX` on `MAX`. */
  saturatingNext(): SmtChar {
    return this.saturatingAdd(1);
  }

  /** The previous character. Throws an `ArgumentError` on `MIN`. */
  previous(): SmtChar {
    return this.subtract(1);
  }

  /** The previous character, or `undefined` on `MIN`. */
  tryPrevious(): SmtChar | undefined {
    return this.trySubtract(1);
  }

  /** The previous character, or `MIN` on `MIN`. */
  saturatingPrevious(): SmtChar {
    return this.saturatingSubtract(1);
  }

  /** The sum of the code points. Throws an `ArgumentError` past `MAX`. */
  add(other: CharLike): SmtChar {
    return this.tryAdd(other) ?? this.#stepTooFar("+", other, "above the greatest");
  }

  /** The sum of the code points, or `undefined` past `MAX`. */
  tryAdd(other: CharLike): SmtChar | undefined {
    const sum = this.code + codeOf(other);
    return sum <= MAX_SMT_CHARACTER ? new SmtChar(sum) : undefined;
  }

  /** The sum of the code points, stopping at `MAX`. */
  saturatingAdd(other: CharLike): SmtChar {
    return this.tryAdd(other) ?? SmtChar.MAX;
  }

  /** The difference of the code points. Throws an `ArgumentError` below `MIN`. */
  subtract(other: CharLike): SmtChar {
    return this.trySubtract(other) ?? this.#stepTooFar("-", other, "below the least");
  }

  /** The difference of the code points, or `undefined` below `MIN`. */
  trySubtract(other: CharLike): SmtChar | undefined {
    const difference = this.code - codeOf(other);
    return difference >= 0 ? new SmtChar(difference) : undefined;
  }

  /** The difference of the code points, stopping at `MIN`. */
  saturatingSubtract(other: CharLike): SmtChar {
    return this.trySubtract(other) ?? SmtChar.MIN;
  }

  /** Whether both have the same code point. */
  equals(other: CharLike): boolean {
    return this.code === codeOf(other);
  }

  /** -1, 0 or 1 as this character comes before, with or after `other`. */
  compare(other: CharLike): number {
    return Math.sign(this.code - codeOf(other));
  }

  /** The lesser of the two. */
  min(other: CharLike): SmtChar {
    return this.compare(other) <= 0 ? this : SmtChar.from(other);
  }

  /** The greater of the two. */
  max(other: CharLike): SmtChar {
    return this.compare(other) >= 0 ? this : SmtChar.from(other);
  }

  /** The nearest character from `min` to `max`. Throws an `ArgumentError` if `min` is the greater. */
  clamp(min: CharLike, max: CharLike): SmtChar {
    const [low, high] = [codeOf(min), codeOf(max)];
    if (low > high) throw new ArgumentError(`min ${hexadecimal(low)} is above max ${hexadecimal(high)}`);
    return this.max(low).min(high);
  }

  /** This character as a JavaScript string, or `undefined` for a surrogate, which is no Unicode scalar value. */
  asChar(): string | undefined {
    return SURROGATES.has(this.code) ? undefined : String.fromCodePoint(this.code);
  }

  /** The shortest `\u{…}` escape. */
  escape(): string {
    return escapeOf(this.code);
  }

  /** The character itself if it is printable, and its escape if it is not, or is a backslash or a double quote. */
  toString(): string {
    return needsNoEscape(this.code) ? String.fromCharCode(this.code) : this.escape();
  }

  /** Makes `<` and `>` compare code points, where they would compare the printed forms. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.code : this.toString();
  }

  #stepTooFar(sign: string, other: CharLike, where: string): never {
    throw new ArgumentError(`${hexadecimal(this.code)} ${sign} ${hexadecimal(codeOf(other))} is ${where} character`);
  }
}
