import { IntervalSet } from "../../core/interval-set.js";
import { choice, oneOf, sequence } from "../../pattern/build.js";
import type { Assertion, NodeOf, PatternNode } from "../../pattern/tree.js";
import { Groups } from "../reading/groups.js";
import type { Quantifier, Tokens } from "../reading/parser.js";
import { PerlParser } from "../reading/perl-parser.js";
import { meaningOfAnchor } from "./anchors.js";
import { referenceFoldOf } from "./cases.js";
import { CharacterReader, VERTICAL_SPACE } from "./characters.js";
import { type REASONS, refusal } from "./errors.js";
import { type JavaFlags, withFlags } from "./flags.js";
import { greatestLengthOf, MAX_COUNT } from "./lengths.js";
import { setOf } from "./properties.js";
import { JavaScanner } from "./scanner.js";

/** Counts and suffixes can have white space inside, and are read apart. */
const TOKENS: Tokens = { quantifier: /([*+?])/y, maxCount: MAX_COUNT, anchor: /[$^]|\\[AbBZz]/y };
const DIGIT = /\d/y;

/** A Java pattern as it is written. */
export interface Syntax {
  readonly source: string;
  readonly root: PatternNode;
  readonly groupCount: number;
  /** Whether its search passes over the place between the halves of an astral character. */
  readonly skipsPairs: boolean;
}

/** Whether a text has an astral character or half of one. */
export function hasSurrogates(text: string): boolean {
  return /[\ud800-\udfff]/.test(text);
}

/** Reads one Java pattern. */
export class JavaParser extends PerlParser<JavaFlags, keyof typeof REASONS> {
  declare protected readonly scanner: JavaScanner;
  protected readonly groups: Groups;
  readonly #characters: CharacterReader;

  constructor(source: string, flags: string) {
    super(new JavaScanner(source), TOKENS, withFlags({ verbose: false }, flags));
    this.groups = new Groups(this.scanner);
    this.#characters = new CharacterReader(this.scanner);
  }

  /** Throws a `PatternError` if the pattern is invalid. */
  parse(): Syntax {
    const { source } = this.scanner;
    const root = this.pattern();
    const skipsPairs = this.#characters.wide.size > 0 || hasSurrogates(source);
    return { source, root, groupCount: this.groups.count, skipsPairs };
  }

  protected anchorOf(text: string): Assertion {
    return meaningOfAnchor(text, this.flags).anchor;
  }

  protected set(): PatternNode {
    return this.#characters.read(this.flags);
  }

  protected flagsAfter(letters: string): JavaFlags {
    return withFlags(this.flags, letters);
  }

  protected override comment(): boolean {
    return this.scanner.skip(this.flags);
  }

  protected override branch(): PatternNode {
    const node = super.branch();
    if (node.kind !== "sequence") return node;
    const isLiteral = (item?: PatternNode): item is NodeOf<"chars"> =>
      item?.kind === "chars" && item.notation?.form === "literal";
    const items = node.items.map((item, at, all) =>
      isLiteral(item) && (isLiteral(all[at - 1]) || isLiteral(all[at + 1])) ? this.#characters.inRun(item) : item,
    );
    return { ...node, items };
  }

  /** Item = Count | what the other dialects have. A brace always starts a count. */
  protected override item(items: PatternNode[]): void {
    if (this.scanner.sees("{")) this.#count(items);
    else super.item(items);
  }

