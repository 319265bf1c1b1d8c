import { CODE_POINTS, MAX_CODE_POINT } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { asciiClass, foldAsciiCase } from "../../syntax/ascii-classes.js";
import { foldPythonCase, pythonClass } from "../../unicode/python-unicode.js";
import { readClass } from "../reading/classes.js";
import { SetCache } from "../reading/set-cache.js";
import { CONTROLS, type Members, readShorthand, type Shorthand } from "../reading/tokens.js";
import { type PythonScanner, refusal } from "./errors.js";
import type { PythonFlags } from "./flags.js";

const HEXADECIMAL: Readonly<Record<string, readonly [digits: number, shape: RegExp]>> = {
  x: [2, /[\dA-Fa-f]{0,2}/y],
  u: [4, /[\dA-Fa-f]{0,4}/y],
  U: [8, /[\dA-Fa-f]{0,8}/y],
};
/** What `\b` is in a class. Elsewhere it is an anchor, and is not read here. */
const BACKSPACE = 0x08;
const NOT_LINE_FEED = /* @__PURE__ */ new IntervalSet([0, 0x0a, 0x0b, MAX_CODE_POINT + 1]);
/** ŉ, and the first character of its upper case. */
const [APOSTROPHE_N, APOSTROPHE] = [0x149, 0x2bc];

/** What a text of bytes can hold. Each byte is written as the character of that number. */
export const BYTES: IntervalSet = /* @__PURE__ */ IntervalSet.range(0, 0xff);

const OCTAL = /[0-7]{1,3}/y;
const CHARACTER_NAME = /\{[^}]+\}/y;

/** The set of `\d`, `\s` or `\w`. */
export function shorthandSet(name: Shorthand["name"], ascii: boolean): IntervalSet {
  return ascii ? asciiClass(name) : pythonClass(name);
}

/** Reads the parts of a Python pattern that match one character. */
export class CharacterReader {
  readonly #scanner: PythonScanner;
  readonly #sets = new SetCache();

  constructor(scanner: PythonScanner) {
    this.#scanner = scanner;
  }

  /** Set = "." | Class | Shorthand | Character */
  read(mode: PythonFlags): PatternNode {
    const scanner = this.#scanner;
    const start = scanner.at;
    const { dotAll } = mode;
    const members: Members = scanner.eat(".")
      ? { set: dotAll ? CODE_POINTS : NOT_LINE_FEED, notation: { form: "dot", dotAll } }
      : (this.#class(mode) ?? this.#shorthand(mode) ?? this.#literal(mode));
    const set = mode.bytes ? members.set.intersect(BYTES) : members.set;
    return { kind: "chars", start, end: scanner.at, set, notation: members.notation };
  }

  #literal(mode: PythonFlags): Members {
    const code = this.#character(mode);
    const { ascii, ignoreCase } = mode;
    const set = this.#sets.get(`${ascii} ${code}`, ignoreCase, () => foldRanges([{ start: code, end: code }], mode));
    return { set, notation: { form: "literal", code, ignoreCase } };
  }

  /** Ignoring case adds nothing to a shorthand. */
  #shorthand({ ascii }: PythonFlags): Members | undefined {
    const notation = readShorthand(this.#scanner, ascii);
    if (!notation) return undefined;
    const { name, negated } = notation;
    const set = this.#sets.get(`${ascii} ${name} ${negated}`, false, () =>
      negateIf(negated, shorthandSet(name, ascii)),
    );
    return { set, notation };
  }

  #class(mode: PythonFlags): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const contents = readClass(scanner, {
      namedSet: () => this.#shorthand(mode)?.set,
      character: () => this.#character(mode),
      forbidsSetInRange: true,
    });
    if (!contents) return undefined;
    const { negated, ranges, sets } = contents;
    const { ascii, ignoreCase } = mode;
    const set = this.#sets.get(`${ascii} ${scanner.source.slice(start, scanner.at)}`, ignoreCase, () =>
      negateIf(negated, IntervalSet.unionAll([foldRanges(ranges, mode), ...sets])),
    );
    return { set, notation: { form: "class", negated, ignoreCase } };
  }

  /** Character = any but "\" | "\" (Octal | [xuU] Hexadecimal | [abfnrtv] | any but an ASCII letter or digit) */
  #character({ bytes }: PythonFlags): number {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.eat("\\")) return scanner.next().codePointAt(0) as number;
    const octal = scanner.match(OCTAL);
    if (octal) {
      const code = Number.parseInt(octal[0], 8);
      if (code > 0o377) throw scanner.error("EscapeOctalInvalid", start);
      return code;
    }
    const letter = scanner.next();
    if (letter === "") throw scanner.error("EscapeUnexpectedEof", start);
    if (letter === "b") return BACKSPACE;
    if (letter in CONTROLS) return CONTROLS[letter];
    if (bytes && "NuU".includes(letter)) throw scanner.error("EscapeUnrecognized", start);
    if (letter in HEXADECIMAL) {
      const [length, shape] = HEXADECIMAL[letter];
      const [digits] = scanner.match(shape) as RegExpExecArray;
      const code = Number.parseInt(digits, 16);
      if (digits.length < length || code > MAX_CODE_POINT) throw scanner.error("EscapeHexInvalid", start);
      return code;
    }
    if (letter === "N" && scanner.match(CHARACTER_NAME)) {
      throw refusal("CharacterName", scanner.source, { start, end: scanner.at });
    }
    const code = letter.codePointAt(0) as number;
    if (asciiClass("alnum").has(code)) throw scanner.error("EscapeUnrecognized", start);
    return code;
  }
}

function negateIf(negated: boolean, set: IntervalSet): IntervalSet {
  return negated ? set.complement(MAX_CODE_POINT) : set;
}

function foldRanges(ranges: readonly Interval[], { ignoreCase, ascii }: PythonFlags): IntervalSet {
  const set = IntervalSet.fromRanges(ranges);
  if (!ignoreCase) return set;
  if (ascii) return foldAsciiCase(set);
  // A range that reaches past U+FFFF is also tried on the first character of the upper case, which adds only this one.
  const takesApostropheN = ranges.some(({ start, end }) => start <= APOSTROPHE && end > 0xffff);
  return foldPythonCase(takesApostropheN ? set.union(IntervalSet.of(APOSTROPHE_N)) : set);
}
