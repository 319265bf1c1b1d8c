import { checkStringLength } from "../core/limits.js";

const PIECES_PER_CHUNK = 4096;

/** Builds a long string from many small pieces in little memory, and throws a `LimitError` when it gets too long. */
export class TextBuilder {
  #text = "";
  #pieces: string[] = [];
  #length = 0;

  /** Appends a piece. */
  add(piece: string): void {
    this.#length += piece.length;
    checkStringLength(this.#length);
    if (this.#pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.#text = this.toString();
    this.#pieces = [];
  }

  /** The pieces so far. */
  toString(): string {
    return this.#text + this.#pieces.join("");
  }
}
