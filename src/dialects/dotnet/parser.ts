import { LINE_FEED } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Assertion, CaseFold, Direction, NodeOf, PatternNode } from "../../pattern/tree.js";
import { applyFlags } from "../reading/flags.js";
import { Groups } from "../reading/groups.js";
import { checkLimit } from "../reading/limits.js";
import type { Quantifier, Tokens } from "../reading/parser.js";
import { PerlParser } from "../reading/perl-parser.js";
import { Scanner } from "../reading/scanner.js";
import { CharacterReader, isWordCharacter } from "./characters.js";
import { REASONS } from "./errors.js";
import { type GroupKey, numbersOf } from "./numbering.js";
import { boundaryWordSet, foldCase } from "./sets.js";

/** The greatest count, which stands for no bound at all. */
export const MAX_COUNT = 2 ** 31 - 1;

/** A comment can stand before the `?` of a lazy repeat, so that is read apart. */
const TOKENS: Tokens = { quantifier: /([*+?])|\{(\d+)(,(\d*))?\}/y, maxCount: MAX_COUNT, anchor: /[$^]|\\[AbBZz]/y };
const FLAG_NAMES = { i: "ignoreCase", m: "multiline", n: "explicitCapture", s: "dotAll", x: "verbose" } as const;
const CLOSERS: Readonly<Record<string, string>> = { "<": ">", "'": "'" };

type Flags = Readonly<Partial<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>> & {
  readonly verbose: boolean;
};

const sameLowercase: CaseFold = (code) => foldCase(IntervalSet.of(code));

/** The written tree of a pattern, and its highest group number. Throws a `PatternError` if it is invalid. */
export function parseDotnet(source: string, flags: string): { root: PatternNode; groupCount: number } {
  // A group's number depends on the groups after it, and so does whether `\12` or `(?(a)` refers to one.
  const survey = new DotnetParser(source, flags, undefined);
  survey.parse();
  const numbering = numbersOf(survey.keys);
  const groupCount = [...numbering.values()].reduce((most, number) => Math.max(most, number));
  checkLimit("capturingGroups", groupCount);
  return { root: new DotnetParser(source, flags, numbering).parse(), groupCount };
}

class DotnetParser extends PerlParser<Flags, keyof typeof REASONS> {
  readonly keys: GroupKey[] = [];
  protected readonly groups = new Groups(this.scanner);
  readonly #characters = new CharacterReader(this.scanner);
  /** Without it, any group is taken to exist. */
  readonly #numbering: ReadonlyMap<GroupKey, number> | undefined;
  #unnamed = 0;
  #direction: Direction = "ahead";
  #isInPatternConditional = false;
  /**
   * The parentheses of a condition do not capture. If they start with `(?`, .NET takes that from the next plain group
   * instead, though it has counted that group, and so the last number is never set.
   */
  #ignoresNextGroup = false;

  constructor(source: string, flags: string, numbering: ReadonlyMap<GroupKey, number> | undefined) {
    super(new Scanner(source, REASONS), TOKENS, applyFlags<Flags>({ verbose: false }, flags, FLAG_NAMES));
    this.#numbering = numbering;
  }

  parse(): PatternNode {
    return this.pattern();
  }

  protected anchorOf(text: string): Assertion {
    if (text === "\\b" || text === "\\B") {
      return { type: text === "\\b" ? "wordBoundary" : "notWordBoundary", word: boundaryWordSet() };
    }
    const isStart = text === "^" || text === "\\A";
    if (this.flags.multiline && text.length === 1)
      return { type: isStart ? "lineStart" : "lineEnd", terminators: LINE_FEED };
    return { type: isStart ? "textStart" : text === "\\z" ? "textEnd" : "lastLineEnd" };
  }

  protected set(): PatternNode {
    return this.#characters.read(this.flags.ignoreCase ?? false, this.flags.dotAll ?? false);
  }

  protected flagsAfter(letters: string): Flags {
    return applyFlags(this.flags, letters, FLAG_NAMES);
  }

