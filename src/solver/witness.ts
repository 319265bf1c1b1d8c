import { checkStringLength } from "../core/limits.js";
import type { Word } from "../engine/search/word.js";
import { SmtString } from "../smt/values/smt-string.js";

/** The value of a string variable. It is written out only on demand, and may be too long for that. */
export interface Witness {
  /** The number of characters. */
  length(): bigint;
  /** The string. Throws a `LimitError` if it is too long. */
  spell(): SmtString;
}

function lazyWitness(length: bigint, write: () => SmtString): Witness {
  return {
    length: () => length,
    spell() {
      checkStringLength(Number(length));
      return length === 0n ? SmtString.EMPTY : write();
    },
  };
}

/** The empty string. */
export const EMPTY_WITNESS: Witness = /* @__PURE__ */ witnessOfCodes([]);

/** These characters. */
export function witnessOfCodes(codes: readonly number[]): Witness {
  return lazyWitness(BigInt(codes.length), () => SmtString.ofCodes(codes));
}

/** This string. */
export function witnessOfString(text: SmtString): Witness {
  return lazyWitness(BigInt(text.length), () => text);
}

/** A word that the engine found. Without a `length`, asking for it writes the word out once. */
export function witnessOfWord(word: Word, length?: number): Witness {
  return {
    length() {
      length ??= word.spell().length;
      return BigInt(length);
    },
    spell: () => SmtString.ofCodes(word.spell()),
  };
}

/** The parts one after another. */
export function joinWitnesses(...parts: Witness[]): Witness {
  const length = parts.reduce((sum, part) => sum + part.length(), 0n);
  return lazyWitness(length, () => SmtString.join(parts.map((part) => part.spell())));
}

/** `part` so many times over. */
export function repeatWitness(part: Witness, times: bigint): Witness {
  return lazyWitness(part.length() * times, () => part.spell().repeat(Number(times)));
}
