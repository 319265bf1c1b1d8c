import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import { isPythonIdentifier } from "../../unicode/python-unicode.js";
import { readBranch, readChoice } from "../reading/branches.js";
import { checkLimit } from "../reading/limits.js";
import { Scanner } from "../reading/scanner.js";
import { countsOf } from "../reading/tokens.js";
import { anchorOf, referenceFoldOf } from "./assertions.js";
import { CharacterReader } from "./characters.js";
import { type PythonScanner, REASONS } from "./errors.js";
import { checkCompatible, PLAIN_MODE, type PythonFlags, withFlags } from "./flags.js";
import { Groups } from "./groups.js";
import { MAX_COUNT, MAX_WIDTH } from "./limits.js";

const QUANTIFIER = /(?:([*+?])|\{(?!\})(\d*)(,(\d*))?\})([?+]?)/y;
const ANCHOR = /[$^]|\\[AbBZ]/y;
/** Three octal digits are a character. */
const REFERENCE = /\\(?![0-7]{3})([1-9]\d?)/y;
const SPACE = /[\t-\r ]+/y;
const LOOKAROUND = /(<?)([=!])/y;
const FLAGS = /([A-Za-z]*)(?:-([A-Za-z]*))?([:)])/y;
const NAME = /[^<>()[\]|]*/y;
const BAD_OPENING = /[A-Za-z-]+|.?/suy;

/** A Python pattern as it is written. */
export interface Syntax {
  readonly root: PatternNode;
  readonly groups: Groups;
  /** The flags of the whole pattern, with those that it sets at its start. */
  readonly mode: PythonFlags;
}

/** Reads one Python pattern. It recurses only as deep as groups nest, which is bounded. */
export class Parser {
  readonly #scanner: PythonScanner;
  readonly #characters: CharacterReader;
  readonly #groups: Groups;
  #globalFlags: string;
  #mode: PythonFlags;
  #depth = 0;
  /** Where the pattern goes on after the flags and comments at its start. */
  #preambleEnd = 0;

  constructor(source: string, flags: string) {
    this.#scanner = new Scanner(source, REASONS);
    this.#characters = new CharacterReader(this.#scanner);
    this.#groups = new Groups(this.#scanner);
    this.#globalFlags = flags;
    this.#mode = withFlags(PLAIN_MODE, flags);
  }

  /** Throws a `PatternError` if the pattern is invalid. */
  parse(): Syntax {
    const scanner = this.#scanner;
    const root = readChoice(scanner, this.#item);
    if (!scanner.done) throw scanner.error("GroupUnopened", scanner.at, scanner.at + 1);
    this.#groups.checkConditions();
    return { root, groups: this.#groups, mode: this.#mode };
  }

  /** Item = Comment | Quantifier | Atom */
  readonly #item = (items: PatternNode[]): void => {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (this.#comment()) {
      if (start === this.#preambleEnd) this.#preambleEnd = scanner.at;
      return;
    }
    const quantifier = scanner.match(QUANTIFIER);
    items.push(quantifier ? this.#repeat(items.pop(), quantifier) : this.#atom());
  };

  /** Comment = "(?#" … ")", and in verbose mode white space or "#" … line feed. An escaped closer closes none. */
  #comment(): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    const { verbose } = this.#mode;
    const closer = scanner.eat("(?#") ? ")" : verbose && scanner.eat("#") ? "\n" : undefined;
    if (!closer) return verbose && scanner.match(SPACE) !== undefined;
    while (!scanner.done) {
      const character = scanner.next();
      if (character === closer) return true;
      if (character === "\\" && scanner.next() === "") throw scanner.error("EscapeUnexpectedEof", scanner.at - 1);
    }
    if (closer === ")") throw scanner.error("CommentUnclosed", start, start + "(?#".length);
    return true;
  }

  /** Quantifier = ("*" | "+" | "?" | "{" Count "}" | "{" Count? "," Count? "}") ("?" | "+")? */
  #repeat(body: PatternNode | undefined, quantifier: RegExpExecArray): PatternNode {
    const scanner = this.#scanner;
    const { index: start, 5: suffix } = quantifier;
    const { min, max } = countsOf(scanner, quantifier, MAX_COUNT);
    if (!body || body.kind === "anchor" || body.kind === "flags") throw scanner.error("RepetitionMissing", start);
    if (body.kind === "repeat") throw scanner.error("RepetitionNested", start);
    const greed = suffix === "?" ? "lazy" : suffix === "+" ? "possessive" : "greedy";
    return { kind: "repeat", start: body.start, end: scanner.at, body, min, max, greed };
  }

