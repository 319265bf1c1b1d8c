import { ASTRAL, CODE_POINTS, LINE_FEED, MAX_CODE_POINT, SURROGATES } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { NodeOf } from "../../pattern/tree.js";
import { checkLimit } from "../reading/limits.js";
import { SetCache } from "../reading/set-cache.js";
import { type Members, readShorthand } from "../reading/tokens.js";
import { JAVA_LINE_TERMINATORS } from "./anchors.js";
import { foldCharacter, foldRanges, hasTwoCases } from "./cases.js";
import { refusal } from "./errors.js";
import { readCharacter } from "./escapes.js";
import type { JavaFlags } from "./flags.js";
import { javaProperty, setOf, shorthandSet } from "./properties.js";
import type { JavaScanner } from "./scanner.js";

/** The definition of `\v`. */
export const VERTICAL_SPACE = "0A-0D 85-85 2028-2029";
const HORIZONTAL_SPACE = "09-09 20-20 A0-A0 1680-1680 180E-180E 2000-200A 202F-202F 205F-205F 3000-3000";
/** In a class, `\v` before a dash is the vertical tab. */
const SPACE_ESCAPE = { outside: /\\([hv])/iy, inside: /\\([hHV]|v(?!-))/y };
/** The characters under 256 that have a case above, and so are not in the table that a class keeps of the others. */
const CASED_ABOVE_TABLE = /[IiKkSs\xb5\xc5\xe5\xff]/;
const AND = /&/y;

const negateIf = (negated: boolean, set: IntervalSet) => (negated ? set.complement(MAX_CODE_POINT) : set);

/** Reads the parts of a Java pattern that match one character. */
export class CharacterReader {
  /**
   * The sets that Java tests on whole code points, not counting `.`. If a pattern has one, its search does not try to
   * start between the halves of an astral character.
   */
  readonly wide = new Set<NodeOf<"chars">>();
  readonly #scanner: JavaScanner;
  readonly #sets = new SetCache();
  /** What each literal matches if it stands next to another. */
  readonly #inRuns = new Map<NodeOf<"chars">, IntervalSet>();
  #isWide = false;
  #depth = 0;

  constructor(scanner: JavaScanner) {
    this.#scanner = scanner;
  }

  /** Set = "." | Class | NamedSet | Character */
  read(flags: JavaFlags): NodeOf<"chars"> {
    const scanner = this.#scanner;
    const start = scanner.at;
    this.#isWide = false;
    const members = this.#dot(flags) ?? this.#class(flags) ?? this.#namedSet(flags, "outside") ?? this.#literal(flags);
    const node = { kind: "chars", start, end: scanner.at, ...members } as const;
    if (this.#isWide) this.wide.add(node);
    if (node.notation.form === "literal") this.#inRuns.set(node, foldCharacter(node.notation.code, flags, true));
    return node;
  }

  /** A literal as Java reads it next to another. */
  inRun(node: NodeOf<"chars">): NodeOf<"chars"> {
    this.wide.delete(node);
    return { ...node, set: this.#inRuns.get(node) ?? node.set };
  }

  #dot({ dotAll = false, unixLines }: JavaFlags): Members | undefined {
    if (!this.#scanner.eat(".")) return undefined;
    const ends = unixLines ? LINE_FEED : JAVA_LINE_TERMINATORS;
    const set = dotAll ? CODE_POINTS : this.#sets.get(`. ${unixLines}`, false, () => negateIf(true, ends));
    return { set, notation: { form: "dot", dotAll } };
  }

  #literal(flags: JavaFlags): Members {
    const code = readCharacter(this.#scanner, flags);
    const { ignoreCase = false, unicodeCase } = flags;
    this.#noteRange({ start: code, end: code }, ignoreCase && unicodeCase && hasTwoCases(code));
    return { set: foldCharacter(code, flags), notation: { form: "literal", code, ignoreCase } };
  }

  #noteRange(range: Interval, isFolded: boolean | undefined): void {
    const set = IntervalSet.fromRanges([range]);
    this.#isWide ||= isFolded || set.overlaps(SURROGATES) || set.overlaps(ASTRAL);
  }

  /** NamedSet = "\" [dswhvDSWHV] | "\" [pP] (any | "{" Name "}"). Ignoring case adds nothing to one. */
  #namedSet(flags: JavaFlags, place: keyof typeof SPACE_ESCAPE): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const shorthand = readShorthand(scanner, !flags.unicodeClasses);
    const letter = shorthand ? undefined : (scanner.match(SPACE_ESCAPE[place]) ?? scanner.match(/\\(p)/iy))?.[1];
    if (!shorthand && !letter) return undefined;
    const isProperty = letter === "p" || letter === "P";
    const named = shorthand
      ? shorthandSet(shorthand.name, shorthand.ascii)
      : isProperty
        ? this.#property(flags, start)
        : setOf(/h/i.test(letter as string) ? HORIZONTAL_SPACE : VERTICAL_SPACE);
    const negated = shorthand?.negated ?? (letter as string) < "a";
    const isNarrow = named.min === undefined ? false : (named.max as number) < 0x80 || !(shorthand || isProperty);
    this.#isWide ||= negated || !(isNarrow || /L1\}$/.test(scanner.source.slice(start, scanner.at)));
    const set = negated ? this.#cached(start, flags, () => negateIf(true, named)) : named;
    return { set, notation: shorthand ?? { form: "property", negated } };
  }

