import { MAX_CODE_POINT, SCALAR_VALUES } from "../../core/characters.js";
import type { Position } from "../../core/span.js";
import { isEscapeableCharacter, isMetaCharacter } from "../characters.js";
import type { AstAssertion, AstLiteral, AstPerlClass, AstUnicodeClass } from "./ast.js";
import type { Cursor } from "./cursor.js";

/** What a backslash can start. */
export type Escape = AstLiteral | AstAssertion | AstPerlClass | AstUnicodeClass;

/** The letters of `\a`, `\t` and so on, each at the index of the character that it stands for. */
export const SPECIAL_LETTERS = "       a tnvfr";

/** How many digits each hexadecimal escape takes without braces. */
export const HEX_DIGITS = { x: 2, u: 4, U: 8 };

const PROPERTY_OPERATORS = ["!=", ":", "="] as const;
const BOUNDARY_NAMES = ["start", "end", "start-half", "end-half"] as const;

/** Reads the escape whose backslash is at the cursor. */
export function readEscape(cursor: Cursor): Escape {
  const start = cursor.position;
  cursor.advance();
  const letter = cursor.character;
  switch (letter) {
    case "":
      throw cursor.error("EscapeUnexpectedEof", cursor.spanFrom(start));
    case "d":
    case "D":
      return readPerlClass(cursor, start, "digit");
    case "s":
    case "S":
      return readPerlClass(cursor, start, "space");
    case "w":
    case "W":
      return readPerlClass(cursor, start, "word");
    case "b":
      cursor.advance();
      return assertion(cursor, start, cursor.at("{") ? readBoundaryName(cursor, start) : "\\b");
    case "A":
    case "z":
    case "B":
    case "<":
    case ">":
      cursor.advance();
      return assertion(cursor, start, `\\${letter}`);
    case "x":
    case "u":
    case "U":
      advanceInEscape(cursor);
      return cursor.at("{") ? readBracedHex(cursor, start, letter) : readFixedHex(cursor, start, letter);
    case "p":
    case "P":
      return readUnicodeClass(cursor, start);
    default:
      return cursor.settings.octal && digitAt(cursor, 8) >= 0 ? readOctal(cursor, start) : readCharacter(cursor, start);
  }
}

/** The value of the digit at the cursor in a base up to 16, or -1 if there is none. */
export function digitAt({ codePoint }: Cursor, base: number): number {
  const lowerCase = codePoint | 0x20;
  let value = -1;
  if (codePoint >= 0x30 && codePoint <= 0x39) value = codePoint - 0x30;
  else if (lowerCase >= 0x61 && lowerCase <= 0x66) value = lowerCase - 0x61 + 10;
  return value < base ? value : -1;
}

function literal(cursor: Cursor, start: Position, codePoint: number, form: AstLiteral["form"]): AstLiteral {
  return { kind: "literal", span: cursor.spanFrom(start), codePoint, form };
}

function assertion(cursor: Cursor, start: Position, text: AstAssertion["assertion"]): AstAssertion {
  return { kind: "assertion", span: cursor.spanFrom(start), assertion: text };
}

function advanceInEscape(cursor: Cursor): void {
  if (!cursor.advanceToToken()) throw cursor.error("EscapeUnexpectedEof");
}

function readCharacter(cursor: Cursor, start: Position): AstLiteral {
  const { character, codePoint } = cursor;
  const isBackreference = digitAt(cursor, 10) >= 0 && !cursor.settings.octal;
  cursor.advance();
  if (isMetaCharacter(codePoint)) return literal(cursor, start, codePoint, "meta");
  if (isEscapeableCharacter(codePoint)) return literal(cursor, start, codePoint, "superfluous");
  const special = SPECIAL_LETTERS.indexOf(character);
  if (special >= 0) return literal(cursor, start, special, "special");
  throw cursor.error(isBackreference ? "UnsupportedBackreference" : "EscapeUnrecognized", cursor.spanFrom(start));
}

function readPerlClass(cursor: Cursor, start: Position, name: AstPerlClass["name"]): AstPerlClass {
  const negated = cursor.codePoint < 0x61;
  cursor.advance();
  return { kind: "perlClass", span: cursor.spanFrom(start), name, negated };
}

