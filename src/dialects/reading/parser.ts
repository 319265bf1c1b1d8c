import type { Assertion, NodeOf, PatternNode } from "../../pattern/tree.js";
import type { SharedErrorKind } from "./errors.js";
import { checkLimit } from "./limits.js";
import type { Scanner } from "./scanner.js";

/** The tokens that each dialect spells its own way. Each shape is sticky. */
export interface Tokens {
  /** Its groups are the sign, the least count, the comma, the greatest count, and the suffix. */
  readonly quantifier: RegExp;
  /** The greatest count that can be written. */
  readonly maxCount: number;
  readonly anchor: RegExp;
}

/** A quantifier that has just been read. */
export interface Quantifier {
  readonly start: number;
  readonly min: number;
  readonly max: number;
  /** `?`, `+` or nothing. */
  readonly suffix: string;
}

/**
 * The grammar that every dialect has: choices, sequences, repeats and groups, read straight into the written tree. A dialect
 * fills in the abstract methods, and overrides a rule that it bends. It recurses only as deep as groups nest, which is bounded.
 */
export abstract class Parser<Flags, Kind extends string> {
  protected readonly scanner: Scanner<Kind | SharedErrorKind>;
  /** The flags in force. A change to them lasts to the end of the group that it is made in. */
  protected flags: Flags;
  readonly #tokens: Tokens;
  #depth = 0;

  constructor(scanner: Scanner<Kind | SharedErrorKind>, tokens: Tokens, flags: Flags) {
    this.scanner = scanner;
    this.#tokens = tokens;
    this.flags = flags;
  }

  /** The meaning of a text that `Tokens.anchor` matched. */
  protected abstract anchorOf(text: string): Assertion;
  /** Reads a literal, a dot, a class or an escape. */
  protected abstract set(): PatternNode;
  /** Reads the rest of a group whose `(` is at `start`. */
  protected abstract group(start: number): PatternNode;
  /** The flags in force after letters such as `i-s`. */
  protected abstract flagsAfter(letters: string): Flags;

  /** Pattern = Choice, up to the end. */
  protected pattern(): PatternNode {
    const { scanner } = this;
    const root = this.choice();
    if (!scanner.done) throw scanner.error("GroupUnopened", scanner.at, scanner.at + 1);
    return root;
  }

  /** Choice = Branch ("|" Branch)* */
  protected choice(branch = (): PatternNode => this.branch()): PatternNode {
    const { scanner } = this;
    const start = scanner.at;
    const items = [branch()];
    while (scanner.eat("|")) items.push(branch());
    return items.length === 1 ? items[0] : { kind: "choice", start, end: scanner.at, items };
  }

  /** Branch = Item*, up to a bar, a closing parenthesis or the end. */
  protected branch(): PatternNode {
    const { scanner } = this;
    const start = scanner.at;
    const items: PatternNode[] = [];
    while (!scanner.done && !scanner.sees("|") && !scanner.sees(")")) this.item(items);
    return items.length === 1 ? items[0] : { kind: "sequence", start, end: scanner.at, items };
  }

  /** Item = Quantifier | Atom. It adds to the items so far, or replaces the last with a repeat of it. */
  protected item(items: PatternNode[]): void {
    const quantifier = this.#quantifier();
    if (quantifier === undefined) return void items.push(this.atom());
    const body = this.takeRepeated(items, quantifier);
    items.push(this.repeat(body, quantifier));
  }

  /** Takes from the items what a quantifier repeats. */
  protected takeRepeated(items: PatternNode[], { start }: Quantifier): PatternNode {
    const body = items.pop();
    if (!body || body.kind === "anchor" || body.kind === "flags") throw this.scanner.error("RepetitionMissing", start);
    if (body.kind === "repeat") throw this.scanner.error("RepetitionNested", start);
    return body;
  }

  /** The repeat of a body. */
  protected repeat(body: PatternNode, { min, max, suffix }: Quantifier): NodeOf<"repeat"> {
    const greed = suffix === "?" ? "lazy" : suffix === "+" ? "possessive" : "greedy";
    return { kind: "repeat", start: body.start, end: this.scanner.at, body, min, max, greed };
  }

  /** Atom = Anchor | "(" Group | Set */
  protected atom(): PatternNode {
    const { scanner } = this;
    const start = scanner.at;
    const anchor = scanner.match(this.#tokens.anchor);
    if (anchor) return { kind: "anchor", start, end: scanner.at, anchor: this.anchorOf(anchor[0]) };
    return scanner.eat("(") ? this.group(start) : this.set();
  }

  /** Body = Choice ")", for the group that opens at `start`. */
  protected body(start: number): PatternNode {
    return this.inside(start, () => this.choice());
  }

  /** Reads what is inside the group that opens at `start`, and then its `)`. */
  protected inside<Content>(start: number, read: () => Content): Content {
    const outer = this.flags;
    checkLimit("nestingDepth", ++this.#depth);
    const content = read();
    if (!this.scanner.eat(")")) throw this.scanner.error("GroupUnclosed", start, start + 1);
    this.#depth--;
    this.flags = outer;
    return content;
  }

  /** The rest of a group after `(?i-s)`, which changes the flags from here on, or after `(?i-s:`, which has a body. */
  protected flagGroup(start: number, letters: string, closer: string): PatternNode {
    const outer = this.flags;
    this.flags = this.flagsAfter(letters);
    if (closer === ")") return { kind: "flags", start, end: this.scanner.at, flags: letters };
    const body = this.body(start);
    this.flags = outer;
    return { kind: "group", start, end: this.scanner.at, body, flags: letters };
  }

  #quantifier(): Quantifier | undefined {
    const found = this.scanner.match(this.#tokens.quantifier);
    if (found === undefined) return undefined;
    const { index: start, 1: sign, 2: least, 3: comma, 4: most, 5: suffix } = found;
    if (sign) return { start, min: sign === "+" ? 1 : 0, max: sign === "?" ? 1 : Infinity, suffix };
    const min = Number(least);
    const { maxCount } = this.#tokens;
    if (min > maxCount || Number(most) > maxCount) throw this.scanner.error("RepetitionCountTooLarge", start);
    const max = most ? Number(most) : comma ? Infinity : min;
    if (min > max) throw this.scanner.error("RepetitionCountInvalid", start);
    return { start, min, max, suffix };
  }
}
