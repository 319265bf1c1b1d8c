import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../../core/characters.js";
import type { PatternError } from "../../core/errors.js";
import { type Position, positionAt, type Span } from "../../core/span.js";
import { isWhiteSpace } from "../characters.js";
import { type SyntaxErrorKind, syntaxError } from "../errors.js";
import type { Settings } from "../options.js";
import type { AstComment, AstLiteral } from "./ast.js";

/** A place in a pattern that moves one code point at a time. */
export class Cursor {
  readonly pattern: string;
  readonly settings: Settings;
  /** The comments skipped so far. */
  readonly comments: AstComment[] = [];
  /** Whether flag `x` is on here. */
  ignoreWhitespace: boolean;
  /** Where the current character starts. Neighbouring spans share these objects. */
  position: Position = { offset: 0, line: 1, column: 1 };
  /** The current character, or `""` at the end. */
  character = "";
  /** The current character's code point, or -1 at the end. */
  codePoint = -1;

  constructor(pattern: string, settings: Settings) {
    this.pattern = pattern;
    this.settings = settings;
    this.ignoreWhitespace = settings.ignoreWhitespace;
    this.#moveTo(this.position);
  }

  /** Whether the pattern is used up. */
  atEnd(): boolean {
    return this.codePoint < 0;
  }

  /** Whether the current character is this one. */
  at(character: string): boolean {
    return this.character === character;
  }

  /** Whether the rest of the pattern starts with `text`. */
  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.position.offset);
  }

  /** Moves past the current character. */
  advance(): void {
    const { offset, line, column } = this.position;
    const endsLine = this.codePoint === 0x0a;
    this.#moveTo({
      offset: offset + (this.codePoint > 0xffff ? 2 : 1),
      line: endsLine ? line + 1 : line,
      column: endsLine ? 1 : column + 1,
    });
  }

  /** Moves past the current character and what flag `x` skips. Tells whether any of the pattern is left. */
  advanceToToken(): boolean {
    this.advance();
    this.skipIgnored();
    return !this.atEnd();
  }

  /** Moves past the current character if it is this one, and tells whether it was. */
  eat(character: string): boolean {
    if (this.character !== character) return false;
    this.advance();
    return true;
  }

  /** Moves past the ASCII `text` if it comes next, and tells whether it did. */
  eatText(text: string): boolean {
    if (!this.sees(text)) return false;
    for (let count = 0; count < text.length; count++) this.advance();
    return true;
  }

  /** Moves past the current character, and returns its span. */
  take(): Span {
    const start = this.position;
    this.advance();
    return { start, end: this.position };
  }

  /** Moves past the current character, and returns it as a literal. */
  takeLiteral(): AstLiteral {
    const codePoint = this.codePoint;
    return { kind: "literal", span: this.take(), codePoint, form: "verbatim" };
  }

  /** Under flag `x`, moves past white space and comments. */
  skipIgnored(): void {
    while (this.ignoreWhitespace) {
      if (this.at("#")) this.#skipComment();
      else if (isWhiteSpace(this.codePoint)) this.advance();
      else return;
    }
  }

  /** Goes back to an earlier position, and forgets the comments since. */
  rewind(position: Position): void {
    while ((this.comments.at(-1)?.span.start.offset ?? -1) >= position.offset) this.comments.pop();
    this.#moveTo(position);
  }

  /** The span from `start` to here. */
  spanFrom(start: Position): Span {
    return { start, end: this.position };
  }

  /** An error at `span`, or else at the empty span here. */
  error(kind: SyntaxErrorKind, span: Span = this.spanFrom(this.position), auxiliarySpan?: Span): PatternError {
    return syntaxError(kind, this.pattern, span, { auxiliarySpan });
  }

  #moveTo(position: Position): void {
    const { pattern } = this;
    const { offset } = position;
    this.position = position;
    if (offset >= pattern.length) {
      this.character = "";
      this.codePoint = -1;
      return;
    }
    this.character = pattern[offset];
    this.codePoint = pattern.charCodeAt(offset);
    if ((this.codePoint & 0xf800) === 0xd800) this.#completeSurrogatePair();
  }

  #completeSurrogatePair(): void {
    const { pattern, position } = this;
    const second = pattern.charCodeAt(position.offset + 1);
    if (!isHighSurrogate(this.codePoint) || !isLowSurrogate(second)) {
      throw this.error("LoneSurrogate", { start: position, end: positionAt(pattern, position.offset + 1, position) });
    }
    this.codePoint = joinSurrogates(this.codePoint, second);
    this.character = String.fromCodePoint(this.codePoint);
  }

  #skipComment(): void {
    const start = this.position;
    while (!this.atEnd() && !this.at("\n")) this.advance();
    const text = this.pattern.slice(start.offset + 1, this.position.offset);
    this.eat("\n");
    this.comments.push({ text, span: this.spanFrom(start) });
  }
}