function readOctal(cursor: Cursor, start: Position): AstLiteral {
  let value = 0;
  for (let count = 0; count < 3 && digitAt(cursor, 8) >= 0; count++) {
    value = value * 8 + digitAt(cursor, 8);
    cursor.advance();
  }
  return literal(cursor, start, value, "octal");
}

/** `value` with the digit at the cursor appended. It stops growing once it is too great for a character. */
function withHexDigit(cursor: Cursor, value: number): number {
  const digit = digitAt(cursor, 16);
  if (digit < 0) throw cursor.error("EscapeHexInvalidDigit", cursor.take());
  return Math.min(value * 16 + digit, MAX_CODE_POINT + 1);
}

function readFixedHex(cursor: Cursor, start: Position, letter: keyof typeof HEX_DIGITS): AstLiteral {
  const digitsStart = cursor.position;
  let value = withHexDigit(cursor, 0);
  for (let count = 1; count < HEX_DIGITS[letter]; count++) {
    advanceInEscape(cursor);
    value = withHexDigit(cursor, value);
  }
  cursor.advanceToToken();
  if (!SCALAR_VALUES.has(value)) throw cursor.error("EscapeHexInvalid", cursor.spanFrom(digitsStart));
  return literal(cursor, start, value, letter);
}

function readBracedHex(cursor: Cursor, start: Position, letter: keyof typeof HEX_DIGITS): AstLiteral {
  const brace = cursor.take();
  let value: number | undefined;
  for (cursor.skipIgnored(); !cursor.at("}"); cursor.advanceToToken()) {
    if (cursor.atEnd()) throw cursor.error("EscapeUnexpectedEof", cursor.spanFrom(brace.start));
    value = withHexDigit(cursor, value ?? 0);
  }
  const digits = cursor.spanFrom(brace.end);
  cursor.advanceToToken();
  if (value === undefined) throw cursor.error("EscapeHexEmpty", cursor.spanFrom(brace.start));
  if (!SCALAR_VALUES.has(value)) throw cursor.error("EscapeHexInvalid", digits);
  return literal(cursor, start, value, `${letter}{}`);
}

function readUnicodeClass(cursor: Cursor, start: Position): AstUnicodeClass {
  const negated = cursor.at("P");
  advanceInEscape(cursor);
  if (cursor.at("\\")) throw cursor.error("UnicodeClassInvalid", cursor.take());
  const braced = cursor.at("{");
  let text = "";
  if (braced) {
    for (advanceInEscape(cursor); !cursor.eat("}"); advanceInEscape(cursor)) text += cursor.character;
  } else {
    text = cursor.character;
    cursor.advanceToToken();
  }
  const operator = braced ? PROPERTY_OPERATORS.find((candidate) => text.includes(candidate)) : undefined;
  const name = operator ? text.slice(0, text.indexOf(operator)) : text;
  const value = operator && text.slice(name.length + operator.length);
  return { kind: "unicodeClass", span: cursor.spanFrom(start), negated, braced, name, operator, value };
}

/** Reads the `{start}` of `\b{start}`. If no name follows the brace, it opens a repetition and is left unread. */
function readBoundaryName(cursor: Cursor, start: Position): AstAssertion["assertion"] {
  const brace = cursor.position;
  if (!cursor.advanceToToken()) throw cursor.error("SpecialWordOrRepetitionUnexpectedEof", cursor.spanFrom(start));
  const nameStart = cursor.position;
  let text = "";
  for (; /[A-Za-z-]/.test(cursor.character); cursor.advanceToToken()) text += cursor.character;
  if (text === "") {
    cursor.rewind(brace);
    return "\\b";
  }
  if (!cursor.at("}")) throw cursor.error("SpecialWordBoundaryUnclosed", cursor.spanFrom(brace));
  const name = BOUNDARY_NAMES.find((candidate) => candidate === text);
  if (name === undefined) throw cursor.error("SpecialWordBoundaryUnrecognized", cursor.spanFrom(nameStart));
  cursor.advance();
  return `\\b{${name}}`;
}
