import { look, oneOf } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import type { Assertion, NodeOf, PatternNode } from "../../pattern/tree.js";
import type { Quantifier } from "../reading/parser.js";
import { CharacterReader } from "./characters.js";
import type { PcreScanner } from "./errors.js";
import { type PcreFlags, withFlags } from "./flags.js";
import { GroupParser } from "./group-parser.js";
import type { Names } from "./groups.js";
import { posixClass } from "./sets.js";
import { anchorOf, graphemeCluster, lineBreak, lineStartOf, token } from "./tokens.js";

const SUFFIX = /[?+]/y;
const WORD_EDGE = /\[\[:([<>]):\]\]/y;
const UNICODE_SPACE = /[\x85\u200e\u200f\u2028\u2029]/y;
/** A character outside ASCII, which may be several bytes. */
const WIDE = /(?=\\?[^\0-\x7f])/y;
/** Verbose mode takes this byte for white space, even inside a character. */
const NEXT_LINE = 0x85;
const DIGITS = /\\([1-9]\d*)/y;
const OPENING = /[<'{]/y;
const CLOSERS: Readonly<Record<string, string>> = { "<": ">", "'": "'", "{": "}" };

/** Reads one PCRE2 pattern. All that opens with a parenthesis is in `GroupParser`. */
export class PcreParser extends GroupParser {
  readonly #characters: CharacterReader;
  readonly #facts = new PathFacts();
  /** The last repeat, if a `?` or `+` may still follow it. */
  #bareRepeat: NodeOf<"repeat"> | undefined = undefined;

  constructor(scanner: PcreScanner, flags: PcreFlags, names?: Names) {
    super(scanner, flags, names);
    this.#characters = new CharacterReader(scanner);
  }

  /** Throws a `PatternError` if the pattern is invalid. */
  parse(): PatternNode {
    const root = this.pattern();
    this.groups.checkNumbers();
    return root;
  }

  protected anchorOf(text: string): Assertion {
    return anchorOf(text, this.flags);
  }

  protected set(): PatternNode {
    return this.#characters.set(this.flags) ?? this.#characters.literal(this.flags, false)[0];
  }

  protected flagsAfter(letters: string): PcreFlags {
    return withFlags(this.flags, letters);
  }

  /** The start of a line is a plain anchor where a character must follow it. */
  protected override branch(): PatternNode {
    const branch = super.branch();
    const items = branch.kind === "sequence" ? branch.items : [branch];
    const isLineStart = (item: PatternNode) => item.kind === "anchor" && item.anchor.type === "lineStart";
    if (!items.some(isLineStart)) return branch;
    const last = this.hasVerbs ? -1 : items.findLastIndex((item) => this.#facts.consumes(item));
    const exact = items.map((item, at) =>
      at > last && isLineStart(item) ? { ...item, definition: lineStartOf(this.flags) } : item,
    );
    return branch.kind === "sequence" ? { ...branch, items: exact } : exact[0];
  }

  /** Item = Comment | "\Q" … "\E" | Suffix | WordEdge | Quantifier | Atom */
  protected override item(items: PatternNode[]): void {
    const { scanner, flags } = this;
    if (this.comment()) return;
    const suffix = this.#bareRepeat && items.at(-1) === this.#bareRepeat && scanner.match(SUFFIX)?.[0];
    if (suffix) {
      const greed = suffix === "+" ? "possessive" : flags.ungreedy ? "greedy" : "lazy";
      items.push({ ...(items.pop() as NodeOf<"repeat">), end: scanner.at, greed });
    } else if (scanner.eat("\\Q")) {
      while (!scanner.done && !scanner.eat("\\E")) items.push(...this.#characters.literal(flags, true));
    } else if (!flags.utf && scanner.match(WIDE)) {
      const bytes = this.#characters.literal(flags, false);
      items.push(...bytes.filter((byte) => !(flags.verbose && byte.kind === "chars" && byte.set.has(NEXT_LINE))));
    } else if (!this.#wordEdge(items)) super.item(items);
  }

  /** A stray `\E` is passed over too. */
  protected override comment(): boolean {
    const { scanner, flags } = this;
    return super.comment() || scanner.eat("\\E") || (flags.verbose && flags.utf && !!scanner.match(UNICODE_SPACE));
  }

  protected override takeRepeated(items: PatternNode[], quantifier: Quantifier): PatternNode {
    if (this.unrepeatable.has(items[items.length - 1])) throw this.scanner.error("RepetitionMissing", quantifier.start);
    const last = items.at(-1);
    return last?.kind === "repeat" && this.definitions.has(last)
      ? (items.pop() as PatternNode)
      : super.takeRepeated(items, quantifier);
  }

  protected override repeat(body: PatternNode, quantifier: Quantifier): NodeOf<"repeat"> {
    this.#bareRepeat = super.repeat(body, { ...quantifier, suffix: this.flags.ungreedy ? "?" : "" });
    return this.#bareRepeat;
  }

  /** Atom = "\" [KGRX] | Reference | Anchor | "(" Group | Set */
  protected override atom(): PatternNode {
    const { scanner, flags } = this;
    const start = scanner.at;
    if (scanner.eat("\\K")) return this.notRepeatable({ kind: "keep", ...scanner.since(start) });
    if (scanner.eat("\\G")) return this.notRepeatable({ kind: "searchStart", ...scanner.since(start) });
    if (scanner.eat("\\R")) return token(scanner.since(start), "a line break", lineBreak(flags));
    if (scanner.eat("\\X")) return token(scanner.since(start), "a grapheme cluster", graphemeCluster(flags));
    return super.atom();
  }

  /** Reference = "\" Digits | "\g" Number | "\g{" Key "}" | "\k" Name in brackets. `\g<Key>` and `\g'Key'` are calls. */
  protected escapedReference(): PatternNode | undefined {
    const { scanner, groups } = this;
    const start = scanner.at;
    const digits = scanner.match(DIGITS)?.[1];
    if (digits) {
      // Other digits are an octal escape.
      if (Number(digits) < 10 || digits >= "8" || Number(digits) <= groups.count) {
        return groups.reference(Number(digits), start);
      }
      scanner.at = start;
    }
    const takesNumber = scanner.eat("\\g");
    if (!takesNumber && !scanner.eat("\\k")) return undefined;
    const opener = scanner.match(OPENING)?.[0];
    const number = takesNumber ? groups.readNumber(start) : undefined;
    const isMalformed = opener ? number !== undefined && !scanner.eat(CLOSERS[opener]) : number === undefined;
    if (isMalformed) throw scanner.error("ReferenceMalformed", start);
    const key = number ?? groups.readName(start, CLOSERS[opener as string]);
    return takesNumber && opener && opener !== "{" ? groups.call(key, start) : groups.reference(key, start);
  }

  /** `[[:<:]]` is `\b(?=\w)` and `[[:>:]]` is `\b(?<=\w)`, so a quantifier repeats only the lookaround. */
  #wordEdge(items: PatternNode[]): boolean {
    const found = this.scanner.match(WORD_EDGE);
    if (!found) return false;
    const extent = this.scanner.since(found.index);
    const word = oneOf(posixClass("word", this.flags.ucp));
    const [label, direction] = found[1] === "<" ? (["before", "ahead"] as const) : (["after", "behind"] as const);
    items.push(
      { kind: "anchor", ...extent, anchor: this.anchorOf("\\b") },
      token(extent, `${label} a word character`, look(direction, false, word)),
    );
    return true;
  }
}
