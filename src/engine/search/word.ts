import { checkStringLength, MAX_STRING_LENGTH } from "../../core/limits.js";
import { EXOTIC_PENALTY } from "../terms/readability.js";
import type { Term } from "../terms/term.js";

/** A member of a language that need not be spelt out: some characters, and then the best word of a transparent term. */
export class Word {
  readonly #prefix: readonly number[];
  readonly #rest: Term;
  readonly #backwards: boolean;

  /** `rest` accepts the empty string or is not `OPAQUE`. With `backwards`, the word is the reverse of all that. */
  constructor(prefix: readonly number[], rest: Term, backwards: boolean) {
    this.#prefix = prefix;
    this.#rest = rest;
    this.#backwards = backwards;
  }

  /** The number of characters, which saturates at `UNBOUNDED`. */
  get length(): number {
    return this.#prefix.length + this.#rest.minLength;
  }

  /** Whether the word is sure to be printable ASCII. This takes no walk over its term. */
  get isSurelyPrintable(): boolean {
    return this.#prefix.length === 0 && this.#rest.penalty < EXOTIC_PENALTY;
  }

  /** Whether the word is short enough for `spell`. */
  get isSpellable(): boolean {
    return this.length <= MAX_STRING_LENGTH;
  }

  /** The characters. Throws a `LimitError` if there are too many. */
  spell(): number[] {
    const characters = [...this.#prefix];
    if (!this.#rest.nullable) {
      checkStringLength(this.length);
      appendBestWord(this.#rest, characters);
    }
    return this.#backwards ? characters.reverse() : characters;
  }

  /** Whether every character passes the test. The time does not depend on how often a loop repeats. */
  every(test: (character: number) => boolean): boolean {
    if (!this.#prefix.every(test)) return false;
    if (this.#rest.nullable) return true;
    const parts = new Set([this.#rest]);
    for (const part of parts) {
      if (part.kind === "chars" && !test(part.set.representative)) return false;
      if (part.minLength === 0) continue;
      if (part.kind === "concat") parts.add(part.head).add(part.tail);
      else if (part.kind === "union") parts.add(bestMember(part, part.members));
      else if (part.kind === "loop" || part.kind === "utf16") parts.add(part.body);
    }
    return true;
  }
}

function bestMember(union: Term, members: readonly Term[]): Term {
  return members.find(({ minLength, penalty }) => minLength === union.minLength && penalty === union.penalty) as Term;
}

/** Asks for the characters from `from` on to be written `times` more times. */
interface Repeat {
  readonly kind: "repeat";
  readonly from: number;
  readonly times: number;
}

function appendBestWord(term: Term, characters: number[]): void {
  const pending: (Term | Repeat)[] = [term];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part.kind === "repeat") {
      const count = (characters.length - part.from) * part.times;
      for (let i = 0; i < count; i++) characters.push(characters[part.from + i]);
    } else if (part.minLength === 0) continue;
    else if (part.kind === "chars") characters.push(part.set.representative);
    else if (part.kind === "concat") pending.push(part.tail, part.head);
    else if (part.kind === "union") pending.push(bestMember(part, part.members));
    else if (part.kind === "utf16") pending.push(part.body);
    else if (part.kind === "loop") {
      pending.push({ kind: "repeat", from: characters.length, times: part.detail.min - 1 }, part.body);
    }
  }
}
