import { LINE_FEED } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { PatternNode } from "../../pattern/tree.js";
import { isAsciiClassName } from "../../syntax/ascii-classes.js";
import { SetCache } from "../reading/set-cache.js";
import type { Members } from "../reading/tokens.js";
import type { PcreScanner } from "./errors.js";
import { readCharacter, readNamedSet, readPlain } from "./escapes.js";
import type { PcreFlags } from "./flags.js";
import { alphabetOf, foldCase, posixClass } from "./sets.js";

/** `\N{3}` is a repeat, and `\N{U+41}` a character. */
const DOT = /\.|\\C|\\N(?!\{(?!\d+(?:,\d*)?\}))/y;
/** What PCRE2 takes for a try at a POSIX class or a collating element. */
const POSIX = /\[([:.=])((?:\\[\]\\]|(?!\\[\]\\]|\[\1|\1\])[^\]])*)\1\]/y;
const NOTHING_QUOTED = /(?:\\E|\\Q\\E)*/y;
const NOTHING_QUOTED_OR_SPACES = /(?:\\E|\\Q\\E|[\t ])*/y;
const NOT_IN_CLASS = /\\(?:[ABCGKRXZkz]|N(?!\{U\+))/y;
const RANGE_DASH = /-(?=[^\]])/y;
const DASH = 0x2d;

/** Reads the parts of a PCRE2 pattern that match one character. */
export class CharacterReader {
  readonly #scanner: PcreScanner;
  readonly #sets = new SetCache();

  constructor(scanner: PcreScanner) {
    this.#scanner = scanner;
  }

  /** Set = Dot | Class | NamedSet, if one comes next. */
  set(flags: PcreFlags): PatternNode | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const members = this.#dot(flags) ?? this.#class(flags) ?? this.#namedSet(flags);
    return members && { kind: "chars", start, end: scanner.at, set: members.set, notation: members.notation };
  }

  /** One character, which is several nodes if it is several bytes. Unless it is `quoted`, it may be an escape. */
  literal(flags: PcreFlags, quoted: boolean): PatternNode[] {
    const scanner = this.#scanner;
    const start = scanner.at;
    const { ignoreCase = false } = flags;
    return (quoted ? readPlain : readCharacter)(scanner, flags).map((code) => {
      const set = this.#sets.get(` ${code}`, ignoreCase, () => folded([{ start: code, end: code }], flags));
      return { kind: "chars", start, end: scanner.at, set, notation: { form: "literal", code, ignoreCase } };
    });
  }

  #dot(flags: PcreFlags): Members | undefined {
    const scanner = this.#scanner;
    const found = scanner.match(DOT);
    if (!found) return undefined;
    if (found[0] === "\\C" && flags.utf) scanner.refuse("CodeUnitInUtf", scanner.since(found.index));
    const dotAll = found[0] === "\\C" || (found[0] === "." && flags.dotAll === true);
    const all = alphabetOf(flags);
    return {
      set: dotAll ? all : this.#sets.get(".", false, () => all.subtract(LINE_FEED)),
      notation: { form: "dot", dotAll },
    };
  }

  /** Ignoring case adds nothing to a named set. */
  #namedSet(flags: PcreFlags): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const named = readNamedSet(scanner, flags);
    if (!named) return undefined;
    const set = this.#sets.get(scanner.source.slice(start, scanner.at), false, () => within(flags, named));
    return { set, notation: named.notation };
  }

  /** Class = "[" "^"? (Posix | NamedSet | Member ("-" Member)?)+ "]", where a "]" that comes first is a member. */
  #class(flags: PcreFlags): Members | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (scanner.match(POSIX)) throw scanner.error("PosixClassInvalid", start);
    if (!scanner.eat("[")) return undefined;
    const skip = () => scanner.match(flags.verboseClasses ? NOTHING_QUOTED_OR_SPACES : NOTHING_QUOTED);
    skip();
    const negated = scanner.eat("^");
    const list = new MemberList(scanner);
    skip();
    do {
      if (scanner.done) throw scanner.error("ClassUnclosed", start, start + 1);
      this.#member(list, flags);
      skip();
    } while (!scanner.eat("]"));
    const { ignoreCase = false, verboseClasses = false } = flags;
    const set = this.#sets.get(`${verboseClasses} ${scanner.source.slice(start, scanner.at)}`, ignoreCase, () =>
      within(flags, { set: IntervalSet.unionAll([folded(list.ranges, flags), ...list.sets]), negated }),
    );
    return { set, notation: { form: "class", negated, ignoreCase } };
  }

  #member(list: MemberList, flags: PcreFlags): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (scanner.eat("\\Q")) {
      while (!scanner.done && !scanner.eat("\\E")) list.add(scanner.at, readPlain(scanner, flags));
      return;
    }
    if (scanner.match(NOT_IN_CLASS)) throw scanner.error("ClassEscapeInvalid", start);
    const set = this.#posix(flags) ?? this.#namedSet(flags)?.set;
    if (set) list.addSet(start, set);
    else if (scanner.eat("-")) list.addDash(start);
    else list.add(start, readCharacter(scanner, flags));
  }

  #posix(flags: PcreFlags): IntervalSet | undefined {
    const found = this.#scanner.match(POSIX);
    if (!found) return undefined;
    const negated = found[2].startsWith("^");
    const name = found[2].slice(Number(negated));
    if (found[1] !== ":" || !isAsciiClassName(name)) throw this.#scanner.error("PosixClassInvalid", found.index);
    const isEitherCase = flags.ignoreCase && !flags.ucp && (name === "upper" || name === "lower");
    return this.#sets.get(`posix ${found[2]} ${isEitherCase}`, false, () =>
      within(flags, { set: posixClass(isEitherCase ? "alpha" : name, flags.ucp), negated }),
    );
  }
}

