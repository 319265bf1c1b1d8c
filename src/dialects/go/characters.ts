import { MAX_CODE_POINT, SCALAR_VALUES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { asciiClass, isAsciiClassName } from "../../syntax/ascii-classes.js";
import { UNICODE_CASES } from "../../unicode/js-unicode.js";
import { readClass } from "../reading/classes.js";
import { SetCache } from "../reading/set-cache.js";
import { CONTROLS, type Members, readShorthand, type Shorthand } from "../reading/tokens.js";
import type { GoScanner } from "./errors.js";
import { goProperty } from "./properties.js";

const VERTICAL_TAB = /* @__PURE__ */ IntervalSet.of(0x0b);
const NOT_LINE_FEED = /* @__PURE__ */ new IntervalSet([0, 0x0a, 0x0b, 0xd800, 0xe000, MAX_CODE_POINT + 1]);

const PROPERTY = /\\([pP])(?:\{(\^?)([^}]*)\}|(.?))/suy;
const ASCII_CLASS = /\[:(\^?)(.*?):\]/sy;
/** One digit but 0 would be a backreference. */
const OCTAL = /0[0-7]{0,2}|[1-7][0-7]{1,2}/y;
const HEXADECIMAL = /([\dA-Fa-f]{2})|\{([\dA-Fa-f]+)\}/y;
const BAD_HEXADECIMAL = /\{\w*\}?|[\dA-Fa-f]?/y;

/** The set of `\d`, `\s` or `\w`. */
export function shorthandSet(name: Shorthand["name"]): IntervalSet {
  return asciiClass(name).subtract(VERTICAL_TAB);
}

/** Reads the parts of a Go pattern that match one character. */
export class CharacterReader {
  readonly #scanner: GoScanner;
  readonly #sets = new SetCache();
  /** `[:` opens an ASCII class only if `:]` comes anywhere after it. */
  readonly #lastAsciiClassEnd: number;

  constructor(scanner: GoScanner) {
    this.#scanner = scanner;
    this.#lastAsciiClassEnd = scanner.source.lastIndexOf(":]");
  }

  /** Set = "." | Class | Shorthand | Property | Character */
  read({ ignoreCase, dotAll }: { readonly ignoreCase: boolean; readonly dotAll: boolean }): PatternNode {
    const scanner = this.#scanner;
    const start = scanner.at;
    const members: Members = scanner.eat(".")
      ? { set: dotAll ? SCALAR_VALUES : NOT_LINE_FEED, notation: { form: "dot", dotAll } }
      : (this.#class(ignoreCase) ?? this.#escapedSet(ignoreCase) ?? this.#literal(this.#character(), ignoreCase));
    return { kind: "chars", start, end: scanner.at, ...members };
  }

  /** The next character as it stands, which is how it is read between `\Q` and `\E`. */
  readQuoted(ignoreCase: boolean): PatternNode {
    const start = this.#scanner.at;
    const members = this.#literal(this.#scanner.next().codePointAt(0) as number, ignoreCase);
    return { kind: "chars", start, end: this.#scanner.at, ...members };
  }

  #literal(code: number, ignoreCase: boolean): Members {
    const set = this.#sets.get(`${code}`, ignoreCase, () => resolve(IntervalSet.range(code, code), ignoreCase, false));
    return { set, notation: { form: "literal", code, ignoreCase } };
  }

  /** The set of the text from `start` to here. */
  #setFrom(start: number, ignoreCase: boolean, negated: boolean, members: () => IntervalSet): IntervalSet {
    const text = this.#scanner.source.slice(start, this.#scanner.at);
    return this.#sets.get(text, ignoreCase, () => resolve(members(), ignoreCase, negated));
  }

  #class(ignoreCase: boolean): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const contents = readClass(scanner, {
      namedSet: () => this.#asciiClass(ignoreCase) ?? this.#escapedSet(ignoreCase)?.set,
      character: () => this.#character(),
      forbidsSetInRange: false,
    });
    if (!contents) return undefined;
    const { negated, ranges, sets } = contents;
    const members = () => IntervalSet.unionAll([IntervalSet.fromRanges(ranges), ...sets]);
    // The text alone is no key: `[:alpha:]` is both a class and, with another meaning, a part of one.
    const key = `class ${scanner.source.slice(start, scanner.at)}`;
    const set = this.#sets.get(key, ignoreCase, () => resolve(members(), ignoreCase, negated));
    return { set, notation: { form: "class", negated, ignoreCase } };
  }

  /** AsciiClass = "[:" "^"? Name ":]" */
  #asciiClass(ignoreCase: boolean): IntervalSet | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const found = start + "[:".length <= this.#lastAsciiClassEnd && scanner.match(ASCII_CLASS);
    if (!found) return undefined;
    const [, caret, name] = found;
    if (!isAsciiClassName(name)) throw scanner.error("ClassAsciiInvalid", start);
    return this.#setFrom(start, ignoreCase, caret !== "", () => asciiClass(name));
  }

  /** Shorthand | Property, where Property = "\" [pP] (Letter | "{" "^"? Name "}") */
  #escapedSet(ignoreCase: boolean): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.sees("\\")) return undefined;
    const notation = readShorthand(scanner, true);
    if (notation) {
      const members = () => shorthandSet(notation.name);
      return { set: this.#setFrom(start, ignoreCase, notation.negated, members), notation };
    }
    const found = scanner.match(PROPERTY);
    if (!found) return undefined;
    const members = goProperty(found[3] ?? found[4]);
    if (!members) throw scanner.error("UnicodePropertyNotFound", start);
    const negated = (found[1] === "P") !== (found[2] === "^");
    return { set: this.#setFrom(start, ignoreCase, negated, () => members), notation: { form: "property", negated } };
  }

  /** Character = any but "\" | "\" (Octal | "x" Hexadecimal | [afnrtv] | ASCII but a letter or digit) */
  #character(): number {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.eat("\\")) return scanner.next().codePointAt(0) as number;
    const octal = scanner.match(OCTAL);
    if (octal) return Number.parseInt(octal[0], 8);
    const letter = scanner.next();
    if (letter === "") throw scanner.error("EscapeUnexpectedEof", start);
    if (letter === "x") {
      const digits = scanner.match(HEXADECIMAL);
      const code = digits ? Number.parseInt(digits[1] ?? digits[2], 16) : Infinity;
      if (code <= MAX_CODE_POINT) return code;
      if (!digits) scanner.match(BAD_HEXADECIMAL);
      throw scanner.error("EscapeHexInvalid", start);
    }
    const code = letter.charCodeAt(0);
    if (code < 0x80 && !asciiClass("alnum").has(code)) return code;
    if (letter in CONTROLS) return CONTROLS[letter];
    throw scanner.error("EscapeUnrecognized", start);
  }
}

/** Go folds case before it negates, so `(?i)\W` lacks the Kelvin sign. */
function resolve(members: IntervalSet, ignoreCase: boolean, negated: boolean): IntervalSet {
  const folded = ignoreCase ? UNICODE_CASES.close(members) : members;
  return negated ? SCALAR_VALUES.subtract(folded) : folded.intersect(SCALAR_VALUES);
}