  #property(flags: JavaFlags, start: number): IntervalSet {
    const scanner = this.#scanner;
    const isBraced = scanner.token(/\{/y, flags) !== undefined;
    scanner.skip(flags);
    const name = isBraced ? scanner.match(/([^}]*)\}/y)?.[1] : scanner.next();
    const set = name && javaProperty(name, flags);
    if (!set) throw scanner.error("UnicodePropertyNotFound", start);
    return set;
  }

  #cached(start: number, flags: JavaFlags, build: () => IntervalSet): IntervalSet {
    const text = `${JSON.stringify(flags)} ${this.#scanner.source.slice(start, this.#scanner.at)}`;
    return this.#sets.get(text, flags.ignoreCase ?? false, build);
  }

  /** Class = "[" "^"? Intersection "]" */
  #class(flags: JavaFlags): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!scanner.eat("[")) return undefined;
    scanner.skip();
    const negated = scanner.eat("^");
    const members = this.#intersection(flags, start);
    scanner.eat("]");
    this.#isWide ||= negated;
    const set = this.#cached(start, flags, () => negateIf(negated, members));
    return { set, notation: { form: "class", negated, ignoreCase: flags.ignoreCase ?? false } };
  }

  /** Intersection = (Class | NamedSet | Range | "&&" Operand)+, up to a "]" that does not come first. */
  #intersection(flags: JavaFlags, opening: number): IntervalSet {
    const scanner = this.#scanner;
    checkLimit("nestingDepth", ++this.#depth);
    let parts: IntervalSet[] = [];
    // What `&&` takes for its right side if that is empty. A character of the table does not count.
    let last: IntervalSet | undefined;
    let [hasOnlyTable, hasOperator] = [true, false];
    for (scanner.skip(flags); parts.length === 0 || !scanner.sees("]"); scanner.skip(flags)) {
      if (scanner.done) throw scanner.error("ClassUnclosed", opening, opening + 1);
      const start = scanner.at;
      if (scanner.eat("&") && scanner.token(AND, flags)) {
        const left = parts.length > 0 ? this.#sets.union(parts) : undefined;
        last = this.#operand(flags, opening) ?? (hasOnlyTable ? left : last);
        if (!last) throw scanner.error("ClassIntersectionInvalid", start);
        parts = [left?.intersect(last) ?? last];
        [hasOnlyTable, hasOperator] = [false, true];
        continue;
      }
      const isMisread = scanner.at > start && (hasOperator || (flags.verbose && scanner.match(/[\t-\r #]/y)));
      if (isMisread) throw refusal("ClassAmpersand", scanner.source, { start, end: start + 1 });
      scanner.at = start;
      const named = (this.#class(flags) ?? this.#namedSet(flags, "inside"))?.set;
      const { set, isInTable } = named ? { set: named, isInTable: false } : this.#range(flags, opening);
      parts.push(set);
      last = isInTable ? undefined : set;
      hasOnlyTable &&= isInTable;
    }
    this.#depth--;
    return IntervalSet.unionAll(parts);
  }

  /** Operand = Class* Intersection? */
  #operand(flags: JavaFlags, opening: number): IntervalSet | undefined {
    const scanner = this.#scanner;
    const parts: IntervalSet[] = [];
    for (scanner.skip(flags); !scanner.sees("]") && !scanner.sees("&"); scanner.skip(flags)) {
      parts.push(this.#class(flags)?.set ?? this.#intersection(flags, opening));
    }
    return parts.length > 0 ? IntervalSet.unionAll(parts) : undefined;
  }

  /** Range = Character ("-" Character)?, where a dash before a bracket is a member. */
  #range(flags: JavaFlags, opening: number): { set: IntervalSet; isInTable: boolean } {
    const scanner = this.#scanner;
    const { ignoreCase, unicodeCase } = flags;
    const start = scanner.at;
    const first = readCharacter(scanner, flags);
    if (!scanner.token(/-(?!(?:\\Q\\E)*[[\]])/y, flags)) {
      const isFolded = ignoreCase && unicodeCase && hasTwoCases(first);
      const isInTable = first < 0x100 && !(isFolded && CASED_ABOVE_TABLE.test(String.fromCharCode(first)));
      this.#noteRange({ start: first, end: first }, isFolded && !isInTable);
      return { set: foldCharacter(first, flags), isInTable };
    }
    scanner.skip(flags);
    if (scanner.done) throw scanner.error("ClassUnclosed", opening, opening + 1);
    if (scanner.match(/\\[dhpswDHPSVW]/y)) throw scanner.error("ClassRangeLiteral", start);
    const range = { start: first, end: readCharacter(scanner, flags) };
    if (range.end < first) throw scanner.error("ClassRangeInvalid", start);
    this.#noteRange(range, ignoreCase);
    const key = `${unicodeCase} ${first}-${range.end}`;
    const set = this.#sets.get(key, ignoreCase ?? false, () => foldRanges(IntervalSet.fromRanges([range]), flags));
    return { set, isInTable: false };
  }
}