/** What a class lists. Quoting and bytes come between the ends of a range, so it is put together member by member. */
class MemberList {
  readonly sets = new Set<IntervalSet>();
  readonly #scanner: PcreScanner;
  readonly #ranges: Interval[] = [];
  /** The last member and its place, if a range can start with it. */
  #low: { readonly code: number; readonly at: number } | undefined = undefined;
  #hasDash = false;

  constructor(scanner: PcreScanner) {
    this.#scanner = scanner;
  }

  /** A dash at the end is a member. */
  get ranges(): readonly Interval[] {
    return this.#hasDash ? [...this.#ranges, { start: DASH, end: DASH }] : this.#ranges;
  }

  add(at: number, codes: readonly number[]): void {
    for (const code of codes) {
      const low = this.#hasDash ? this.#low : undefined;
      if (low && code < low.code) throw this.#scanner.error("ClassRangeInvalid", low.at);
      this.#ranges.push({ start: low?.code ?? code, end: code });
      this.#low = low ? undefined : { code, at };
      this.#hasDash = false;
    }
  }

  addDash(at: number): void {
    if (this.#low && !this.#hasDash) this.#hasDash = true;
    else this.add(at, [DASH]);
  }

  addSet(at: number, set: IntervalSet): void {
    if (this.#hasDash) throw this.#scanner.error("ClassRangeLiteral", this.#low?.at ?? at);
    if (this.#scanner.match(RANGE_DASH)) throw this.#scanner.error("ClassRangeLiteral", at);
    this.sets.add(set);
    this.#low = undefined;
  }
}

function within(flags: PcreFlags, { set, negated }: { set: IntervalSet; negated: boolean }): IntervalSet {
  return negated ? alphabetOf(flags).subtract(set) : set.intersect(alphabetOf(flags));
}

function folded(ranges: readonly Interval[], flags: PcreFlags): IntervalSet {
  const set = IntervalSet.fromRanges(ranges);
  return flags.ignoreCase ? foldCase(set, flags).intersect(alphabetOf(flags)) : set;
}
