import { ScriptError, type ScriptErrorKind, type Source } from "./source.js";
import { nameOfQuoted } from "./symbols.js";

/** The kinds of token. A `word` is a simple symbol or a reserved word, `bits` is `#x…` or `#b…`, and `raw` is `'…'`. */
export type Token =
  "(" | ")" | "word" | "quoted" | "keyword" | "numeral" | "decimal" | "bits" | "string" | "raw" | "end";

/** The character codes that give a script its structure. */
export const LINE_FEED = 0x0a;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const SEMICOLON = 0x3b;
export const BAR = 0x7c;
const CARRIAGE_RETURN = 0x0d;
const HASH = 0x23;
const COLON = 0x3a;

const CURLY_QUOTES = "‘’‚“”„«»";
const NUMERAL = /^[0-9]+$/;
const DECIMAL = /^[0-9]+\.[0-9]+$/;
const BITS = /^#(x[0-9a-fA-F]+|b[01]+)$/;
const IN_SYMBOL = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w~!@$%^&*+=<>.?/-]/.test(String.fromCharCode(code))),
);

/** Whether `code` is one of the standard's four white space characters. */
export function isWhiteSpace(code: number): boolean {
  return code === 0x20 || code === LINE_FEED || code === 0x09 || code === CARRIAGE_RETURN;
}

/** Cuts SMT-LIB 2.6 text into tokens, one at a time and without building them. */
export class Scanner {
  readonly source: Source;
  /** The token last read, and its offsets. Setting `end` moves the scanner. */
  token: Token = "end";
  start = 0;
  end = 0;
  readonly #text: string;

  constructor(source: Source) {
    this.source = source;
    this.#text = source.text;
  }

  /** The current token as typed. */
  get lexeme(): string {
    return this.#text.slice(this.start, this.end);
  }

  /** The current token as a name: `|x|` and `x` are the same symbol. */
  get name(): string {
    return this.token === "quoted" ? nameOfQuoted(this.#text.slice(this.start + 1, this.end - 1)) : this.lexeme;
  }

  /** Whether the current token is a symbol, simple or quoted. */
  get atSymbol(): boolean {
    return this.token === "word" || this.token === "quoted";
  }

  /** Moves past white space and comments. Returns whether any text is left. */
  skipBlanks(): boolean {
    const text = this.#text;
    let at = this.end;
    for (let inComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (inComment) inComment = code !== LINE_FEED && code !== CARRIAGE_RETURN;
      else if (code === SEMICOLON) inComment = true;
      else if (!isWhiteSpace(code)) break;
    }
    this.start = this.end = at;
    return at < text.length;
  }

  /** Reads the next token. */
  next(): Token {
    this.token = this.skipBlanks() ? this.#scan(this.#text.charCodeAt(this.end++)) : "end";
    return this.token;
  }

  /** Makes `next` read the current token again. */
  back(): void {
    this.end = this.start;
  }

  /** Reads a token of the given kind. `wanted` describes it in the error. */
  expect(token: Token, wanted = `'${token}'`): void {
    if (this.next() !== token) throw this.unexpected(wanted);
  }

  /** Reads a symbol, and returns its name. */
  expectSymbol(): string {
    this.next();
    if (!this.atSymbol) throw this.unexpected("a symbol");
    return this.name;
  }

  /** Reads the `(` of a list's next item and returns true, or the list's `)` and returns false. */
  nextItem(): boolean {
    const token = this.next();
    if (token !== "(" && token !== ")") throw this.unexpected("'(' or ')'");
    return token === "(";
  }

  /** Moves past the value of the attribute whose keyword was just read, if it has one. */
  skipAttributeValue(): void {
    const first = this.next();
    if (first === ")" || first === "keyword") this.back();
    else if (first === "(") this.skipRestOfList();
  }

  /** Moves past the `)` of the list that the scanner is in. */
  skipRestOfList(): void {
    for (let depth = 1; depth > 0; ) {
      const token = this.next();
      if (token === "end") throw this.unexpected("')'");
      if (token === "(") depth++;
      else if (token === ")") depth--;
    }
  }

  /** An error that ends with the current token. */
  error(kind: ScriptErrorKind, reason: string, start: number = this.start): ScriptError {
    return new ScriptError(kind, reason, start, this.end);
  }

  /** The error for a current token that is not the `wanted` one. */
  unexpected(wanted: string): ScriptError {
    if (this.token === "end") return this.error("EndUnexpected", `expected ${wanted}, but the text ends`);
    return this.error("TokenUnexpected", `expected ${wanted}, found '${this.source.excerpt(this.start, this.end)}'`);
  }

  #scan(first: number): Token {
    if (first === OPEN) return "(";
    if (first === CLOSE) return ")";
    if (first === QUOTE) return this.#scanString();
    if (first === APOSTROPHE && isWhiteSpace(this.#text.charCodeAt(this.start - 1))) return this.#scanRaw();
    if (first === BAR) {
      this.#skipPast("|", "quoted symbol");
      return "quoted";
    }
    const text = this.#text;
    let at = this.end;
    while (at < text.length && IN_SYMBOL[text.charCodeAt(at)] === 1) at++;
    this.end = at;
    if (first >= 0x30 && first <= 0x39) {
      if (NUMERAL.test(this.lexeme)) return "numeral";
      if (DECIMAL.test(this.lexeme)) return "decimal";
    } else if (IN_SYMBOL[first] === 1) return "word";
    if (first === COLON && at > this.start + 1) return "keyword";
    if (first === HASH && BITS.test(this.lexeme)) return "bits";
    if ((text.codePointAt(this.start) as number) > 0xffff) this.end++;
    const hint = CURLY_QUOTES.includes(text[this.start])
      ? '; a string stands between straight quotes, as in "abc"'
      : "";
    throw this.error("TokenInvalid", `invalid token '${this.source.excerpt(this.start, this.end)}'${hint}`);
  }

  #scanString(): Token {
    this.#skipPast('"', "string literal");
    while (this.end < this.#text.length && this.#text.charCodeAt(this.end) === QUOTE) {
      this.end++;
      this.#skipPast('"', "string literal");
    }
    return "string";
  }

  /** OSTRICH writes patterns between apostrophes, where nothing is an escape. Such a literal is on one line. */
  #scanRaw(): Token {
    const text = this.#text;
    while (this.end < text.length && text[this.end] !== "'" && text[this.end] !== "\n") this.end++;
    if (text[this.end] !== "'") throw this.error("TokenInvalid", "the apostrophe is not closed on its line");
    this.end++;
    return "raw";
  }

  #skipPast(delimiter: string, what: string): void {
    const found = this.#text.indexOf(delimiter, this.end);
    this.end = found < 0 ? this.#text.length : found + 1;
    if (found < 0) throw this.error("EndUnexpected", `the ${what} is not closed`);
  }
}
