// The escapes that stand for one character, or for a named set of them.
import { LINE_FEED, SURROGATES } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { CONTROLS, type Members, readShorthand } from "../reading/tokens.js";
import type { PcreScanner } from "./errors.js";
import type { PcreFlags } from "./flags.js";
import { alphabetOf, HORIZONTAL_SPACE, pcreProperty, posixClass, propertyKeyOf, VERTICAL_SPACE } from "./sets.js";

const OWN_CONTROLS: Readonly<Record<string, number>> = { ...CONTROLS, b: 0x08, e: 0x1b };
const NUMBER = /([0-7]{1,3})|o\{([0-7]+)\}|x(?!\{)([\dA-Fa-f]{0,2})|(x\{|N\{U\+)([\dA-Fa-f]+)\}/y;
const MALFORMED_NUMBER = /[ox]\{?|N\{U\+/y;
const PRINTABLE = /[ -~]/y;
const SPACES = /\\([hv])/iy;
const PROPERTY = /\\([pP])(?:\{(\^?)([^}]*)\}|([A-Za-z])|\{?)/y;
const BIDI_CLASS = /^(?:bc[:=]|bidiclass[:=]|bidi)(?:a[ln]|b|bn|cs|e[nst]|fsi|l|lr[eio]|nsm|on|pd[fi]|r|rl[eio]|s|ws)$/;

/** Reads one character as it stands. Without UTF, that is each of its bytes. */
export function readPlain(scanner: PcreScanner, { utf }: PcreFlags): readonly number[] {
  const start = scanner.at;
  const character = scanner.next();
  const code = character.codePointAt(0) as number;
  if (SURROGATES.has(code)) throw scanner.error("CharacterInvalid", start);
  if (utf || code < 0x80) return [code];
  return Array.from(encodeURIComponent(character).matchAll(/\w\w/g), ([digits]) => Number.parseInt(digits, 16));
}

/** Character = any but "\" | "\" (Number | "c" Printable | [abefnrt] | any but an ASCII letter or digit) */
export function readCharacter(scanner: PcreScanner, flags: PcreFlags): readonly number[] {
  const start = scanner.at;
  if (!scanner.eat("\\")) return readPlain(scanner, flags);
  if (scanner.done) throw scanner.error("EscapeUnexpectedEof", start);
  const number = scanner.match(NUMBER);
  if (number ? number[4] === "N{U+" && !flags.utf : scanner.match(MALFORMED_NUMBER)) {
    throw scanner.error("EscapeHexInvalid", start);
  }
  if (number) {
    const octal = number[1] ?? number[2];
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(`0${number[3] ?? number[5]}`, 16);
    if (!alphabetOf(flags).has(code)) throw scanner.error("CodePointInvalid", start);
    return [code];
  }
  if (scanner.eat("c")) {
    const letter = scanner.match(PRINTABLE)?.[0];
    if (!letter) throw scanner.error("EscapeControlInvalid", start);
    return [letter.toUpperCase().charCodeAt(0) ^ 0x40];
  }
  const codes = readPlain(scanner, flags);
  const letter = String.fromCodePoint(codes[0]);
  if (Object.hasOwn(OWN_CONTROLS, letter)) return [OWN_CONTROLS[letter]];
  // Only in a class do `\8`, `\9` and `\g` come here.
  if (asciiClass("alnum").has(codes[0]) && !"89g".includes(letter)) throw scanner.error("EscapeUnrecognized", start);
  return codes;
}

/** NamedSet = "\" [dswhvDSWHV] | "\" [pP] (Letter | "{" "^"? Name "}"). The set is the one before any negation. */
export function readNamedSet(scanner: PcreScanner, { ucp }: PcreFlags): (Members & { negated: boolean }) | undefined {
  const start = scanner.at;
  const notation = readShorthand(scanner, !ucp);
  if (notation) return { set: posixClass(notation.name, ucp), negated: notation.negated, notation };
  const withProperty = (set: IntervalSet, negated: boolean, label?: string) =>
    ({ set, negated, notation: { form: "property", negated, label } }) as const;
  const letter = scanner.match(SPACES)?.[1];
  if (letter === "h" || letter === "H") return withProperty(HORIZONTAL_SPACE, letter === "H", "a horizontal space");
  if (letter) return withProperty(VERTICAL_SPACE, letter === "V", "a vertical space");
  const found = scanner.match(PROPERTY);
  if (!found) return undefined;
  const key = propertyKeyOf(found[3] ?? found[4] ?? "");
  const isBidiClass = BIDI_CLASS.test(key);
  if (isBidiClass) scanner.refuse("BidiClass", scanner.since(start));
  const set = isBidiClass ? LINE_FEED : pcreProperty(key);
  if (!set) throw scanner.error("PropertyUnknown", start);
  return withProperty(set, (found[1] === "P") !== (found[2] === "^"));
}
