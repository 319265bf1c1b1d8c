import { describeValue, requireCount, requireIterable, requireString } from "../../core/arguments.js";
import { fromCodePoints, isHighSurrogate, isLowSurrogate, MAX_SMT_CHARACTER } from "../../core/characters.js";
import { ArgumentError } from "../../core/errors.js";
import { Budget, checkStringLength, type Limits } from "../../core/limits.js";
import type { Regex } from "../regex/regex.js";
import { escapeOf, needsNoEscape, readEscape } from "./escapes.js";
import { CHUNK, Packer, unpackAt, type Width, widen } from "./packed-text.js";
import { type CharLike, codeOf, SmtChar } from "./smt-char.js";
import { type Finder, finderOf } from "./string-search.js";

/** A string, a character, or characters one after another. A JavaScript string is read by code point, with no escapes. */
export type StringLike = SmtString | string | SmtChar | Iterable<CharLike>;

/** A whole number of any size. */
export type Integer = number | bigint;

const SURROGATE = /[\ud800-\udfff]/;
const DIGITS = /^[0-9]+$/;

/** An index as a number. Rounding is harmless: it happens only far beyond the length of any string. */
function indexFrom(name: string, value: Integer): number {
  if (typeof value === "bigint" || Number.isInteger(value)) return Number(value);
  throw new ArgumentError(`${name} must be a whole number, not ${describeValue(value)}`);
}

/** The host converts between bases in more than linear time and cannot be interrupted, so the size is bounded first. */
function chargeDigits(count: number, limits: Limits | undefined): void {
  checkStringLength(count);
  new Budget(limits).addStates(count);
}

/** Regex builds on this module, so it is known here by its shape and not by its class. */
function requirePattern(value: Regex): Regex {
  if (typeof value?.replaceIn === "function") return value;
  throw new ArgumentError(`expected a Regex, not ${describeValue(value)}`);
}

/**
 * An immutable string of the SMT-LIB theory. The surrogates 0xD83E and 0xDD80 in a row are two characters, and are not
 * the string of the one character 0x1F980. A method whose comment names a function of the theory is total, as that is.
 */
export class SmtString implements Iterable<SmtChar> {
  /** The string with no character. */
  static readonly EMPTY: SmtString = /* @__PURE__ */ new SmtString("", 1);

  /** `str.len`: the number of characters. */
  readonly length: number;
  /** @internal See packed-text.ts. */
  readonly packed: string;
  /** @internal The least that holds the characters, so equal strings are stored alike. */
  readonly width: Width;

  private constructor(packed: string, width: Width) {
    this.length = packed.length / width;
    this.packed = packed;
    this.width = width;
  }

  /** Converts text or characters. Throws an `ArgumentError` on a character above 0x2FFFF. */
  static from(value: StringLike): SmtString {
    if (value instanceof SmtString) return value;
    if (value instanceof SmtChar) return SmtString.ofCodes([value.code]);
    if (typeof value === "string" && !SURROGATE.test(value)) {
      checkStringLength(value.length);
      return new SmtString(value, 1);
    }
    const packer = new Packer();
    for (const character of requireIterable("text", value)) packer.push(codeOf(character));
    return SmtString.#finish(packer);
  }

  /** @internal Takes code points that are known to be in range. */
  static ofCodes(codes: Iterable<number>): SmtString {
    const packer = new Packer();
    for (const code of codes) packer.push(code);
    return SmtString.#finish(packer);
  }

