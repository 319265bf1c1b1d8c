import { LINE_FEED } from "../../core/characters.js";
import type { Assertion, NodeOf, PatternNode } from "../../pattern/tree.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import { applyFlags } from "../reading/flags.js";
import { checkLimit } from "../reading/limits.js";
import { Parser, type Quantifier, type Tokens } from "../reading/parser.js";
import { Scanner } from "../reading/scanner.js";
import { CharacterReader } from "./characters.js";
import { REASONS } from "./errors.js";
import { MAX_COUNT, type Size, sizeOf } from "./size.js";

const FLAG_NAMES = { i: "ignoreCase", m: "multiline", s: "dotAll", U: "swapGreed" } as const;
type GoFlags = Readonly<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>;

const NO_FLAGS: GoFlags = { ignoreCase: false, multiline: false, dotAll: false, swapGreed: false };

const TOKENS: Tokens = {
  // A count with a leading zero is none, so its braces are plain characters.
  quantifier: /(?:([*+?])|\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\})(\??)/y,
  maxCount: MAX_COUNT,
  anchor: /[$^]|\\[AbBz]/y,
};
const FLAGS = /\?([imsU]*(?:-[imsU]+)?)([:)])/y;
const NAME_OPENING = /\?P?<(?![=!])/y;
const NAME = /(\w+)>/y;
const BAD_NAME = /[^<>()[\]|]*>?/y;
const BAD_OPENING = /\?(?:<[=!]|P=|[A-Za-z-]+[:)]?|.)?/suy;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** Reads one Go pattern. */
export class GoParser extends Parser<GoFlags, keyof typeof REASONS> {
  readonly #characters = new CharacterReader(this.scanner);
  readonly #sizes = new Map<PatternNode, Size>();
  #groupCount = 0;
  #quantifierEnd = -1;

  constructor(source: string, flags: string) {
    super(new Scanner(source, REASONS), TOKENS, applyFlags(NO_FLAGS, flags, FLAG_NAMES));
  }

  /** The tree, and its number of groups. Throws a `PatternError` if the pattern is invalid. */
  parse(): { root: PatternNode; groupCount: number } {
    const surrogate = this.scanner.source.search(LONE_SURROGATE);
    if (surrogate >= 0) throw this.scanner.error("LoneSurrogate", surrogate, surrogate + 1);
    const root = this.pattern();
    checkLimit("programSize", sizeOf(root, this.#sizes).instructions);
    return { root, groupCount: this.#groupCount };
  }

  protected anchorOf(text: string): Assertion {
    if (text === "\\b" || text === "\\B") {
      return { type: text === "\\b" ? "wordBoundary" : "notWordBoundary", word: asciiClass("word") };
    }
    if (this.flags.multiline && text.length === 1)
      return { type: text === "^" ? "lineStart" : "lineEnd", terminators: LINE_FEED };
    return { type: text === "^" || text === "\\A" ? "textStart" : "textEnd" };
  }

  protected set(): PatternNode {
    return this.#characters.read(this.flags);
  }

  protected flagsAfter(letters: string): GoFlags {
    return applyFlags(this.flags, letters, FLAG_NAMES);
  }

  /** Item = "\Q" any* "\E"? | Quantifier | Atom */
  protected override item(items: PatternNode[]): void {
    const { scanner } = this;
    if (!scanner.eat("\\Q")) super.item(items);
    else while (!scanner.done && !scanner.eat("\\E")) items.push(this.#characters.readQuoted(this.flags.ignoreCase));
  }

  /** A quantifier reaches past flags: `a(?i)*` repeats the `a`. */
  protected override takeRepeated(items: PatternNode[], { start }: Quantifier): PatternNode {
    const { scanner } = this;
    if (start === this.#quantifierEnd) throw scanner.error("RepetitionNested", start);
    this.#quantifierEnd = scanner.at;
    const first = items.findLastIndex(({ kind }) => kind !== "flags");
    if (first < 0) throw scanner.error("RepetitionMissing", start);
    const parts = items.splice(first);
    return parts.length === 1 ? parts[0] : { kind: "sequence", start: parts[0].start, end: start, items: parts };
  }

  protected override repeat(body: PatternNode, quantifier: Quantifier): NodeOf<"repeat"> {
    const isGreedy = (quantifier.suffix === "?") === this.flags.swapGreed;
    const repeat = super.repeat(body, { ...quantifier, suffix: isGreedy ? "" : "?" });
    const { copies, depth } = sizeOf(repeat, this.#sizes);
    if (copies > MAX_COUNT) throw this.scanner.error("RepetitionCountTooLarge", quantifier.start);
    // The innermost repeat stands in no group of its own.
    checkLimit("nestingDepth", depth - 1);
    return repeat;
  }

  /** Group = ("?" Flags ":" | "?" "P"? "<" Name ">")? Body | "?" Flags ")" */
  protected group(start: number): PatternNode {
    const found = this.scanner.match(FLAGS);
    if (found) return this.flagGroup(start, found[1], found[2]);
    const name = this.#name(start);
    const index = ++this.#groupCount;
    checkLimit("capturingGroups", index);
    const body = this.body(start);
    return { kind: "capture", start, end: this.scanner.at, body, index, name };
  }

  /** Go lets several groups have one name. */
  #name(start: number): string | undefined {
    const { scanner } = this;
    if (scanner.match(NAME_OPENING)) {
      const name = scanner.match(NAME)?.[1];
      if (name) return name;
      scanner.match(BAD_NAME);
      throw scanner.error("GroupNameInvalid", start);
    }
    if (scanner.match(BAD_OPENING)) throw scanner.error("GroupInvalid", start);
    return undefined;
  }
}
