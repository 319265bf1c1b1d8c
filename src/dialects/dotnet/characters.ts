import { CODE_UNITS, LINE_FEED } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { checkLimit } from "../reading/limits.js";
import { SetCache } from "../reading/set-cache.js";
import { CONTROLS, type Members, readShorthand } from "../reading/tokens.js";
import { type DotnetScanner, refusal } from "./errors.js";
import { blockSet, boundaryWordSet, categorySet, foldCase, shorthandSet } from "./sets.js";

/** `\b` is read here only in a class. */
const ESCAPES: Readonly<Record<string, number>> = { ...CONTROLS, b: 0x08, e: 0x1b };
const NOT_LINE_FEED = /* @__PURE__ */ CODE_UNITS.subtract(LINE_FEED);
const NAMED_SET = /\\[dpsw]/iy;
/** A dash that makes a range, which the last one in a class does not, nor one that starts a subtraction. */
const RANGE_DASH = /-(?=[^[\]])/y;

const negateIf = (negated: boolean, set: IntervalSet) => (negated ? CODE_UNITS.subtract(set) : set);
const foldIf = (ignoreCase: boolean, set: IntervalSet) => (ignoreCase ? foldCase(set) : set);

/** Reads the parts of a .NET pattern that match one code unit. */
export class CharacterReader {
  readonly #scanner: DotnetScanner;
  readonly #sets = new SetCache();

  constructor(scanner: DotnetScanner) {
    this.#scanner = scanner;
  }

  /** Set = "." | Class | NamedSet | Character */
  read(ignoreCase: boolean, dotAll: boolean): PatternNode {
    const scanner = this.#scanner;
    const start = scanner.at;
    const members: Members = scanner.eat(".")
      ? { set: dotAll ? CODE_UNITS : NOT_LINE_FEED, notation: { form: "dot", dotAll } }
      : (this.#class(ignoreCase, 1) ?? this.#namedSet(ignoreCase) ?? this.#literal(ignoreCase));
    return { kind: "chars", start, end: scanner.at, ...members };
  }

  #literal(ignoreCase: boolean): Members {
    const code = this.#character();
    const set = this.#sets.get(`${code}`, ignoreCase, () => foldIf(ignoreCase, IntervalSet.of(code)));
    return { set, notation: { form: "literal", code, ignoreCase } };
  }

  /** NamedSet = "\" [dswDSW] | "\" [pP] "{" Name "}". Ignoring case adds to a block, but not to a category. */
  #namedSet(ignoreCase: boolean): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const cached = (build: () => IntervalSet) =>
      this.#sets.get(scanner.source.slice(start, scanner.at), ignoreCase, build);
    const notation = readShorthand(scanner, false);
    if (notation) return { set: cached(() => negateIf(notation.negated, shorthandSet(notation.name))), notation };
    const [, letter, name = ""] = scanner.match(/\\(p)(?:\{([\w-]*)\})?/iy) ?? [];
    if (letter === undefined) return undefined;
    if (/^_xml[CDIW]$/.test(name)) throw refusal("XmlProperty", scanner.source, { start, end: scanner.at });
    const negated = letter === "P";
    const set = cached(() => {
      const category = categorySet(name, ignoreCase);
      const named = category ?? blockSet(name);
      if (named === undefined) throw scanner.error("UnicodePropertyNotFound", start);
      return foldIf(ignoreCase && !category, negateIf(negated, named));
    });
    return { set, notation: { form: "property", negated } };
  }

  /** Class = "[" "^"? (NamedSet | Character ("-" Character)?)+ ("-" Class)? "]", where a "]" that comes first is a member. */
  #class(ignoreCase: boolean, depth: number): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.eat("[")) return undefined;
    checkLimit("nestingDepth", depth);
    const negated = scanner.eat("^");
    const ranges: Interval[] = [];
    const sets = new Set<IntervalSet>();
    do {
      if (scanner.done) throw scanner.error("ClassUnclosed", start, start + 1);
      const named = this.#namedSet(ignoreCase);
      if (named) sets.add(named.set);
      else ranges.push(this.#range());
    } while (!scanner.sees("]") && !scanner.sees("-["));
    const dash = scanner.at;
    const subtracted = scanner.eat("-") ? this.#class(ignoreCase, depth + 1)?.set : undefined;
    if (scanner.done) throw scanner.error("ClassUnclosed", start, start + 1);
    if (!scanner.eat("]")) throw scanner.error("ClassSubtractionNotLast", dash);
    const set = this.#sets.get(scanner.source.slice(start, scanner.at), ignoreCase, () => {
      const listed = foldIf(ignoreCase, IntervalSet.fromRanges(ranges));
      const members = negateIf(negated, IntervalSet.unionAll([listed, ...sets]));
      return subtracted ? members.subtract(subtracted) : members;
    });
    return { set, notation: { form: "class", negated, ignoreCase } };
  }

  /** An escaped dash can end a range, but not start one. */
  #range(): Interval {
    const scanner = this.#scanner;
    const from = scanner.at;
    const isDash = scanner.sees("\\-");
    const start = this.#character();
    if (isDash || !scanner.match(RANGE_DASH)) return { start, end: start };
    if (scanner.match(NAMED_SET)) throw scanner.error("ClassRangeLiteral", from);
    const end = this.#character();
    if (end < start) throw scanner.error("ClassRangeInvalid", from);
    return { start, end };
  }

  /** Character = any but "\" | "\" (Octal | [xu] Hexadecimal | "c" Letter | [abefnrtv] | any but a word character) */
  #character(): number {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.eat("\\")) return scanner.source.charCodeAt(scanner.at++);
    const octal = scanner.match(/[0-7]{1,3}/y);
    if (octal) return Number.parseInt(octal[0], 8) & 0xff;
    if (scanner.done) throw scanner.error("EscapeUnexpectedEof", start);
    const letter = scanner.source[scanner.at++];
    if (letter in ESCAPES) return ESCAPES[letter];
    if (letter === "x" || letter === "u") {
      const digits = scanner.match(letter === "x" ? /[\dA-Fa-f]{2}/y : /[\dA-Fa-f]{4}/y);
      if (!digits) throw scanner.error("EscapeHexInvalid", start);
      return Number.parseInt(digits[0], 16);
    }
    if (letter === "c") {
      const control = scanner.match(/[@-_a-z]/y);
      if (!control) throw scanner.error("EscapeControlInvalid", start);
      return control[0].charCodeAt(0) & 0x1f;
    }
    if (isWordCharacter(letter)) throw scanner.error("EscapeUnrecognized", start);
    return letter.charCodeAt(0);
  }
}

/** Whether a code unit can be part of a name. */
export function isWordCharacter(unit: string): boolean {
  return unit < "\x80" ? /\w/.test(unit) : boundaryWordSet().has(unit.charCodeAt(0));
}