  static #finish(packer: Packer): SmtString {
    return new SmtString(packer.finish(), packer.width);
  }

  /** Reads the escapes `\uDDDD` and `\u{D…}`. All else stays as typed, other backslashes too. It undoes `toString`. */
  static parse(text: string): SmtString {
    if (!requireString("text", text).includes("\\u")) return SmtString.from(text);
    const packer = new Packer();
    for (let at = 0; at < text.length; ) {
      const found = readEscape(text, at);
      const code = found?.code ?? codeOf(text.codePointAt(at) as number);
      packer.push(code);
      at = found?.end ?? at + (code > 0xffff ? 2 : 1);
    }
    return SmtString.#finish(packer);
  }

  /** Reads a literal with its double quotes, inside which `""` is one double quote. It undoes `toLiteral`. */
  static parseLiteral(literal: string): SmtString {
    const body = requireString("literal", literal).slice(1, -1);
    if (literal !== `"${body}"` || body.replaceAll('""', "").includes('"')) {
      throw new ArgumentError(`expected one string literal in double quotes, not ${describeValue(literal)}`);
    }
    return SmtString.parse(body.replaceAll('""', '"'));
  }

  /** `str.++` of any number of strings. */
  static join(parts: Iterable<StringLike>): SmtString {
    const strings = Array.from(requireIterable("parts", parts), SmtString.from);
    checkStringLength(strings.reduce((length, part) => length + part.length, 0));
    const width = strings.some((part) => part.width === 2) ? 2 : 1;
    let packed = "";
    for (const part of strings) packed += part.width === width ? part.packed : widen(part.packed);
    return new SmtString(packed, width);
  }

  /** `str.from_code`: the string of that one character, or the empty string if `code` is out of range. */
  static fromCode(code: Integer): SmtString {
    const value = indexFrom("code", code);
    return value >= 0 && value <= MAX_SMT_CHARACTER ? SmtString.ofCodes([value]) : SmtString.EMPTY;
  }

  /** `str.from_int`: the decimal digits, or the empty string if `value` is negative. A digit counts as one state. */
  static fromInt(value: Integer, limits?: Limits): SmtString {
    if (indexFrom("value", value) < 0) return SmtString.EMPTY;
    const integer = BigInt(value);
    // Hexadecimal digits take linear time, and tell how many decimal ones there are at least.
    chargeDigits(Math.floor((integer.toString(16).length - 1) * Math.log10(16)), limits);
    return SmtString.from(integer.toString());
  }

  /** Whether there is no character. */
  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** @internal A text that just the equal strings share. It starts with a digit. */
  get key(): string {
    return `${this.width}${this.packed}`;
  }

  /** @internal The code point at an index that is known to be inside the string. */
  codeAt(index: number): number {
    return unpackAt(this.packed, this.width, index);
  }

  /** The character at `index`, or `undefined` outside the string. */
  charAt(index: Integer): SmtChar | undefined {
    const at = indexFrom("index", index);
    return at >= 0 && at < this.length ? SmtChar.from(this.codeAt(at)) : undefined;
  }

  /** `str.at`: the string of the character at `index`, or the empty string outside the string. */
  at(index: Integer): SmtString {
    return this.substr(index, 1);
  }

  /** `str.substr`: at most `length` characters from `start` on, or the empty string if `start` is outside the string. */
  substr(start: Integer, length: Integer): SmtString {
    const [from, count] = [indexFrom("start", start), indexFrom("length", length)];
    return from < 0 || count <= 0 ? SmtString.EMPTY : this.#between(from, from + count);
  }

  /** The characters from `start` up to `end`. As with arrays, a negative index counts from the end. */
  slice(start: Integer = 0, end: Integer = this.length): SmtString {
    return this.#between(indexFrom("start", start), indexFrom("end", end));
  }

  /** The first `count` characters, or all if there are fewer. */
  take(count: number): SmtString {
    return this.#between(0, requireCount("count", count));
  }

  /** What follows the first `count` characters. */
  drop(count: number): SmtString {
    return this.#between(requireCount("count", count), this.length);
  }

  /** `str.++`: this string, then the others. */
  concat(...others: StringLike[]): SmtString {
    return SmtString.join([this, ...others]);
  }

  /** This string `count` times. */
  repeat(count: number): SmtString {
    checkStringLength(this.length * requireCount("count", count));
    return count === 0 ? SmtString.EMPTY : new SmtString(this.packed.repeat(count), this.width);
  }

  /** The characters from last to first. */
  reverse(): SmtString {
    const packer = new Packer();
    for (let at = this.length - 1; at >= 0; at--) packer.push(this.codeAt(at));
    return SmtString.#finish(packer);
  }

  /** Whether both have the same characters. */
  equals(other: StringLike): boolean {
    const { packed, width } = SmtString.from(other);
    return this.packed === packed && this.width === width;
  }

  /** -1, 0 or 1, in the lexicographic order of code points. */
  compare(other: StringLike): number {
    const that = SmtString.from(other);
    const shared = Math.min(this.length, that.length);
    let at = 0;
    while (at < shared && this.codeAt(at) === that.codeAt(at)) at++;
    return Math.sign(at < shared ? this.codeAt(at) - that.codeAt(at) : this.length - that.length);
  }

  /** `str.<`. */
  lessThan(other: StringLike): boolean {
    return this.compare(other) < 0;
  }

  /** `str.<=`. */
  lessThanOrEqual(other: StringLike): boolean {
    return this.compare(other) <= 0;
  }

  /** `(str.prefixof prefix this)`. */
  startsWith(prefix: StringLike): boolean {
    const wanted = SmtString.from(prefix);
    return this.take(wanted.length).equals(wanted);
  }

  /** `(str.suffixof suffix this)`. */
  endsWith(suffix: StringLike): boolean {
    const wanted = SmtString.from(suffix);
    return wanted.length <= this.length && this.drop(this.length - wanted.length).equals(wanted);
  }

  /** `str.contains`, in linear time. */
  contains(needle: StringLike): boolean {
    return this.indexOf(needle) >= 0;
  }

  /** `str.indexof`, in linear time: the first occurrence from `start` on, or -1 if none or `start` is not 0 to `length`. */
  indexOf(needle: StringLike, start: Integer = 0): number {
    const [find, from] = [finderOf(SmtString.from(needle), this), indexFrom("start", start)];
    return from < 0 || from > this.length ? -1 : (find(from)?.[0] ?? -1);
  }

  /** `str.replace`, in linear time: replaces the first occurrence. An empty `needle` occurs at the start. */
  replace(needle: StringLike, replacement: StringLike): SmtString {
    return this.replaceFound(finderOf(SmtString.from(needle), this), SmtString.from(replacement), "first");
  }

  /** `str.replace_all`, in linear time: replaces each occurrence from left to right. An empty `needle` changes nothing. */
  replaceAll(needle: StringLike, replacement: StringLike): SmtString {
    const [wanted, inserted] = [SmtString.from(needle), SmtString.from(replacement)];
    return wanted.isEmpty ? this : this.replaceFound(finderOf(wanted, this), inserted, "all");
  }

  /** `str.replace_re`: replaces the shortest of the leftmost matches, which may be empty. */
  replaceRe(pattern: Regex, replacement: StringLike, limits?: Limits): SmtString {
    return requirePattern(pattern).replaceIn(this, SmtString.from(replacement), "first", limits);
  }

  /** `str.replace_re_all`: from left to right, replaces each shortest non-empty match. */
  replaceReAll(pattern: Regex, replacement: StringLike, limits?: Limits): SmtString {
    return requirePattern(pattern).replaceIn(this, SmtString.from(replacement), "all", limits);
  }

  /** @internal Replaces the first match, or all of them, none of which may then be empty. */
  replaceFound(find: Finder, replacement: SmtString, matches: "first" | "all"): SmtString {
    const packer = new Packer();
    let copied = 0;
    for (let match = find(0); match; match = matches === "all" ? find(copied) : undefined) {
      this.#copy(packer, copied, match[0]);
      replacement.#copy(packer, 0, replacement.length);
      copied = match[1];
    }
    return SmtString.#finish(this.#copy(packer, copied, this.length));
  }

  /** `str.is_digit`: whether this is one character from `0` to `9`. */
  isDigit(): boolean {
    return this.length === 1 && this.toInt() >= 0n;
  }

  /** `str.to_code`: the code point of the only character, or -1 if the length is not 1. */
  toCode(): number {
    return this.length === 1 ? this.codeAt(0) : -1;
  }

  /** `str.to_int`: the value of the decimal digits, or -1 unless it is all digits. A digit counts as one state. */
  toInt(limits?: Limits): bigint {
    if (this.width === 2 || !DIGITS.test(this.packed)) return -1n;
    chargeDigits(this.length, limits);
    return BigInt(this.packed);
  }

  /** The code points, in a new array. */
  toCodePoints(): number[] {
    const codes = new Array<number>(this.length);
    for (let at = 0; at < this.length; at++) codes[at] = this.codeAt(at);
    return codes;
  }

  /** The JavaScript string with these code points. There is none if a low surrogate directly follows a high one. */
  toText(): string | undefined {
    for (let at = 1; at < this.length; at++) {
      if (isLowSurrogate(this.codeAt(at)) && isHighSurrogate(this.codeAt(at - 1))) return undefined;
    }
    return this.width === 1 ? this.packed : Array.from(this.#chunks(), fromCodePoints).join("");
  }

  /** Each character as `SmtChar` prints it. The result is printable ASCII with no double quote. */
  toString(): string {
    const chunks: string[] = [];
    let printedLength = 0;
    for (const codes of this.#chunks()) {
      const chunk = codes.map((code) => (needsNoEscape(code) ? String.fromCharCode(code) : escapeOf(code))).join("");
      printedLength += chunk.length;
      checkStringLength(printedLength);
      chunks.push(chunk);
    }
    return chunks.join("");
  }

  /** The SMT-LIB literal, with its double quotes. */
  toLiteral(): string {
    return `"${this.toString()}"`;
  }

  /** The characters, in order. */
  *[Symbol.iterator](): IterableIterator<SmtChar> {
    for (let at = 0; at < this.length; at++) yield SmtChar.from(this.codeAt(at));
  }

  #between(start: number, end: number): SmtString {
    const part = new SmtString(this.packed.slice(start * this.width, end * this.width), this.width);
    if (this.width === 1) return part;
    // A part of a wide string may hold no wide character, and must then be packed anew.
    for (let at = 0; at < part.length; at++) if (part.codeAt(at) > 0xffff) return part;
    return SmtString.#finish(part.#copy(new Packer(), 0, part.length));
  }

  #copy(packer: Packer, start: number, end: number): Packer {
    for (let at = start; at < end; at++) packer.push(this.codeAt(at));
    return packer;
  }

  *#chunks(): Iterable<number[]> {
    for (let start = 0; start < this.length; start += CHUNK) yield this.#between(start, start + CHUNK).toCodePoints();
  }
}