  /** The vertical tab is no white space here. */
  protected override comment(): boolean {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.match(/\(\?#[^)]*/y) && !scanner.eat(")")) throw scanner.error("CommentUnclosed", start, start + 3);
    return scanner.at > start || (this.flags.verbose && scanner.match(/[\t\n\f\r ]+|#[^\n]*/y) !== undefined);
  }

  /** An anchor can be repeated. */
  protected override takeRepeated(items: PatternNode[], quantifier: Quantifier): PatternNode {
    return items.at(-1)?.kind === "anchor" ? (items.pop() as PatternNode) : super.takeRepeated(items, quantifier);
  }

  protected override repeat(body: PatternNode, { start, min, max }: Quantifier): NodeOf<"repeat"> {
    const { scanner } = this;
    const end = scanner.at;
    while (this.comment());
    const suffix = scanner.eat("?") ? "?" : "";
    if (!suffix) scanner.at = end;
    return super.repeat(body, { start, min, max: max === MAX_COUNT ? Infinity : max, suffix });
  }

  /** Reference = "\G" | "\" Number | "\" "k"? ("<" Key ">" | "'" Key "'"). A number above 9 that no group has is octal. */
  protected escapedReference(): PatternNode | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.eat("\\G")) return { kind: "searchStart", start, end: scanner.at };
    const [text, opener] = scanner.match(/\\(?:k?([<'])|k|(?=[1-9]))/y) ?? [];
    if (text === undefined) return undefined;
    const key = opener ? this.#key() : text === "\\" ? this.#key() : undefined;
    const isOctal = !opener && Number(key) > 9 && this.#numbering && !this.#numbering.get(key as number);
    if (key === undefined || isOctal || (opener && !scanner.eat(CLOSERS[opener]))) {
      if (text.includes("k")) throw scanner.error("BackreferenceMalformed", start);
      scanner.at = start;
      return undefined;
    }
    const groups = [this.#referredTo(key, start)];
    const fold = this.flags.ignoreCase ? sameLowercase : undefined;
    return {
      kind: "backreference",
      start,
      end: scanner.at,
      groups,
      name: typeof key === "string" ? key : undefined,
      fold,
    };
  }

  protected override group(start: number): PatternNode {
    const { scanner } = this;
    const [direction, isInConditional] = [this.#direction, this.#isInPatternConditional];
    if (isInConditional && /^\?[-+imnsx]/i.test(scanner.source.slice(scanner.at, scanner.at + 2))) {
      throw scanner.error("FlagsInConditional", start, scanner.at + 2);
    }
    if (scanner.sees("?=") || scanner.sees("?!")) this.#direction = "ahead";
    this.#isInPatternConditional = false;
    const node = super.group(start);
    [this.#direction, this.#isInPatternConditional] = [direction, isInConditional];
    return node;
  }

  protected lookbehindBody(start: number): PatternNode {
    this.#direction = "behind";
    return this.body(start);
  }

  protected override capture(start: number): PatternNode {
    const isIgnored = this.#ignoresNextGroup;
    this.#ignoresNextGroup = false;
    if (isIgnored || this.flags.explicitCapture) return this.flagGroup(start, "", ":");
    const label = this.#open(++this.#unnamed, start);
    return { kind: "capture", start, ...label, body: this.body(start), end: this.scanner.at };
  }

  /** Extension = [<'] Names [>'] Body | Condition Branches | [imnsx+-]* (")" | ":" Body) */
  protected extension(start: number): PatternNode {
    const { scanner } = this;
    const opener = scanner.match(/[<']/y)?.[0];
    if (opener) return this.#namedGroup(start, CLOSERS[opener]);
    if (scanner.sees("(")) return this.#conditional(start);
    const [text, closer] = scanner.match(/[imnsx+-]*([:)]?)/iy) as RegExpExecArray;
    if (!closer || text === ")")
      throw scanner.error("GroupInvalid", start, Math.min(scanner.at + 1, scanner.source.length));
    return this.flagGroup(start, plainFlags(text.slice(0, -1)), closer);
  }

  /** Names = Key | Key? "-" Key, where the second is the group whose last capture is taken away. */
  #namedGroup(start: number, closer: string): PatternNode {
    const { scanner } = this;
    // A number with a leading zero makes no group, though it can name one that is there.
    const isPadded = scanner.sees("0");
    const key = this.#key();
    const other = scanner.eat("-") ? this.#key() : null;
    const isValid = key !== 0 && other !== undefined && (key ?? other) !== null && scanner.eat(closer);
    if (!isValid) throw scanner.error("GroupNameInvalid", start);
    const label = key === undefined ? undefined : this.#open(key, start, !isPadded);
    if (other === null && label) return { kind: "capture", start, ...label, body: this.body(start), end: scanner.at };
    const popped = this.#referredTo(other as GroupKey, start);
    return { kind: "balance", start, ...label, popped, body: this.body(start), end: scanner.at };
  }

  /** Condition = "(" Key ")" | Group. A name that no group has is a pattern. */
  #conditional(start: number): PatternNode {
    const { scanner } = this;
    const opening = scanner.at++;
    const key = this.#key();
    const isClosed = key !== undefined && scanner.eat(")");
    if (typeof key === "number" && !isClosed) throw scanner.error("ConditionInvalid", opening);
    if (isClosed && (typeof key === "number" || (this.#numbering?.get(key) ?? !this.#numbering))) {
      const group = this.#referredTo(key, opening);
      const items = this.conditionalBranches(start);
      return { kind: "conditional", start, end: scanner.at, group, items };
    }
    scanner.at = opening + 1;
    if (scanner.match(/\?(?:[#']|<[^=!])/y)) throw scanner.error("ConditionInvalid", opening);
    this.#isInPatternConditional = true;
    this.#ignoresNextGroup = !scanner.sees("?") || this.#numbering !== undefined;
    const written = this.group(opening);
    const { end } = written;
    const isTest = written.kind === "look" && !written.negated;
    const test: PatternNode = isTest
      ? written
      : { kind: "look", start: opening, end, body: written, direction: this.#direction, negated: false };
    const items = this.conditionalBranches(start);
    return { kind: "lookConditional", start, end: scanner.at, items: [test, ...items] };
  }

  /** Key = Digit+ | WordCharacter+ */
  #key(): GroupKey | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const digits = scanner.match(/\d+/y)?.[0];
    if (Number(digits) > MAX_COUNT) throw scanner.error("GroupNameInvalid", start);
    if (digits) return Number(digits);
    while (!scanner.done && isWordCharacter(scanner.source[scanner.at])) scanner.at++;
    return scanner.source.slice(start, scanner.at) || undefined;
  }

  #open(key: GroupKey, start: number, isNew = true): { index: number; name: string | undefined } {
    if (isNew) this.keys.push(key);
    const index = this.#numbering ? this.#numbering.get(key) : 0;
    if (index === undefined) throw this.scanner.error("GroupNameInvalid", start);
    return { index, name: typeof key === "string" ? key : undefined };
  }

  #referredTo(key: GroupKey, start: number): number {
    const index = this.#numbering ? this.#numbering.get(key) : 0;
    if (index === undefined) throw this.scanner.error("BackreferenceInvalid", start);
    if (this.#numbering) this.groups.countReference();
    return index;
  }
}

/** Flags as the other dialects write them: `I-s+x` is `ix-s`. */
function plainFlags(letters: string): string {
  const states = new Map<string, boolean>();
  for (const [, sign, run] of letters.toLowerCase().matchAll(/([+-]?)([a-z]+)/g))
    for (const letter of run) states.set(letter, sign !== "-");
  const [on, off] = [true, false].map((state) =>
    [...states.keys()].filter((letter) => states.get(letter) === state).join(""),
  );
  return on + (off && `-${off}`);
}
