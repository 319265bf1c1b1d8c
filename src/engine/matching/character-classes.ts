import { highSurrogateOf, isHighSurrogate, lowSurrogateOf } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";

/** How many characters past Latin-1 are looked up in a map before a table for all code units pays for itself. */
const LOOKUPS_BEFORE_TABLE = 2000;
/** The most characters that the map keeps. */
const MAX_REMEMBERED = 50_000;

/** Numbers characters from 1, as they are met, so that those which no set of a pattern tells apart share a number. */
export class CharacterClasses {
  /** The class of each code unit below its length, or 0 if it is not known or the unit may start a pair. */
  direct = new Int32Array(256);
  readonly #sets: readonly IntervalSet[];
  readonly #splitsPairs: boolean;
  readonly #bySignature = new Map<string, number>();
  readonly #others = new Map<number, number>();
  #lookups = 0;

  /** With `splitsPairs`, the sets may also be asked about the two halves of an astral character. */
  constructor(sets: readonly IntervalSet[], splitsPairs: boolean) {
    this.#sets = sets;
    this.#splitsPairs = splitsPairs;
  }

  /** What one new character costs, in steps of a `Budget`. */
  get cost(): number {
    return this.#sets.length;
  }

  /** The class of a character, if it has been met. */
  known(character: number): number | undefined {
    if (character < this.direct.length && this.direct[character] !== 0) return this.direct[character];
    if (++this.#lookups === LOOKUPS_BEFORE_TABLE) {
      const latin = this.direct;
      this.direct = new Int32Array(0x10000);
      this.direct.set(latin);
      this.#others.clear();
    }
    return this.#others.get(character);
  }

  /** Finds and remembers the class of a character. */
  classify(character: number): number {
    let signature = this.#signatureOf(character);
    if (this.#splitsPairs && character > 0xffff) {
      signature += `/${this.#signatureOf(highSurrogateOf(character))}/${this.#signatureOf(lowSurrogateOf(character))}`;
    }
    const number = this.#bySignature.get(signature) ?? this.#bySignature.size + 1;
    this.#bySignature.set(signature, number);
    if (character < this.direct.length && !isHighSurrogate(character)) this.direct[character] = number;
    else {
      if (this.#others.size === MAX_REMEMBERED) this.#others.clear();
      this.#others.set(character, number);
    }
    return number;
  }

  #signatureOf(character: number): string {
    let signature = "";
    for (let i = 0; i < this.#sets.length; i++) if (this.#sets[i].has(character)) signature += `${i},`;
    return signature;
  }
}