  /** Count = "{" Number ("," Number?)? "}" */
  #count(items: PatternNode[]): void {
    const { scanner, flags } = this;
    const start = scanner.at++;
    const least = scanner.match(DIGIT)?.[0].concat(scanner.tokens(DIGIT, flags));
    const most = scanner.token(/,/y, flags) ? scanner.tokens(DIGIT, flags) : least;
    if (least === undefined || !scanner.token(/\}/y, flags)) throw scanner.error("RepetitionCountMalformed", start);
    const [min, max] = [Number(least), most ? Number(most) : Infinity];
    if (Math.max(min, Number(most)) > MAX_COUNT) throw scanner.error("RepetitionCountTooLarge", start);
    if (min > max) throw scanner.error("RepetitionCountInvalid", start);
    const quantifier = { start, min, max, suffix: "" };
    const body = this.takeRepeated(items, quantifier);
    items.push(this.repeat(body, quantifier));
  }

  /** An anchor can be repeated. A count that follows nothing, or another quantifier, repeats the empty string. */
  protected override takeRepeated(items: PatternNode[], quantifier: Quantifier): PatternNode {
    const { start } = quantifier;
    const kind = items.at(-1)?.kind ?? "flags";
    if (kind !== "flags" && kind !== "repeat") return items.pop() as PatternNode;
    if (this.scanner.source[start] === "{") return { kind: "sequence", start, end: start, items: [] };
    return super.takeRepeated(items, quantifier);
  }

  protected override repeat(body: PatternNode, quantifier: Quantifier): NodeOf<"repeat"> {
    return super.repeat(body, { ...quantifier, suffix: this.scanner.token(/[+?]/y, this.flags) ?? "" });
  }

  /** Atom = "\R" | "\G" | what the other dialects have */
  protected override atom(): PatternNode {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.match(/\\X|\\b\{g\}/y)) throw refusal("GraphemeCluster", scanner.source, { start, end: scanner.at });
    if (scanner.eat("\\G")) return { kind: "searchStart", start, end: scanner.at };
    if (scanner.eat("\\R")) {
      const pair = sequence([0x0d, 0x0a].map((code) => oneOf(IntervalSet.of(code))));
      const body = choice([pair, oneOf(setOf(VERTICAL_SPACE))]);
      return { kind: "group", start, end: scanner.at, body, flags: "", label: "a line break" };
    }
    const node = super.atom();
    return node.kind === "anchor"
      ? { ...node, ...meaningOfAnchor(scanner.source.slice(start, node.end), this.flags) }
      : node;
  }

  /** Reference = "\k<" Name ">" | "\" Digit+, with as many digits as make the number of a group so far, and at least one. */
  protected escapedReference(): PatternNode | undefined {
    const { scanner, flags, groups } = this;
    const start = scanner.at;
    const first = scanner.match(/\\([1-9k])/y)?.[1];
    if (first === undefined) return undefined;
    const name = first === "k" && scanner.token(/</y, flags) ? this.#name(start) : undefined;
    let group = name === undefined ? Number(first) : groups.named(name);
    if (!group) throw scanner.error("BackreferenceInvalid", start);
    let end = scanner.at;
    while (name === undefined) {
      const digit = scanner.token(DIGIT, flags);
      if (digit === undefined || group * 10 + Number(digit) > groups.count) break;
      group = group * 10 + Number(digit);
      end = scanner.at;
    }
    scanner.at = end;
    groups.countReference();
    return { kind: "backreference", start, end, groups: [group], name, fold: referenceFoldOf(flags) };
  }

  protected override group(start: number): PatternNode {
    const { scanner } = this;
    const inside = scanner.at;
    scanner.skip(this.flags);
    if (!scanner.sees("?")) scanner.at = inside;
    return super.group(start);
  }

  /** Extension = "<" Name ">" Body | Flags (")" | ":" Body) */
  protected extension(start: number): PatternNode {
    const { scanner } = this;
    if (scanner.eat("<")) {
      const sign = scanner.token(/[=!]/y, this.flags);
      if (!sign) return this.capture(start, this.#name(start));
      const body = this.lookbehindBody(start);
      return { kind: "look", start, end: scanner.at, body, direction: "behind", negated: sign === "!" };
    }
    // Each letter holds at once, so `x` bears on the rest of the flags.
    let letters = "";
    const next = (shape: RegExp) => scanner.token(shape, this.flagsAfter(letters));
    const nextLetter = () => next(letters.includes("-") ? /[cdimsuxU]/y : /[cdimsuxU-]/y);
    for (let letter = nextLetter(); letter; letter = nextLetter()) {
      // Only the last of a letter counts, which keeps a long row of them short.
      letters = letters.replace(new RegExp(`${letter}(?!.*-)`), "") + letter;
    }
    const closer = next(/[:)]/y);
    if (!closer) throw scanner.error("GroupInvalid", start, Math.min(scanner.at + 1, scanner.source.length));
    if (/^[^-]*c/.test(letters)) throw refusal("CanonicalEquivalence", scanner.source, { start, end: scanner.at });
    return this.flagGroup(start, letters, closer);
  }

  protected lookbehindBody(start: number): PatternNode {
    const body = this.body(start);
    if (greatestLengthOf(body) === undefined) throw this.scanner.error("LookbehindUnbounded", start);
    return body;
  }

  #name(start: number): string {
    const name = this.scanner.tokens(/[\dA-Za-z]+/y, this.flags);
    if (/^[A-Za-z]/.test(name) && this.scanner.token(/>/y, this.flags)) return name;
    throw this.scanner.error("GroupNameInvalid", start);
  }
}
