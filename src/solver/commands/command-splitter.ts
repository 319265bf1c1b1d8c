import { APOSTROPHE, BAR, CLOSE, isWhiteSpace, LINE_FEED, OPEN, QUOTE, SEMICOLON } from "../../smt/script/scanner.js";

/**
 * Finds where commands end by their parentheses alone, in text that may come in chunks and need not be valid. Outside
 * any command, the end of a line and the start of a command are boundaries too.
 */
export class CommandSplitter {
  #depth = 0;
  /** The character that ends the literal, quoted symbol or comment that the text so far leaves open, or 0. */
  #closer = 0;
  #previous = 0;
  #openedAt = 0;

  /** Where the string literal or quoted symbol starts that the last text leaves open, if there is one. */
  get openLiteral(): number | undefined {
    return this.#closer === QUOTE || this.#closer === BAR ? this.#openedAt : undefined;
  }

  /** The first boundary after `from`, or -1 if the text ends first. */
  nextBoundary(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const previous = this.#previous;
      this.#previous = code;
      if (this.#closer !== 0) {
        if (code !== this.#closer && !(code === LINE_FEED && this.#closer === APOSTROPHE)) continue;
        this.#closer = 0;
      } else if (code === QUOTE || code === BAR || (code === APOSTROPHE && this.#depth > 0 && isWhiteSpace(previous))) {
        this.#closer = code;
        if (code !== QUOTE || previous !== QUOTE) this.#openedAt = at;
      } else if (code === SEMICOLON) {
        this.#closer = LINE_FEED;
      } else if (code === OPEN) {
        if (this.#depth === 0 && at > from) return at;
        this.#depth++;
      } else if (code === CLOSE && this.#depth > 0 && --this.#depth === 0) {
        return at + 1;
      }
      if (code === LINE_FEED && this.#depth === 0) return at + 1;
    }
    return -1;
  }

  /** Reads a whole chunk, and returns its last boundary, or 0 if it has none. */
  lastBoundary(text: string): number {
    let last = 0;
    for (let next = this.nextBoundary(text, 0); next >= 0; next = this.nextBoundary(text, next)) last = next;
    return last;
  }
}
