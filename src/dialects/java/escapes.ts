import { isHighSurrogate, isLowSurrogate, joinSurrogates, MAX_CODE_POINT } from "../../core/characters.js";
import { refusal } from "./errors.js";
import type { JavaFlags } from "./flags.js";
import type { JavaScanner } from "./scanner.js";

/** `\v` is a character only at an end of a range. */
const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 0x1b, f: 0x0c, n: 0x0a, r: 0x0d, t: 9, v: 0x0b };
const HEX_DIGIT = /[\dA-Fa-f]/y;
const OCTAL_DIGIT = /[0-7]/y;

/** Character = any but "\" | "\" ("0" Octal | [xu] Hexadecimal | "c" any | [aefnrt] | any but an ASCII letter or digit) */
export function readCharacter(scanner: JavaScanner, flags: JavaFlags): number {
  const start = scanner.at;
  if (!scanner.eat("\\")) return scanner.next().codePointAt(0) as number;
  const letter = scanner.next();
  if (letter === "") throw scanner.error("EscapeUnexpectedEof", start);
  if (letter in CONTROLS) return CONTROLS[letter];
  if (letter === "0") return octal(scanner, flags, start);
  if (letter === "x" || letter === "u") {
    const code = letter === "x" ? hexadecimal(scanner, flags) : unicode(scanner, flags);
    if (code === undefined || code > MAX_CODE_POINT) throw scanner.error("EscapeHexInvalid", start);
    return code;
  }
  if (letter === "c") {
    scanner.skip(flags);
    if (scanner.done) throw scanner.error("EscapeUnexpectedEof", start);
    return (scanner.next().codePointAt(0) as number) ^ 0x40;
  }
  if (letter === "N" && scanner.token(/\{[^}]+\}/y, flags)) {
    throw refusal("CharacterName", scanner.source, { start, end: scanner.at });
  }
  if (/[\dA-Za-z]/.test(letter)) throw scanner.error("EscapeUnrecognized", start);
  return letter.codePointAt(0) as number;
}

/** Up to three digits, as long as they stay under 256. */
function octal(scanner: JavaScanner, flags: JavaFlags, start: number): number {
  const first = scanner.token(OCTAL_DIGIT, flags);
  if (first === undefined) throw scanner.error("EscapeOctalInvalid", start);
  return Number.parseInt(first + scanner.tokens(OCTAL_DIGIT, flags, first < "4" ? 2 : 1), 8);
}

function hexadecimal(scanner: JavaScanner, flags: JavaFlags): number | undefined {
  if (!scanner.token(/\{/y, flags)) return digits(scanner, flags, 2);
  const text = scanner.tokens(HEX_DIGIT, flags);
  return text && scanner.token(/\}/y, flags) ? Number.parseInt(text, 16) : undefined;
}

/** The escapes of two halves make one character. */
function unicode(scanner: JavaScanner, flags: JavaFlags): number | undefined {
  const high = digits(scanner, flags, 4);
  const end = scanner.at;
  if (high === undefined || !isHighSurrogate(high)) return high;
  const low = scanner.token(/\\u/y, flags) ? digits(scanner, flags, 4) : undefined;
  if (low !== undefined && isLowSurrogate(low)) return joinSurrogates(high, low);
  scanner.at = end;
  return high;
}

function digits(scanner: JavaScanner, flags: JavaFlags, count: number): number | undefined {
  const text = scanner.tokens(HEX_DIGIT, flags, count);
  return text.length === count ? Number.parseInt(text, 16) : undefined;
}
