import type { Assertion, PatternNode } from "../../pattern/tree.js";
import { isPythonIdentifier } from "../../unicode/python-unicode.js";
import type { Tokens } from "../reading/parser.js";
import { PerlParser } from "../reading/perl-parser.js";
import { Scanner } from "../reading/scanner.js";
import { anchorOf, referenceFoldOf } from "./assertions.js";
import { CharacterReader } from "./characters.js";
import { REASONS, refusal } from "./errors.js";
import { checkCompatible, PLAIN_MODE, type PythonFlags, withFlags } from "./flags.js";
import { PythonGroups } from "./groups.js";
import { MAX_COUNT, MAX_WIDTH } from "./limits.js";

const TOKENS: Tokens = {
  quantifier: /(?:([*+?])|\{(?!\})(\d*)(,(\d*))?\})([?+]?)/y,
  maxCount: MAX_COUNT,
  anchor: /[$^]|\\[AbBZz]/y,
};
/** Three octal digits are a character. */
const REFERENCE = /\\(?![0-7]{3})([1-9]\d?)/y;
const FLAGS = /([A-Za-z]*)(?:-([A-Za-z]*))?([:)])/y;
const NAME = /[^<>()[\]|]*/y;
const BAD_OPENING = /[A-Za-z-]+|.?/suy;

/** A Python pattern as it is written. */
export interface Syntax {
  readonly root: PatternNode;
  readonly groups: PythonGroups;
  /** The flags of the whole pattern, with those that it sets at its start. */
  readonly mode: PythonFlags;
}

/** Reads one Python pattern. */
export class PythonParser extends PerlParser<PythonFlags, keyof typeof REASONS> {
  protected readonly groups = new PythonGroups(this.scanner);
  readonly #characters = new CharacterReader(this.scanner);
  #globalFlags: string;
  /** Where the pattern goes on after the flags and comments at its start. */
  #preambleEnd = 0;

  constructor(source: string, flags: string) {
    super(new Scanner(source, REASONS), TOKENS, withFlags(PLAIN_MODE, flags));
    this.#globalFlags = flags;
  }

  /** Throws a `PatternError` if the pattern is invalid. */
  parse(): Syntax {
    const wide = this.flags.bytes ? this.scanner.source.search(/[^\0-\xff]/) : -1;
    if (wide >= 0) throw this.scanner.error("ByteInvalid", wide, wide + 1);
    const root = this.pattern();
    this.groups.checkConditions();
    return { root, groups: this.groups, mode: this.flags };
  }

  protected anchorOf(text: string): Assertion {
    return anchorOf(text, this.flags);
  }

  protected set(): PatternNode {
    return this.#characters.read(this.flags);
  }

  protected flagsAfter(letters: string): PythonFlags {
    return withFlags(this.flags, letters);
  }

  protected override comment(): boolean {
    const start = this.scanner.at;
    const isComment = super.comment();
    if (start === this.#preambleEnd) this.#preambleEnd = this.scanner.at;
    return isComment;
  }

  /** An escaped closer closes no comment. */
  protected override skipInComment(): void {
    const { scanner } = this;
    if (scanner.next() === "\\" && scanner.next() === "") throw scanner.error("EscapeUnexpectedEof", scanner.at - 1);
  }

  protected escapedReference(): PatternNode | undefined {
    const found = this.scanner.match(REFERENCE);
    return found && this.#reference(found.index, Number(found[1]));
  }

  /** Extension = "P=" Name ")" | "P<" Name ">" Body | "(" (Name | Number) ")" Branches | Flags */
  protected extension(start: number): PatternNode {
    const { scanner } = this;
    if (scanner.eat("P<")) return this.capture(start, this.#name(start, ">"));
    if (scanner.eat("P=")) return this.#reference(start, this.#name(start, ")"));
    if (!scanner.eat("(")) return this.#flags(start);
    const [key] = scanner.match(NAME) as RegExpExecArray;
    if (!scanner.eat(")")) throw scanner.error("ConditionalGroupInvalid", start);
    const group = this.groups.tested(key, start);
    const items = this.conditionalBranches(start);
    return { kind: "conditional", start, end: scanner.at, group, items };
  }

  protected lookbehindBody(start: number): PatternNode {
    const { groups } = this;
    const outer = groups.beforeLookbehind;
    groups.beforeLookbehind ??= groups.count;
    const body = this.body(start);
    groups.beforeLookbehind = outer;
    const [min, max] = groups.widthOf(body);
    if (min > MAX_WIDTH) throw this.scanner.error("LookbehindTooWide", start);
    if (min !== max) throw this.scanner.error("LookbehindWidthVaries", start);
    return body;
  }

  #name(start: number, closer: string): string {
    const [name] = this.scanner.match(NAME) as RegExpExecArray;
    const isValid = isPythonIdentifier(name) && !(this.flags.bytes && /\W/.test(name));
    if (this.scanner.eat(closer) && isValid) return name;
    throw this.scanner.error("GroupNameInvalid", start);
  }

  #reference(start: number, key: string | number): PatternNode {
    const groups = [this.groups.referredTo(key, start)];
    const name = typeof key === "string" ? key : undefined;
    return { kind: "backreference", start, end: this.scanner.at, groups, name, fold: referenceFoldOf(this.flags) };
  }

  /** Flags = [aiLmsux]+ ")" | [aiLmsux]* ("-" [imsx]+)? ":" Body. Only bytes have `L`, and only text has `u`. */
  #flags(start: number): PatternNode {
    const { scanner } = this;
    const found = !scanner.sees(")") && scanner.match(FLAGS);
    if (!found) scanner.match(BAD_OPENING);
    if (!found || found[2] === "") throw scanner.error("GroupInvalid", start);
    const [text, on, off = "", closer] = found;
    if ((this.flags.bytes ? /[^aiLmsx]/ : /[^aimsux]/).test(on + off)) throw scanner.error("FlagUnrecognized", start);
    if (closer === ")" ? off : /[aLu]/.test(off)) throw scanner.error("FlagsNotRemovable", start);
    if ([..."imsx"].some((flag) => on.includes(flag) && off.includes(flag)))
      throw scanner.error("FlagDuplicate", start);
    checkCompatible(closer === ")" ? this.#globalFlags + on : on, scanner, start);
    if (closer === ")") {
      if (start !== this.#preambleEnd) throw scanner.error("FlagsNotAtStart", start);
      this.#preambleEnd = scanner.at;
      this.#globalFlags = [...new Set(this.#globalFlags + on)].join("");
    }
    if (on.includes("L")) throw refusal("LocaleFlag", scanner.source, { start, end: scanner.at });
    return this.flagGroup(start, text.slice(0, -1), closer);
  }
}
