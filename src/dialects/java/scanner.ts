import { Scanner } from "../reading/scanner.js";
import { REASONS } from "./errors.js";
import type { JavaFlags } from "./flags.js";

/** What a code unit of the pattern is, unless it is plain: part of a `\Q` or `\E`, or text between the two. */
const [DELIMITER, QUOTED] = [1, 2];
const ESCAPE_OR_QUOTE = /\\Q(.*?)(?:\\E|$)|\\./gs;
const SPACE = /[\t-\r ]+/y;
const COMMENT = /#[^\0\n\r\x85\u2028\u2029]*[\n\r]?/y;
const UNIX_COMMENT = /#[^\0\n]*\n?/y;

/** Java takes quotes out before it parses, and passes over white space even inside a token. So this knows of both. */
export class JavaScanner extends Scanner<keyof typeof REASONS> {
  readonly #roles: Uint8Array;

  constructor(source: string) {
    super(source, REASONS);
    this.#roles = new Uint8Array(source.length);
    for (const { 0: text, 1: quoted, index } of source.matchAll(ESCAPE_OR_QUOTE)) {
      if (quoted === undefined) continue;
      this.#roles.fill(DELIMITER, index, index + text.length).fill(QUOTED, index + 2, index + 2 + quoted.length);
    }
  }

  /** Whether what comes next stands for itself. */
  get isQuoted(): boolean {
    return this.#roles[this.at] === QUOTED;
  }

  override sees(text: string): boolean {
    return !this.#roles[this.at] && super.sees(text);
  }

  override match(shape: RegExp): RegExpExecArray | undefined {
    return this.#roles[this.at] ? undefined : super.match(shape);
  }

  /** Reads past `\Q` and `\E` and, in verbose mode, white space and comments. Returns whether there were any. */
  skip({ verbose, unixLines }: JavaFlags = { verbose: false }): boolean {
    const start = this.at;
    do {
      while (this.#roles[this.at] === DELIMITER) this.at++;
    } while (verbose && (this.match(SPACE) || this.match(unixLines ? UNIX_COMMENT : COMMENT)));
    return this.at > start;
  }

  /** Reads what `shape` matches after anything that is passed over, or else stays where it is. */
  token(shape: RegExp, flags: JavaFlags): string | undefined {
    const start = this.at;
    this.skip(flags);
    const found = this.match(shape)?.[0];
    if (found === undefined) this.at = start;
    return found;
  }

  /** Reads up to `most` such tokens, as one text. */
  tokens(shape: RegExp, flags: JavaFlags, most = Infinity): string {
    let text = "";
    for (let count = 0; count < most; count++) {
      const found = this.token(shape, flags);
      if (found === undefined) break;
      text += found;
    }
    return text;
  }
}
