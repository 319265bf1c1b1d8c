import { decodeNumbers } from "./encoding.js";

/** A sequence of code points. */
export type Sequence = readonly number[];

/**
 * A sorted list of strings, decoded on first use. Each is stored as the number of code points that it shares with the
 * one before, the number of those that follow, and these.
 */
export class StringTable {
  readonly #text: string;
  #strings: readonly Sequence[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The strings, in order. */
  get strings(): readonly Sequence[] {
    if (this.#strings) return this.#strings;
    const numbers = decodeNumbers(this.#text);
    const strings: Sequence[] = [];
    let previous: Sequence = [];
    for (let at = 0; at < numbers.length; ) {
      const end = at + 2 + numbers[at + 1];
      previous = [...previous.slice(0, numbers[at]), ...numbers.slice(at + 2, end)];
      strings.push(previous);
      at = end;
    }
    this.#strings = strings;
    return strings;
  }
}
