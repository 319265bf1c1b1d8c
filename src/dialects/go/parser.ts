import { LINE_FEED } from "../../core/characters.js";
import type { Anchor } from "../../engine/expression.js";
import type { PatternNode } from "../../pattern/tree.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { readChoice } from "../reading/branches.js";
import { applyFlags } from "../reading/flags.js";
import { checkLimit } from "../reading/limits.js";
import { Scanner } from "../reading/scanner.js";
import { countsOf } from "../reading/tokens.js";
import { CharacterReader } from "./characters.js";
import { type GoScanner, REASONS } from "./errors.js";
import { MAX_COUNT, type Size, sizeOf } from "./size.js";

const FLAG_NAMES = { i: "ignoreCase", m: "multiline", s: "dotAll", U: "swapGreed" } as const;
type GoFlags = Readonly<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>;

/** A count with a leading zero is none, so its braces are plain characters. */
const QUANTIFIER = /(?:([*+?])|\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\})(\??)/y;
const ANCHOR = /[$^]|\\[AbBz]/y;
const FLAGS = /\?([imsU]*(?:-[imsU]+)?)([:)])/y;
const NAME_OPENING = /\?P?<(?![=!])/y;
const NAME = /(\w+)>/y;
const BAD_NAME = /[^<>()[\]|]*>?/y;
const BAD_OPENING = /\?(?:<[=!]|P=|[A-Za-z-]+[:)]?|.)?/suy;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** Reads one Go pattern. It recurses only as deep as groups nest, which is bounded. */
export class Parser {
  readonly #scanner: GoScanner;
  readonly #characters: CharacterReader;
  readonly #sizes = new Map<PatternNode, Size>();
  #mode: GoFlags = { ignoreCase: false, multiline: false, dotAll: false, swapGreed: false };
  #depth = 0;
  #groupCount = 0;
  #quantifierEnd = -1;

  constructor(source: string, flags: string) {
    this.#mode = applyFlags(this.#mode, flags, FLAG_NAMES);
    this.#scanner = new Scanner(source, REASONS);
    this.#characters = new CharacterReader(this.#scanner);
  }

  /** The tree, and its number of groups. Throws a `PatternError` if the pattern is invalid. */
  parse(): { root: PatternNode; groupCount: number } {
    const scanner = this.#scanner;
    const surrogate = scanner.source.search(LONE_SURROGATE);
    if (surrogate >= 0) throw scanner.error("LoneSurrogate", surrogate, surrogate + 1);
    const root = readChoice(scanner, (items) => this.#item(items));
    if (!scanner.done) throw scanner.error("GroupUnopened", scanner.at, scanner.at + 1);
    checkLimit("programSize", sizeOf(root, this.#sizes).instructions);
    return { root, groupCount: this.#groupCount };
  }

  /** Item = Quantifier | Anchor | Group | "\Q" any* "\E"? | Set */
  #item(items: PatternNode[]): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    const quantifier = scanner.match(QUANTIFIER);
    const anchor = !quantifier && scanner.match(ANCHOR);
    if (quantifier) items.push(this.#repeat(items, quantifier));
    else if (anchor) items.push({ kind: "anchor", start, end: scanner.at, anchor: anchorOf(anchor[0], this.#mode) });
    else if (scanner.eat("(")) items.push(this.#group(start));
    else if (!scanner.eat("\\Q")) items.push(this.#characters.read(this.#mode));
    else while (!scanner.done && !scanner.eat("\\E")) items.push(this.#characters.readQuoted(this.#mode.ignoreCase));
  }

  /** Takes what the quantifier repeats from the items. It reaches past flags: `a(?i)*` repeats the `a`. */
  #repeat(items: PatternNode[], quantifier: RegExpExecArray): PatternNode {
    const scanner = this.#scanner;
    const { index: start, 5: question } = quantifier;
    const { min, max } = countsOf(scanner, quantifier, MAX_COUNT);
    if (start === this.#quantifierEnd) throw scanner.error("RepetitionNested", start);
    this.#quantifierEnd = scanner.at;

    const first = items.findLastIndex(({ kind }) => kind !== "flags");
    if (first < 0) throw scanner.error("RepetitionMissing", start);
    const parts = items.splice(first);
    const body: PatternNode =
      parts.length === 1 ? parts[0] : { kind: "sequence", start: parts[0].start, end: start, items: parts };
    const greed = (question === "?") === this.#mode.swapGreed ? "greedy" : "lazy";
    const repeat: PatternNode = { kind: "repeat", start: body.start, end: scanner.at, body, min, max, greed };
    const { copies, depth } = sizeOf(repeat, this.#sizes);
    if (copies > MAX_COUNT) throw scanner.error("RepetitionCountTooLarge", start);
    // The innermost repeat stands in no group of its own.
    checkLimit("nestingDepth", depth - 1);
    return repeat;
  }

  /** Group = "(" ("?" Flags ":" | "?" "P"? "<" Name ">")? Choice ")" | "(?" Flags ")" */
  #group(start: number): PatternNode {
    const scanner = this.#scanner;
    const [, flags, closer] = scanner.match(FLAGS) ?? [];
    if (flags !== undefined && closer === ")") {
      this.#mode = applyFlags(this.#mode, flags, FLAG_NAMES);
      return { kind: "flags", start, end: scanner.at, flags };
    }
    if (flags !== undefined) {
      const body = this.#body(start, applyFlags(this.#mode, flags, FLAG_NAMES));
      return { kind: "group", start, end: scanner.at, body, flags };
    }
    const name = this.#name(start);
    const index = ++this.#groupCount;
    checkLimit("capturingGroups", index);
    const body = this.#body(start, this.#mode);
    return { kind: "capture", start, end: scanner.at, body, index, name };
  }

  /** Go lets several groups have one name. */
  #name(start: number): string | undefined {
    const scanner = this.#scanner;
    if (scanner.match(NAME_OPENING)) {
      const name = scanner.match(NAME)?.[1];
      if (name) return name;
      scanner.match(BAD_NAME);
      throw scanner.error("GroupNameInvalid", start);
    }
    if (scanner.match(BAD_OPENING)) throw scanner.error("GroupInvalid", start);
    return undefined;
  }

  #body(start: number, mode: GoFlags): PatternNode {
    const outer = this.#mode;
    this.#mode = mode;
    checkLimit("nestingDepth", ++this.#depth);
    const body = readChoice(this.#scanner, (items) => this.#item(items));
    if (!this.#scanner.eat(")")) throw this.#scanner.error("GroupUnclosed", start, start + 1);
    this.#depth--;
    this.#mode = outer;
    return body;
  }
}

function anchorOf(text: string, { multiline }: GoFlags): Anchor {
  if (text === "\\b" || text === "\\B") {
    return { type: text === "\\b" ? "wordBoundary" : "notWordBoundary", word: asciiClass("word") };
  }
  if (multiline && text.length === 1) return { type: text === "^" ? "lineStart" : "lineEnd", terminators: LINE_FEED };
  return { type: text === "^" || text === "\\A" ? "textStart" : "textEnd" };
}