  /** Atom = Anchor | Reference | "(?" Extension | "(" Choice ")" | Set */
  #atom(): PatternNode {
    const scanner = this.#scanner;
    const start = scanner.at;
    const anchor = scanner.match(ANCHOR);
    if (anchor) return { kind: "anchor", start, end: scanner.at, anchor: anchorOf(anchor[0], this.#mode) };
    const reference = scanner.match(REFERENCE);
    if (reference) return this.#reference(start, Number(reference[1]));
    if (!scanner.eat("(")) return this.#characters.read(this.#mode);
    checkLimit("nestingDepth", ++this.#depth);
    const group = scanner.eat("?") ? this.#extension(start) : this.#capture(start, undefined);
    this.#depth--;
    return group;
  }

  /** Extension = "P=" Name ")" | ("P<" Name ">" | ">" | "<"? [=!]) Choice ")" | Conditional | Flags */
  #extension(start: number): PatternNode {
    const scanner = this.#scanner;
    if (scanner.eat("P<")) return this.#capture(start, this.#name(start, ">"));
    if (scanner.eat("P=")) return this.#reference(start, this.#name(start, ")"));
    if (scanner.eat("(")) return this.#conditional(start);
    if (scanner.eat(">")) return { kind: "atomic", start, body: this.#body(start), end: scanner.at };
    const look = scanner.match(LOOKAROUND);
    if (!look) return this.#flags(start);
    const body = look[1] ? this.#lookbehindBody(start) : this.#body(start);
    const direction = look[1] ? "behind" : "ahead";
    return { kind: "look", start, end: scanner.at, body, direction, negated: look[2] === "!" };
  }

  #body(start: number): PatternNode {
    const body = readChoice(this.#scanner, this.#item);
    if (!this.#scanner.eat(")")) throw this.#scanner.error("GroupUnclosed", start, start + 1);
    return body;
  }

  #name(start: number, closer: string): string {
    const [name] = this.#scanner.match(NAME) as RegExpExecArray;
    if (this.#scanner.eat(closer) && isPythonIdentifier(name)) return name;
    throw this.#scanner.error("GroupNameInvalid", start);
  }

  #capture(start: number, name: string | undefined): PatternNode {
    const index = this.#groups.open(name, start);
    const body = this.#body(start);
    const group: NodeOf<"capture"> = { kind: "capture", start, end: this.#scanner.at, body, index, name };
    this.#groups.close(group);
    return group;
  }

  #reference(start: number, key: string | number): PatternNode {
    const groups = [this.#groups.referredTo(key, start)];
    const name = typeof key === "string" ? key : undefined;
    return { kind: "backreference", start, end: this.#scanner.at, groups, name, fold: referenceFoldOf(this.#mode) };
  }

  #lookbehindBody(start: number): PatternNode {
    const groups = this.#groups;
    const outer = groups.beforeLookbehind;
    groups.beforeLookbehind ??= groups.count;
    const body = this.#body(start);
    groups.beforeLookbehind = outer;
    const [min, max] = groups.widthOf(body);
    if (min > MAX_WIDTH) throw this.#scanner.error("LookbehindTooWide", start);
    if (min !== max) throw this.#scanner.error("LookbehindWidthVaries", start);
    return body;
  }

  /** Conditional = "(" (Name | Number) ")" Branch ("|" Branch)? ")" */
  #conditional(start: number): PatternNode {
    const scanner = this.#scanner;
    const [key] = scanner.match(NAME) as RegExpExecArray;
    if (!scanner.eat(")")) throw scanner.error("ConditionalGroupInvalid", start);
    const group = this.#groups.tested(key, start);
    const ifSet = readBranch(scanner, this.#item);
    scanner.eat("|");
    const ifUnset = readBranch(scanner, this.#item);
    if (scanner.eat("|")) throw scanner.error("ConditionalBranches", scanner.at - 1);
    if (!scanner.eat(")")) throw scanner.error("GroupUnclosed", start, start + 1);
    return { kind: "conditional", start, end: scanner.at, group, items: [ifSet, ifUnset] };
  }

  /** Flags = [aimsux]+ ")" | [aimsux]* ("-" [imsx]+)? ":" Choice ")" */
  #flags(start: number): PatternNode {
    const scanner = this.#scanner;
    const found = !scanner.sees(")") && scanner.match(FLAGS);
    if (!found) scanner.match(BAD_OPENING);
    if (!found || found[2] === "") throw scanner.error("GroupInvalid", start);
    const [text, on, off = "", closer] = found;
    const flags = text.slice(0, -1);
    if (/[^aimsux]/.test(on + off)) throw scanner.error("FlagUnrecognized", start);
    if (closer === ")" ? off : /[au]/.test(off)) throw scanner.error("FlagsNotRemovable", start);
    if ([..."imsx"].some((flag) => on.includes(flag) && off.includes(flag)))
      throw scanner.error("FlagDuplicate", start);
    checkCompatible(closer === ")" ? this.#globalFlags + on : on, scanner, start);

    const outer = this.#mode;
    this.#mode = withFlags(outer, flags);
    if (closer === ")") {
      if (start !== this.#preambleEnd) throw scanner.error("FlagsNotAtStart", start);
      this.#preambleEnd = scanner.at;
      this.#globalFlags = [...new Set(this.#globalFlags + on)].join("");
      return { kind: "flags", start, end: scanner.at, flags };
    }
    const body = this.#body(start);
    this.#mode = outer;
    return { kind: "group", start, end: scanner.at, body, flags };
  }
}
